package org.gusset.internal.sparse;

class EjmlSolverTest extends LinearSolverContract {
    @Override
    LinearSolver solver() {
        return new EjmlSolver();
    }
}
