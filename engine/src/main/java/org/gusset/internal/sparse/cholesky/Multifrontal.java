package org.gusset.internal.sparse.cholesky;

import java.util.Objects;
import org.gusset.internal.sparse.Permutations;
import org.gusset.internal.sparse.Pivots;
import org.gusset.internal.sparse.SymmetricMatrix;
import org.gusset.internal.sparse.Workers;
import org.gusset.internal.sparse.cholesky.Subtrees.Subtree;
import org.jspecify.annotations.Nullable;

/**
 * Multifrontal Cholesky (Duff and Reid, 1983). A supernode's front is the sum of its columns of the matrix and of what
 * its children left; eliminating those columns gives a panel of L, and leaves the rest to the parent. Threads first take
 * whole subtrees, and then share each large front of the trunk. Children are always added in their own order, so
 * the sharing changes no result.
 */
final class Multifrontal {
    /** A front with fewer rows is done before another thread could wake. */
    private static final int FEWEST_ROWS_TO_SHARE = 384;

    /** More even out the threads' work, but each leaves a large front waiting for the trunk. */
    private static final double SUBTREES_PER_THREAD = 3.3;

    private static final int ROWS_PER_TASK = 64;

    private final SymmetricMatrix matrix;
    private final Supernodes supernodes;
    private final RowPattern pattern;
    private final Slabs slabs;
    private final Kernel kernel;
    private final Pivots pivots;

    /** The fronts that have been begun and not yet added to their parent's. */
    private final @Nullable Front[] fronts;

    Multifrontal(
            SymmetricMatrix matrix,
            Supernodes supernodes,
            RowPattern pattern,
            Slabs slabs,
            Kernel kernel,
            Pivots pivots) {
        this.matrix = matrix;
        this.supernodes = supernodes;
        this.pattern = pattern;
        this.slabs = slabs;
        this.kernel = kernel;
        this.pivots = pivots;
        fronts = new Front[supernodes.count];
    }

    /** Fills the slabs with L, unless the pivots break down. */
    void factor(Workers workers) {
        Subtrees subtrees = new Subtrees(supernodes, 1 / (SUBTREES_PER_THREAD * workers.threads));
        FrontPool trunkPool = new FrontPool();
        if (!subtrees.list.isEmpty()) {
            factorSubtrees(subtrees, workers, trunkPool);
        }
        for (int supernode = 0; supernode < supernodes.count && !pivots.brokenDown(); supernode++) {
            boolean large = supernodes.columns(supernode) + supernodes.rowCount[supernode] >= FEWEST_ROWS_TO_SHARE;
            Workers sharing = large ? workers : Workers.ALONE;
            if (subtrees.inTrunk[supernode]) {
                eliminate(supernode, trunkPool, sharing);
            }
            if (fronts[supernode] != null) {
                passUp(supernode, trunkPool, sharing);
            }
        }
    }

    private void factorSubtrees(Subtrees subtrees, Workers workers, FrontPool trunkPool) {
        FrontPool[] pools = new FrontPool[Math.min(workers.threads, subtrees.list.size())];
        for (int worker = 0; worker < pools.length; worker++) {
            pools[worker] = new FrontPool();
        }
        workers.forEach(subtrees.list.size(), (index, worker) -> {
            Subtree subtree = subtrees.list.get(index);
            for (int supernode = subtree.first(); supernode <= subtree.root() && !pivots.brokenDown(); supernode++) {
                eliminate(supernode, pools[worker], Workers.ALONE);
                if (supernode < subtree.root()) {
                    passUp(supernode, pools[worker], Workers.ALONE);
                } else {
                    keepRemainder(supernode, pools[worker]);
                }
            }
        });
        for (FrontPool pool : pools) {
            trunkPool.takeOver(pool);
        }
    }

    /** While a front waits for the trunk, its eliminated columns, over half of it, need not. */
    private void keepRemainder(int supernode, FrontPool pool) {
        Front whole = Objects.requireNonNull(fronts[supernode]);
        int rows = supernodes.rowCount[supernode];
        Front remainder = new Front(new double[(int) Front.size(whole.stripRows, 0, rows)], whole.stripRows, 0, rows);
        whole.addTo(remainder, Permutations.identity(rows), 0, rows);
        fronts[supernode] = remainder;
        pool.give(whole.values);
    }

    private Front front(int supernode, FrontPool pool) {
        Front front = fronts[supernode];
        if (front == null) {
            int columns = supernodes.columns(supernode);
            int rowsBelow = supernodes.rowCount[supernode];
            double[] storage = pool.take((int) Front.size(kernel.stripRows(), columns, rowsBelow));
            front = new Front(storage, kernel.stripRows(), columns, rowsBelow);
            fronts[supernode] = front;
        }
        return front;
    }

    private void eliminate(int supernode, FrontPool pool, Workers workers) {
        Front front = front(supernode, pool);
        for (int at = supernodes.firstVertex[supernode]; at < supernodes.firstVertex[supernode + 1]; at++) {

            addColumns(supernodes.vertices[at], supernode, front);
        }
        new FrontElimination(front, slabs.panel(supernode), kernel, pivots, supernodes.firstColumn[supernode])
                .run(workers);
    }

    /** Adds the matrix's entries in a vertex's columns, on and below the diagonal. */
    private void addColumns(int vertex, int supernode, Front front) {
        int column = supernodes.columnOfVertex[vertex];
        int frontColumn = column - supernodes.firstColumn[supernode];
        int width = matrix.unknownsAt(vertex);
        int side = matrix.blockSide;
        int diagonal = matrix.block(vertex, vertex);
        for (int i = 0; i < width; i++) {
            for (int j = 0; j <= i; j++) {
                double entry = matrix.values[diagonal + i * side + j];
                front.values[front.at(frontColumn + i, frontColumn + j)] +=
                        i == j ? pivots.shifted(column + i, entry) : entry;
            }
        }
        for (int at = matrix.graph.start[vertex]; at < matrix.graph.start[vertex + 1]; at++) {
            int neighbour = matrix.graph.neighbours[at];
            if (supernodes.columnOfVertex[neighbour] > column) {
                int frontRow = pattern.frontRow(supernode, supernodes.columnOfVertex[neighbour]);
                int block = matrix.block(Math.max(vertex, neighbour), Math.min(vertex, neighbour));
                int rowStep = neighbour > vertex ? side : 1;
                int columnStep = neighbour > vertex ? 1 : side;
                for (int i = 0; i < matrix.unknownsAt(neighbour); i++) {
                    for (int j = 0; j < width; j++) {
                        front.values[front.at(frontRow + i, frontColumn + j)] +=
                                matrix.values[block + i * rowStep + j * columnStep];
                    }
                }
            }
        }
    }

    private void passUp(int child, FrontPool pool, Workers workers) {
        Front front = Objects.requireNonNull(fronts[child]);
        int rows = supernodes.rowCount[child];
        if (rows > 0) {
            Front parent = front(supernodes.parent[child], pool);
            int[] parentRows = pool.rowBuffer(rows);
            pattern.parentRows(child, parentRows);
            if (workers.threads == 1) {
                front.addTo(parent, parentRows, 0, rows);
            } else {
                workers.forEach((rows + ROWS_PER_TASK - 1) / ROWS_PER_TASK, (task, worker) -> {
                    int from = task * ROWS_PER_TASK;
                    front.addTo(parent, parentRows, from, Math.min(rows, from + ROWS_PER_TASK));
                });
            }
        }
        fronts[child] = null;
        pool.give(front.values);
    }
}
