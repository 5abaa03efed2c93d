package org.gusset.internal.sparse.iterative;

import org.gusset.internal.sparse.LinearSolver;
import org.gusset.internal.sparse.LinearSolverContract;

class IterativeSolverTest extends LinearSolverContract {
    @Override
    protected LinearSolver solver() {
        return new IterativeSolver();
    }

    /** It stops when the residual has fallen by 1e-8, and these systems have conditions of up to 100. */
    @Override
    protected double tolerance() {
        return 1e-6;
    }
}
