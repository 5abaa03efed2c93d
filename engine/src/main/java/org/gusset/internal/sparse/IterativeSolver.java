package org.gusset.internal.sparse;

/**
 * MTJ's conjugate gradients, preconditioned by an incomplete Cholesky factor. Its memory is proportional to the
 * matrix's, but every solve takes many steps.
 */
public final class IterativeSolver implements LinearSolver {
    @Override
    public Factor factor(SymmetricMatrix matrix) {
        long started = System.nanoTime();
        int[] unknowns = matrix.unknownsOf(Ordering.of(matrix, 1).order());
        long ordered = System.nanoTime();
        Triangle lower = new Triangle(matrix, unknowns);
        IncompleteCholesky preconditioner = new IncompleteCholesky(lower);
        return new PermutedFactor(
                unknowns, new ConjugateGradients(lower, preconditioner), preconditioner.nonzeros(), started, ordered);
    }
}
