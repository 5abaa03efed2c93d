package org.gusset.internal.sparse.cholesky;

import java.util.Arrays;
import org.gusset.internal.sparse.PermutedFactor;
import org.gusset.internal.sparse.Workers;
import org.gusset.internal.sparse.cholesky.Subtrees.Subtree;

/**
 * Solves L·Lᵀx = b. Each subtree works on its own copy of the trunk's rows that it touches, kept after the end of the
 * vector, so subtrees run side by side and their sums reach the trunk in a fixed order.
 */
final class Substitution implements PermutedFactor.InPlaceSolve {
    /** The split fixes the order of sums, so it must not depend on the number of threads. */
    private static final double SUBTREE_SHARE = 1 / 7.0;

    private final Supernodes supernodes;
    private final Subtrees subtrees;
    private final Slabs slabs;
    private final Workers workers;
    private final int[] rows;
    private final int[] rowStart;
    private final int size;

    /** The trunk's row for each place after the end of the vector. */
    private final int[] copiedRow;

    /** Takes over the pattern, whose rows it redirects to the copies. */
    Substitution(Supernodes supernodes, RowPattern pattern, Slabs slabs, Workers workers) {
        this.supernodes = supernodes;
        subtrees = new Subtrees(supernodes, SUBTREE_SHARE);
        this.slabs = slabs;
        this.workers = workers;
        rows = pattern.rows;
        rowStart = pattern.start;
        size = supernodes.firstColumn[supernodes.count];
        int count = subtrees.list.size();
        int[] firstCopy = new int[count + 1];
        for (int index = 0; index < count; index++) {
            firstCopy[index + 1] = firstCopy[index]
                    + supernodes.rowCount[subtrees.list.get(index).root()];
        }
        copiedRow = new int[firstCopy[count]];
        for (int index = 0; index < count; index++) {
            redirect(subtrees.list.get(index), firstCopy[index], firstCopy[index + 1]);
        }
    }

    /** The rows outside a subtree are exactly those of its root. */
    private void redirect(Subtree subtree, int firstCopy, int endCopy) {
        System.arraycopy(rows, rowStart[subtree.root()], copiedRow, firstCopy, endCopy - firstCopy);
        int endColumn = supernodes.firstColumn[subtree.root() + 1];
        for (int at = rowStart[subtree.first()]; at < rowStart[subtree.root() + 1]; at++) {
            if (rows[at] >= endColumn) {
                rows[at] = size + Arrays.binarySearch(copiedRow, firstCopy, endCopy, rows[at]);
            }
        }
    }

    @Override
    public int extraEntries() {
        return copiedRow.length;
    }

    @Override
    public void solve(double[] vector) {
        Arrays.fill(vector, size, vector.length, 0);
        workers.forEach(subtrees.list.size(), (index, worker) -> {
            Subtree subtree = subtrees.list.get(index);
            for (int supernode = subtree.first(); supernode <= subtree.root(); supernode++) {
                forward(supernode, vector);
            }
        });
        solveTrunk(vector);
        workers.forEach(subtrees.list.size(), (index, worker) -> {
            Subtree subtree = subtrees.list.get(index);
            for (int supernode = subtree.root(); supernode >= subtree.first(); supernode--) {
                backward(supernode, vector);
            }
        });
    }

    private void solveTrunk(double[] vector) {
        for (int copy = 0; copy < copiedRow.length; copy++) {
            vector[copiedRow[copy]] += vector[size + copy];
        }
        for (int supernode = 0; supernode < supernodes.count; supernode++) {
            if (subtrees.inTrunk[supernode]) {
                forward(supernode, vector);
            }
        }
        for (int supernode = supernodes.count - 1; supernode >= 0; supernode--) {
            if (subtrees.inTrunk[supernode]) {
                backward(supernode, vector);
            }
        }
        for (int copy = 0; copy < copiedRow.length; copy++) {
            vector[size + copy] = vector[copiedRow[copy]];
        }
    }

    private void forward(int supernode, double[] vector) {
        slabs.panel(supernode)
                .forward(vector, supernodes.firstColumn[supernode], rows, rowStart[supernode], rowStart[supernode + 1]);
    }

    private void backward(int supernode, double[] vector) {
        slabs.panel(supernode)
                .backward(
                        vector, supernodes.firstColumn[supernode], rows, rowStart[supernode], rowStart[supernode + 1]);
    }
}
