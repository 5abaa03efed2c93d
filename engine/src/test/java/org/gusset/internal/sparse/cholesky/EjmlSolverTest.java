package org.gusset.internal.sparse.cholesky;

import org.gusset.internal.sparse.LinearSolver;
import org.gusset.internal.sparse.LinearSolverContract;

class EjmlSolverTest extends LinearSolverContract {
    @Override
    protected LinearSolver solver() {
        return new EjmlSolver();
    }
}
