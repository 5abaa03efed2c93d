package org.gusset.internal.sparse.cholesky;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * The storage of L: successive panels share an array. No array nears Java's limit on length, there are few for the
 * collector to look after, and each is allocated by the thread that first needs it.
 */
final class Slabs {
    /** With its header an array then fits 32 MiB, a whole number of the collector's regions. */
    private static final int SLAB_ENTRIES = (1 << 22) - 8;

    private final Supernodes supernodes;
    private final int[] slabOf;
    private final int[] offsetOf;
    private final int[] length;
    private final AtomicReferenceArray<double @Nullable []> slabs;

    Slabs(Supernodes supernodes) {
        this.supernodes = supernodes;
        slabOf = new int[supernodes.count];
        offsetOf = new int[supernodes.count];
        length = new int[supernodes.count + 1];
        int slab = 0;
        for (int supernode = 0; supernode < supernodes.count; supernode++) {
            long size = Panel.size(supernodes.columns(supernode), supernodes.rowCount[supernode]);
            if (length[slab] > 0 && length[slab] + size > SLAB_ENTRIES) {
                slab++;
            }
            slabOf[supernode] = slab;
            offsetOf[supernode] = length[slab];
            length[slab] += Math.toIntExact(size);
        }
        slabs = new AtomicReferenceArray<>(slab + 1);
    }

    Panel panel(int supernode) {
        int slab = slabOf[supernode];
        double[] values = slabs.get(slab);
        if (values == null) {
            values = new double[length[slab]];
            if (!slabs.compareAndSet(slab, null, values)) {
                return panel(supernode);
            }
        }
        return new Panel(values, offsetOf[supernode], supernodes.columns(supernode));
    }
}
