package org.gusset.result;

/** A member's largest stress over its allowable, and the limit that it is measured against. */
public record Utilisation(int member, double ratio, Limit limit) {

    public enum Limit {
        TENSION,
        COMPRESSION,
        SHEAR
    }
}
