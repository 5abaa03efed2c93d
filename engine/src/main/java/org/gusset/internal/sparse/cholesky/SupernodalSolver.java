package org.gusset.internal.sparse.cholesky;

import java.util.Arrays;
import org.gusset.AnalysisException;
import org.gusset.internal.sparse.Factor;
import org.gusset.internal.sparse.Heap;
import org.gusset.internal.sparse.LinearSolver;
import org.gusset.internal.sparse.PermutedFactor;
import org.gusset.internal.sparse.Pivots;
import org.gusset.internal.sparse.SymmetricMatrix;
import org.gusset.internal.sparse.Workers;
import org.gusset.internal.sparse.ordering.EliminationTree;
import org.gusset.internal.sparse.ordering.Ordering;
import org.jspecify.annotations.Nullable;

/** Sparse Cholesky on dense blocks and several threads. Its results are the same to the bit for any number of them. */
public final class SupernodalSolver implements LinearSolver {
    /** The fronts in use and spare take about as much as this many of the largest, and as many again for each thread. */
    private static final int LIVE_FRONTS = 6;

    /** A mesh of this many unknowns is likely to need the vector kernel. */
    private static final int FEWEST_TO_REHEARSE = 80_000;

    private final Workers workers;
    private final @Nullable Kernel fixedKernel;

    public SupernodalSolver(int threads) {
        this(threads, null);
    }

    SupernodalSolver(int threads, @Nullable Kernel fixedKernel) {
        workers = new Workers(threads);
        this.fixedKernel = fixedKernel;
    }

    @Override
    public Factor factor(SymmetricMatrix matrix) {
        long started = System.nanoTime();
        if (matrix.size() >= FEWEST_TO_REHEARSE) {
            workers.ifIdle(Kernels::rehearse);
        }
        return factor(matrix, Ordering.of(matrix, workers.threads).tree, started);
    }

    @Override
    public Workers workers() {
        return workers;
    }

    /** Factors in an order already found for this matrix, or for one with the same graph and unknowns. */
    public Factor factor(SymmetricMatrix matrix, Ordering ordering) {
        return factor(matrix, ordering.tree, System.nanoTime());
    }

    private Factor factor(SymmetricMatrix matrix, EliminationTree tree, long started) {
        Supernodes supernodes = new Supernodes(tree, matrix.graph.vertices());
        Kernel kernel = fixedKernel != null ? fixedKernel : Kernels.forOperations(tree.operations);
        requireMemory(supernodes, kernel, matrix.size());
        RowPattern pattern = new RowPattern(supernodes, tree.graph);
        Slabs slabs = new Slabs(supernodes);
        long nonzeros = tree.nonzeros;
        long factorBytes = Double.BYTES * nonzeros;
        Heap.reclaimFor(factorBytes);
        long ordered = System.nanoTime();

        for (double shift = 0; ; shift = Pivots.nextShift(shift)) {
            Pivots pivots = new Pivots(matrix.size(), shift);
            new Multifrontal(matrix, supernodes, pattern, slabs, kernel, pivots).factor(workers);
            if (!pivots.brokenDown()) {
                Heap.reclaimFor(factorBytes);
                Substitution substitution = new Substitution(supernodes, pattern, slabs, workers);
                int[] unknowns = matrix.unknownsOf(supernodes.vertices);
                return new PermutedFactor(unknowns, substitution, nonzeros, started, ordered);
            }
        }
    }

    private void requireMemory(Supernodes supernodes, Kernel kernel, int unknowns) {
        long bytes = 2L * Double.BYTES * unknowns;
        long[] largestFronts = new long[(int) Math.min(supernodes.count + 1, LIVE_FRONTS * (1L + workers.threads))];
        for (int supernode = 0; supernode < supernodes.count; supernode++) {
            int columns = supernodes.columns(supernode);
            int rows = supernodes.rowCount[supernode];
            bytes += Double.BYTES * Panel.size(columns, rows) + (long) Integer.BYTES * Panel.padded(rows);
            if (Front.size(kernel.stripRows(), columns, rows) > largestFronts[0]) {
                largestFronts[0] = Front.size(kernel.stripRows(), columns, rows);
                Arrays.sort(largestFronts);
            }
        }
        for (long front : largestFronts) {
            bytes += Double.BYTES * front;
        }
        Heap.require(bytes, unknowns, Heap.TRY_ITERATIVE);
        if (largestFronts[largestFronts.length - 1] > Heap.LONGEST_ARRAY) {
            throw new AnalysisException(
                    "the model's nodes are too densely connected for the supernodal solver; use the iterative one");
        }
    }
}
