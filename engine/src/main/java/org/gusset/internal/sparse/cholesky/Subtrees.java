package org.gusset.internal.sparse.cholesky;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Splits the supernodes into subtrees, which threads can take whole, and the trunk that is left. */
final class Subtrees {
    /** Smaller subtrees stay in the trunk. That bounds their number, and so the fronts that wait for the trunk. */
    private static final double SMALLEST_OVER_LARGEST = 1 / 64.0;

    /** A factor with fewer entries is done before another thread could wake. */
    private static final long FEWEST_ENTRIES_TO_SHARE = 200_000;

    /** The supernodes from {@code first} to {@code root}. */
    record Subtree(int first, int root, long entries) {}

    /** The largest first. */
    final List<Subtree> list = new ArrayList<>();

    /** Whether each supernode is outside all the subtrees. */
    final boolean[] inTrunk;

    /** No subtree holds more than {@code largestShare} of L's entries. */
    Subtrees(Supernodes supernodes, double largestShare) {
        long[] entries = new long[supernodes.count];
        int[] descendants = new int[supernodes.count];
        long total = 0;
        for (int supernode = 0; supernode < supernodes.count; supernode++) {
            long own = Panel.size(supernodes.columns(supernode), supernodes.rowCount[supernode]);
            total += own;
            entries[supernode] += own;
            int parent = supernodes.parent[supernode];
            if (parent >= 0) {
                entries[parent] += entries[supernode];
                descendants[parent] += descendants[supernode] + 1;
            }
        }
        inTrunk = new boolean[supernodes.count];
        int supernode = supernodes.count - 1;
        while (supernode >= 0) {
            double share = entries[supernode] / (largestShare * total);
            if (total >= FEWEST_ENTRIES_TO_SHARE && share >= SMALLEST_OVER_LARGEST && share <= 1) {
                list.add(new Subtree(supernode - descendants[supernode], supernode, entries[supernode]));
                supernode -= descendants[supernode];
            } else {
                inTrunk[supernode] = true;
            }
            supernode--;
        }
        if (list.size() > 1) {
            list.sort(Comparator.comparingLong(Subtree::entries).reversed());
        }
    }
}
