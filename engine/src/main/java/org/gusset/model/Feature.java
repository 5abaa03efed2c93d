package org.gusset.model;

/** What sets a member apart from a uniform one between two nodes. Later releases may add to these. */
public enum Feature {
    TAPER,
    HAUNCH,
    FOUNDATION,
    /** An axial or shear release. */
    SLIDING_END,
    /** An end joined by a rotational spring. */
    END_SPRING,
    /** It carries only tension or only compression. */
    ONE_WAY,
    INNER_NODES,
    PIVOTS
}
