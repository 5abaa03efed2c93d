package org.gusset.internal.sparse;

class IterativeSolverTest extends LinearSolverContract {
    @Override
    LinearSolver solver() {
        return new IterativeSolver();
    }

    /** It stops when the residual has fallen by 1e-8, and these systems have conditions of up to 100. */
    @Override
    double tolerance() {
        return 1e-6;
    }
}
