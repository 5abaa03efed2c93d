package org.gusset.internal.solve;

/** Watches the relative size of the steps in a cycle of refinement, to say when to stop and what error is left. */
final class Convergence {
    /** The out-of-balance force, relative to the largest, that rounding the forces may leave. */
    static final double BALANCED = 1e-13;

    /** A step this small changes nothing in a double. */
    private static final double NEGLIGIBLE = 1e-17;
    /** The next step is expected to shrink as the last did; the estimate allows for its being this much larger. */
    private static final double CAUTION = 1e3;
    /** So few steps mean a good factor, and leave the residual no time to drift from the true one. */
    private static final int PROMPT = 3;
    /** Steps without gain after which a plateau is taken to be the end. */
    private static final int PATIENCE = 100;

    private static final int MOST_STEPS = 1000;

    private int steps;
    private double lastChange = Double.NaN;
    private double totalChange;
    private double best = Double.POSITIVE_INFINITY;
    private int stepsSinceBest;
    private double changeSinceBest;
    private double error;
    private boolean converged;

    void record(double change, double imbalance) {
        double shrinking = change < lastChange ? change / lastChange : 1;
        steps++;
        lastChange = change;
        totalChange += change;
        if (Math.max(change, imbalance) < best / 2) {
            best = Math.max(change, imbalance);
            stepsSinceBest = 0;
            changeSinceBest = 0;
        }
        stepsSinceBest++;
        changeSinceBest += change;
        converged = change * shrinking <= NEGLIGIBLE && imbalance <= BALANCED;
        error = Math.max(imbalance, converged ? change * Math.min(1, CAUTION * shrinking) : changeSinceBest);
    }

    boolean isDone() {
        return converged || Double.isNaN(error) || stepsSinceBest > PATIENCE || steps == MOST_STEPS;
    }

    boolean hasConverged() {
        return converged;
    }

    boolean wasPrompt() {
        return converged && steps <= PROMPT;
    }

    double totalChange() {
        return totalChange;
    }

    double error() {
        return error;
    }
}
