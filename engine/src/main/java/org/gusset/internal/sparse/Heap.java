package org.gusset.internal.sparse;

import java.util.Locale;
import org.gusset.AnalysisException;

/** Refuses work that will not fit in the Java heap, before it starts. */
final class Heap {
    static final int LONGEST_ARRAY = Integer.MAX_VALUE - 16;

    private static final double MEBIBYTE = 1 << 20;

    /** The collector needs some of the heap to work in. */
    private static final double HEADROOM = 1.08;

    private Heap() {}

    /** Makes sure that {@code bytes} more can be allocated. */
    static void require(long bytes, int unknowns) {
        Runtime runtime = Runtime.getRuntime();
        if (needed(bytes) > runtime.maxMemory()) {
            // What is in use may be mostly garbage.
            System.gc();
            if (needed(bytes) > runtime.maxMemory()) {
                throw tooSmall(needed(bytes), unknowns);
            }
        }
    }

    private static double needed(long bytes) {
        Runtime runtime = Runtime.getRuntime();
        return HEADROOM * (runtime.totalMemory() - runtime.freeMemory() + bytes);
    }

    static AnalysisException tooSmall(double neededBytes, int unknowns) {
        return new AnalysisException(String.format(
                Locale.ROOT,
                "solving for %,d unknowns needs about %,.0f MiB of memory, but Java may use only %,.0f MiB; "
                        + "allow it more (-Xmx%.0fm), or use the iterative solver, which needs far less",
                unknowns,
                neededBytes / MEBIBYTE,
                Runtime.getRuntime().maxMemory() / MEBIBYTE,
                Math.ceil(1.2 * neededBytes / MEBIBYTE)));
    }
}
