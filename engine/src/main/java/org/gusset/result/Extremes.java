package org.gusset.result;

/** The least and greatest values along a member, and the first place at which each is reached. */
public record Extremes(double min, double minAt, double max, double maxAt) {

    /** The greatest absolute value. */
    public double magnitude() {
        return Math.max(-min, max);
    }
}
