package org.gusset.internal.sparse;

/** A way to solve systems with a symmetric matrix that is positive definite, however badly conditioned. */
public interface LinearSolver {
    /**
     * Does the work that all right-hand sides share.
     *
     * @throws org.gusset.AnalysisException if memory is too short, or the matrix is not positive definite even to
     *     within rounding
     */
    Factor factor(SymmetricMatrix matrix);

    /** The threads that it uses, which the work between its solves may use too. */
    default Workers workers() {
        return Workers.ALONE;
    }
}
