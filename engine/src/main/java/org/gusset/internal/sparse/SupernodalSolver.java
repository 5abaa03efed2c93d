package org.gusset.internal.sparse;

import org.gusset.AnalysisException;
import org.jspecify.annotations.Nullable;

/** Sparse Cholesky on dense blocks and several threads. Its results are the same to the bit for any number of them. */
public final class SupernodalSolver implements LinearSolver {
    /** The fronts alive at once, with the spare ones, take about this many times the largest front for each thread. */
    private static final int FRONTS_PER_THREAD = 4;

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
        EliminationTree tree = Ordering.of(matrix, workers.threads).tree;
        Supernodes supernodes = new Supernodes(tree, matrix.graph.vertices());
        Kernel kernel = fixedKernel != null ? fixedKernel : Kernels.forOperations(tree.operations);
        requireMemory(supernodes, kernel, matrix.size());
        RowPattern pattern = new RowPattern(supernodes, tree.graph);
        Subtrees subtrees = new Subtrees(supernodes);
        Slabs slabs = new Slabs(supernodes);
        long ordered = System.nanoTime();

        for (double shift = 0; ; shift = Pivots.nextShift(shift)) {
            Pivots pivots = new Pivots(matrix.size(), shift);
            new Multifrontal(matrix, supernodes, pattern, slabs, kernel, pivots).factor(subtrees, workers);
            if (!pivots.brokenDown()) {
                Substitution substitution = new Substitution(supernodes, pattern, subtrees, slabs, workers);
                int[] unknowns = matrix.unknownsOf(supernodes.vertices);
                return new PermutedFactor(unknowns, substitution, tree.nonzeros, started, ordered);
            }
        }
    }

    private static void requireMemory(Supernodes supernodes, Kernel kernel, int unknowns) {
        long bytes = 0;
        long largestFront = 0;
        for (int supernode = 0; supernode < supernodes.count; supernode++) {
            int columns = supernodes.columns(supernode);
            int rows = supernodes.rowCount[supernode];
            bytes += Double.BYTES * Panel.size(columns, rows) + (long) Integer.BYTES * Panel.padded(rows);
            largestFront = Math.max(largestFront, Front.size(kernel.stripRows(), columns, rows));
        }
        Heap.require(bytes + Double.BYTES * (2L * unknowns + 2 * FRONTS_PER_THREAD * largestFront), unknowns);
        if (largestFront > Heap.LONGEST_ARRAY) {
            throw new AnalysisException(
                    "the model's nodes are too densely connected for the supernodal solver; use the iterative one");
        }
    }
}
