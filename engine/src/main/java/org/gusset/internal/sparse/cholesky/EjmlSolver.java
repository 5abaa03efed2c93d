package org.gusset.internal.sparse.cholesky;

import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.decomposition.chol.CholeskyUpLooking_DSCC;
import org.ejml.sparse.csc.misc.TriangularSolver_DSCC;
import org.gusset.AnalysisException;
import org.gusset.internal.sparse.Factor;
import org.gusset.internal.sparse.Heap;
import org.gusset.internal.sparse.LinearSolver;
import org.gusset.internal.sparse.Permutations;
import org.gusset.internal.sparse.PermutedFactor;
import org.gusset.internal.sparse.Pivots;
import org.gusset.internal.sparse.SymmetricMatrix;
import org.gusset.internal.sparse.ordering.Ordering;

/** EJML's column-by-column sparse Cholesky on our ordering: slow on large meshes, but independent of our own. */
public final class EjmlSolver implements LinearSolver {
    @Override
    public Factor factor(SymmetricMatrix matrix) {
        long started = System.nanoTime();
        Ordering ordering = Ordering.of(matrix, 1);
        int[] unknowns = matrix.unknownsOf(ordering.order());
        if (ordering.nonzeros() > Heap.LONGEST_ARRAY) {
            throw new AnalysisException("the model is too large for the ejml solver; use the supernodal one");
        }
        Heap.require(
                (Double.BYTES + Integer.BYTES) * (ordering.nonzeros() + matrix.values.length),
                unknowns.length,
                Heap.TRY_ITERATIVE);
        long ordered = System.nanoTime();
        DMatrixSparseCSC lower = unknowns.length == 0 ? new DMatrixSparseCSC(0, 0) : cholesky(matrix, unknowns);
        PermutedFactor.InPlaceSolve inverse = vector -> {
            TriangularSolver_DSCC.solveL(lower, vector);
            TriangularSolver_DSCC.solveTranL(lower, vector);
        };
        return new PermutedFactor(unknowns, inverse, lower.nz_length, started, ordered);
    }

    private static DMatrixSparseCSC cholesky(SymmetricMatrix matrix, int[] unknowns) {
        DMatrixSparseCSC upper = upperTriangle(matrix, unknowns);
        for (double shift = 0; ; shift = Pivots.nextShift(shift)) {
            for (int at = 0; at < unknowns.length; at++) {
                upper.set(at, at, matrix.diagonal(unknowns[at]) * (1 + shift));
            }
            CholeskyUpLooking_DSCC cholesky = new CholeskyUpLooking_DSCC();
            if (cholesky.decompose(upper)) {
                return cholesky.getL();
            }
        }
    }

    private static DMatrixSparseCSC upperTriangle(SymmetricMatrix matrix, int[] unknowns) {
        int size = unknowns.length;
        int[] position = Permutations.inverse(unknowns);
        int[] start = new int[size + 1];
        matrix.forEachLower((row, column, value) -> start[Math.max(position[row], position[column])]++);
        for (int at = 0; at < size; at++) {
            start[at + 1] += start[at];
        }
        DMatrixSparseCSC upper = new DMatrixSparseCSC(size, size, start[size]);
        matrix.forEachLower((row, column, value) -> {
            int at = --start[Math.max(position[row], position[column])];
            upper.nz_rows[at] = Math.min(position[row], position[column]);
            upper.nz_values[at] = value;
        });
        upper.col_idx = start;
        upper.nz_length = start[size];
        return upper;
    }
}
