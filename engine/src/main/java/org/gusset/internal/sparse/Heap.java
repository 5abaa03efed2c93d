package org.gusset.internal.sparse;

import java.util.Locale;
import org.gusset.AnalysisException;

/** Refuses work that will not fit in the Java heap, before it starts. */
public final class Heap {
    public static final int LONGEST_ARRAY = Integer.MAX_VALUE - 16;

    public static final String TRY_ITERATIVE = ", or use the iterative solver, which needs less";

    private static final double MEBIBYTE = 1 << 20;

    /** The collector needs some of the heap to work in. */
    private static final double HEADROOM = 1.08;

    /** The caller needs room after factoring too. */
    private static final double ADVISED_MARGIN = 1.25;

    /** A factor is stored in arrays of 32 MiB, which the collector never moves, so gaps of nearly that size go unused. */
    private static final double ADVISED_GAPS = 3 * 32 * MEBIBYTE;

    /** For less than this, a collection would cost more than it saved. */
    private static final double WORTH_COLLECTING = 256 * MEBIBYTE;

    private Heap() {}

    /**
     * Frees dead arrays before or after the making of a factor of this size. The collector would leave them until the heap was
     * full, and new memory is slow to touch. A heap that mostly holds other things, as a larger program's may, is left alone.
     */
    public static void reclaimFor(long factorBytes) {
        if (factorBytes >= WORTH_COLLECTING && used() <= 3 * factorBytes) {
            System.gc();
        }
    }

    /** Makes sure that {@code bytes} more can be allocated. {@code otherMend} ends the message if not. */
    public static void require(long bytes, int unknowns, String otherMend) {
        long limit = Runtime.getRuntime().maxMemory();
        if (needed(bytes) <= limit) {
            return;
        }
        // What is in use may be mostly garbage.
        System.gc();
        double needed = needed(bytes);
        if (needed > limit) {
            throw new AnalysisException(String.format(
                    Locale.ROOT,
                    "solving for %,d unknowns needs about %,.0f MiB of memory, but Java may use only %,.0f MiB; "
                            + "allow it more (-Xmx%.0fm)%s",
                    unknowns,
                    needed / MEBIBYTE,
                    limit / MEBIBYTE,
                    Math.ceil((ADVISED_MARGIN * needed + ADVISED_GAPS) / MEBIBYTE),
                    otherMend));
        }
    }

    private static double needed(long bytes) {
        return HEADROOM * (used() + bytes);
    }

    private static long used() {
        Runtime runtime = Runtime.getRuntime();
        return runtime.totalMemory() - runtime.freeMemory();
    }
}
