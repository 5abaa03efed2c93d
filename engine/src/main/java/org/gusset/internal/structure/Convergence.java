package org.gusset.internal.structure;

/** Watches the relative size of refinement's steps, to say when to stop and what error is left. */
final class Convergence {
    /** A step this small changes nothing in a double. */
    private static final double NEGLIGIBLE = 1e-17;
    /** The out-of-balance force, relative to the largest, that rounding the forces leaves. */
    private static final double BALANCED = 1e-13;
    /** The next step is expected to shrink as the last did; the estimate allows for its being this much larger. */
    private static final double CAUTION = 1e3;
    /** Below this, steps that stop shrinking have met rounding. Above it, they are on one of the method's plateaus. */
    private static final double NEAR_ROUNDING = 1e-10;

    private static final int PATIENCE_NEAR_ROUNDING = 4;
    private static final int PATIENCE_ON_PLATEAU = 100;

    private double lastChange = Double.NaN;
    private double best = Double.POSITIVE_INFINITY;
    private int stepsSinceBest;
    private double changeSinceBest;
    private double error = Double.POSITIVE_INFINITY;
    private boolean done;

    void record(double change, double imbalance) {
        double shrinking = change < lastChange ? change / lastChange : 1;
        lastChange = change;
        double distance = Math.max(change, imbalance);
        if (distance < best / 2) {
            best = distance;
            stepsSinceBest = 0;
            changeSinceBest = 0;
        }
        changeSinceBest += change;
        if (change * shrinking <= NEGLIGIBLE && imbalance <= BALANCED) {
            done = true;
            error = Math.max(imbalance, change * Math.min(1, CAUTION * shrinking));
        } else {
            done = Double.isNaN(distance)
                    || ++stepsSinceBest > (best < NEAR_ROUNDING ? PATIENCE_NEAR_ROUNDING : PATIENCE_ON_PLATEAU);
            error = Double.isNaN(distance) ? Double.POSITIVE_INFINITY : Math.max(imbalance, changeSinceBest);
        }
    }

    boolean isDone() {
        return done;
    }

    double error() {
        return error;
    }
}
