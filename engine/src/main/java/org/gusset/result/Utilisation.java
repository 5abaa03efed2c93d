package org.gusset.result;

/** A member's largest stress over its allowable, and the limit that it is measured against. */
public record Utilisation(int member, double ratio, Limit limit) {

    public enum Limit {
        TENSION,
        COMPRESSION,
        SHEAR,
        /** The stresses from axial force and from bending, each over its own allowable, added. */
        BENDING
    }
}
