package org.gusset.internal.envelope.source;

/**
 * The most that one source of load can add to a gauge's reading. Each method takes a sense: +1 for the greatest
 * reading, and −1 for the greatest of its negative.
 */
public interface Contribution {
    /**
     * A section of the element.
     *
     * @param left the side that is meant where the reading jumps
     * @param asLimit whether it is the limit of the sections on that side, which differs from the section itself where one axle
     *     stands on it and another at a jump of the influence line
     */
    record CrossSection(double x, boolean left, boolean asLimit) {}

    /** One arrangement of the source's loads. */
    interface Placing {
        /** Its effect on another gauge of the same element, at the same section. */
        double effectOn(Gauge gauge);

        void describe(double factor, ArrangementBuilder arrangement);
    }

    /** Both ends, and the places between at which it may jump or have a concave kink. */
    double[] breaks();

    double worst(CrossSection section, int sense);

    /** The arrangement that gives the {@link #worst}. */
    Placing placing(CrossSection section, int sense);

    /** An upper bound on how sharply the worst curves downward, between the two breaks around x. */
    double curvature(double x, int sense);

    /** The rounding in its values. */
    double noise();

    boolean isZero();
}
