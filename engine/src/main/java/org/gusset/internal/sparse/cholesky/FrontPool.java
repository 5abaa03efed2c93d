package org.gusset.internal.sparse.cholesky;

import java.util.ArrayList;
import java.util.List;
import org.gusset.internal.sparse.Heap;

/** One thread's spare arrays for fronts. Using them again keeps small fronts in cache and large ones off new pages. */
final class FrontPool {
    /** An array may be this many times the size asked for. */
    private static final int MOST_SLACK = 4;

    private static final int SHORTEST = 256;

    private final List<double[]> spare = new ArrayList<>();
    private int[] rowBuffer = {};

    double[] take(int size) {
        int best = -1;
        for (int at = 0; at < spare.size(); at++) {
            int length = spare.get(at).length;
            if (length >= size && (best < 0 || length < spare.get(best).length)) {
                best = at;
            }
        }
        if (best >= 0 && spare.get(best).length / MOST_SLACK <= Math.max(size, SHORTEST)) {
            return spare.remove(best);
        }
        // Room to spare lets the array serve the next front of about this size.
        return new double[(int) Math.min(Heap.LONGEST_ARRAY, Math.max(SHORTEST, size + size / 4L))];
    }

    void give(double[] array) {
        spare.add(array);
    }

    int[] rowBuffer(int size) {
        if (rowBuffer.length < size) {
            rowBuffer = new int[2 * size];
        }
        return rowBuffer;
    }

    void takeOver(FrontPool other) {
        spare.addAll(other.spare);
        other.spare.clear();
    }
}
