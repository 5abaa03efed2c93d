package org.gusset.internal.envelope.source;

/**
 * The most that one source of load can add to a gauge's reading. Each method takes a sense: +1 for the greatest
 * reading, and −1 for the greatest of its negative.
 */
public interface Contribution {
    /** A section of the element. As a limit, it stands for those beside it on its side, where the two differ. */
    record Cross(double x, boolean left, boolean asLimit) {}

    /** One arrangement of the source's loads. */
    interface Placing {
        /** Its effect on another gauge of the same element, at the same section. */
        double effectOn(Gauge gauge);

        void describe(double factor, ArrangementBuilder arrangement);
    }

    /** Both ends, and the places between at which it may jump or have a concave kink. */
    double[] breaks();

    double worst(Cross section, int sense);

    /** The arrangement that gives the {@link #worst}. */
    Placing placing(Cross section, int sense);

    /** An upper bound on how sharply the worst curves downward, between the two breaks around x. */
    double curvature(double x, int sense);

    /** The rounding in its values. */
    double noise();

    boolean isZero();
}
