package org.gusset.result;

/** Something that is legal but probably unintended, or that limits the trust that the results deserve. */
public record Warning(Kind kind, String text) {

    /** What a warning is about. Later releases may add kinds. */
    public enum Kind {
        /** The text of a model, or a table, may not mean what was read. */
        INPUT,
        /** Nodes and members that touch without being joined, or have no use. */
        LAYOUT,
        /** Loads that are absent or unused, or a case that is left out. */
        LOADING,
        /** A stiffness that is missing or assumed, or forces that depend on such an assumption. */
        STIFFNESS,
        /** Results with fewer correct digits than usual. */
        ACCURACY,
        /** Movements or forces beyond what small-displacement theory describes. */
        LARGE_DEFLECTION,
        /** Stresses that are doubtful or could not be checked. */
        STRESS,
        BUCKLING,
        /** Buckling that comes before the load factor that the stresses give. */
        BUCKLING_FIRST,
        /** The same, where the structure buckles under the loads as they are. */
        BUCKLED,
        VIBRATION,
        /** Heavy loads that the natural frequencies do not count as mass. */
        UNCOUNTED_MASS,
        SECOND_ORDER,
        /** Stresses that are within their allowables in first order, but would not be in second. */
        AMPLIFIED,
        COLLAPSE,
        /** Members that a limit leaves out, or spans that it may measure wrongly. */
        LIMIT,
        /** Any other. */
        OTHER
    }
}
