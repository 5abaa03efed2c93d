package org.gusset.internal.sparse.iterative;

import org.gusset.internal.sparse.Factor;
import org.gusset.internal.sparse.Heap;
import org.gusset.internal.sparse.LinearSolver;
import org.gusset.internal.sparse.PermutedFactor;
import org.gusset.internal.sparse.SymmetricMatrix;
import org.gusset.internal.sparse.ordering.Ordering;

/**
 * MTJ's conjugate gradients, preconditioned by an incomplete Cholesky factor. Its memory is proportional to the
 * matrix's, but every solve takes many steps.
 */
public final class IterativeSolver implements LinearSolver {
    /** The vectors of the factoring and of the iteration. */
    private static final int BYTES_PER_UNKNOWN = 120;

    @Override
    public Factor factor(SymmetricMatrix matrix) {
        long started = System.nanoTime();
        Ordering ordering = Ordering.of(matrix, 1);
        int[] unknowns = matrix.unknownsOf(ordering.order());
        long entries = IncompleteCholesky.capacity(unknowns.length, ordering.nonzeros()) + matrix.values.length;
        Heap.require(
                (Double.BYTES + Integer.BYTES) * entries + (long) BYTES_PER_UNKNOWN * unknowns.length,
                unknowns.length,
                "");
        long ordered = System.nanoTime();
        Triangle lower = new Triangle(matrix, unknowns);
        IncompleteCholesky preconditioner = new IncompleteCholesky(lower, ordering.nonzeros());
        return new PermutedFactor(
                unknowns, new ConjugateGradients(lower, preconditioner), preconditioner.nonzeros(), started, ordered);
    }
}
