package org.gusset.internal.sparse.iterative;

import java.util.Arrays;
import org.gusset.internal.sparse.Pivots;

/**
 * A Cholesky factor that keeps only its largest entries. Each entry dropped is added to the two diagonal entries it
 * joined (Ajiz and Jennings, 1984), so the factor stays positive definite. Slender structures, which defeat other
 * preconditioners, have so little fill that nothing is dropped.
 */
final class IncompleteCholesky {
    /** The most entries kept below the diagonal of a column. */
    private static final int COLUMN_LIMIT = 24;

    private final int size;
    private final double[] diagonal;
    private final int[] start;
    private final int[] rows;
    private final double[] values;

    /** Factors the matrix with this lower triangle, whose complete factor would have {@code fullNonzeros} entries. */
    IncompleteCholesky(Triangle lower, long fullNonzeros) {
        size = lower.size();
        diagonal = new double[size];
        start = new int[size + 1];
        rows = new int[Math.toIntExact(capacity(size, fullNonzeros))];
        values = new double[rows.length];
        double shift = 0;
        while (!new Elimination(lower, new Pivots(size, shift)).succeeds()) {
            shift = Pivots.nextShift(shift);
        }
    }

    static long capacity(int size, long fullNonzeros) {
        return Math.min(fullNonzeros, (long) COLUMN_LIMIT * size);
    }

    long nonzeros() {
        return (long) size + start[size];
    }

    /** x ← (L·Lᵀ)⁻¹x. */
    void solve(double[] x) {
        for (int column = 0; column < size; column++) {
            double solved = x[column] / diagonal[column];
            x[column] = solved;
            for (int at = start[column]; at < start[column + 1]; at++) {
                x[rows[at]] -= values[at] * solved;
            }
        }
        for (int column = size - 1; column >= 0; column--) {
            double sum = x[column];
            for (int at = start[column]; at < start[column + 1]; at++) {
                sum -= values[at] * x[rows[at]];
            }
            x[column] = sum / diagonal[column];
        }
    }

    /** Left-looking elimination: each finished column waits in a list at the next row it has to update. */
    private final class Elimination {
        private final Triangle lower;
        private final Pivots pivots;
        private final int[] firstWaiting = new int[size];
        private final int[] nextWaiting = new int[size];
        private final int[] cursor = new int[size];
        private final double[] scale = new double[size];
        private final double[] work = new double[size];
        private final boolean[] present = new boolean[size];
        private final int[] pattern = new int[size];
        private int count;

        Elimination(Triangle lower, Pivots pivots) {
            this.lower = lower;
            this.pivots = pivots;
            Arrays.fill(firstWaiting, -1);
            for (int column = 0; column < size; column++) {
                diagonal[column] = pivots.shifted(column, lower.diagonal[column]);
                scale[column] = Math.sqrt(lower.diagonal[column]);
            }
        }

        boolean succeeds() {
            for (int column = 0; column < size && !pivots.brokenDown(); column++) {
                gather(column);
                dropSmallest(column);
                store(column);
            }
            return !pivots.brokenDown();
        }

        private void gather(int column) {
            count = 0;
            for (int at = lower.start[column]; at < lower.start[column + 1]; at++) {
                add(lower.rows[at], lower.values[at]);
            }
            int earlier = firstWaiting[column];
            while (earlier >= 0) {
                int next = nextWaiting[earlier];
                double multiplier = values[cursor[earlier]++];
                for (int at = cursor[earlier]; at < start[earlier + 1]; at++) {
                    add(rows[at], -multiplier * values[at]);
                }
                enlist(earlier);
                earlier = next;
            }
        }

        private void add(int row, double value) {
            if (!present[row]) {
                present[row] = true;
                pattern[count++] = row;
                work[row] = 0;
            }
            work[row] += value;
        }

        private void dropSmallest(int column) {
            if (count <= COLUMN_LIMIT) {
                return;
            }
            double[] sizes = new double[count];
            for (int at = 0; at < count; at++) {
                sizes[at] = Math.abs(work[pattern[at]]) / scale[pattern[at]];
            }
            Arrays.sort(sizes);
            double largestDropped = sizes[count - COLUMN_LIMIT - 1];
            int kept = 0;
            for (int at = 0; at < count; at++) {
                int row = pattern[at];
                double relative = Math.abs(work[row]) / scale[row];
                if (relative > largestDropped) {
                    pattern[kept++] = row;
                } else {
                    present[row] = false;
                    diagonal[column] += relative * scale[column];
                    diagonal[row] += relative * scale[row] * (scale[row] / scale[column]);
                }
            }
            count = kept;
        }

        private void store(int column) {
            diagonal[column] = Math.sqrt(pivots.repair(column, diagonal[column]));
            start[column + 1] = start[column] + count;
            Arrays.sort(pattern, 0, count);
            for (int at = 0; at < count; at++) {
                int row = pattern[at];
                double entry = work[row] / diagonal[column];
                rows[start[column] + at] = row;
                values[start[column] + at] = entry;
                diagonal[row] -= entry * entry;
                present[row] = false;
            }
            cursor[column] = start[column];
            enlist(column);
        }

        private void enlist(int column) {
            if (cursor[column] < start[column + 1]) {
                int row = rows[cursor[column]];
                nextWaiting[column] = firstWaiting[row];
                firstWaiting[row] = column;
            }
        }
    }
}
