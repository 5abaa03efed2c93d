package org.gusset.internal.sparse.cholesky;

import org.gusset.internal.sparse.Pivots;
import org.gusset.internal.sparse.Workers;

/**
 * Dense Cholesky on a front's own columns, which go to a panel and leave their Schur complement in the rest of the
 * front. Each tile sees the same operations in the same order however the strips are shared out, so the result does
 * not depend on the number of threads.
 */
final class FrontElimination {
    /** Columns eliminated together: a strip of them stays in the first-level cache. */
    private static final int BLOCK_COLUMNS = 128;

    private final Front front;
    private final Panel panel;
    private final Kernel kernel;
    private final Pivots pivots;
    private final int firstColumn;

    FrontElimination(Front front, Panel panel, Kernel kernel, Pivots pivots, int firstColumn) {
        this.front = front;
        this.panel = panel;
        this.kernel = kernel;
        this.pivots = pivots;
        this.firstColumn = firstColumn;
    }

    void run(Workers workers) {
        for (int from = 0; from < front.firstBelow; from += BLOCK_COLUMNS) {
            int to = Math.min(from + BLOCK_COLUMNS, front.firstBelow);
            int serialRows = workers.threads == 1 ? front.rows : to;
            int top = from;
            for (; top < serialRows; top += front.stripRows) {
                factorStrip(top, from, to);
                updateStrip(top, from, to);
            }
            if (top < front.rows) {
                shareStrips(workers, top, from, to);
            }
        }
    }

    private void shareStrips(Workers workers, int firstTop, int from, int to) {
        int height = front.stripRows;
        int strips = (front.rows - firstTop + height - 1) / height;
        workers.forEach(strips, (strip, worker) -> factorStrip(firstTop + strip * height, from, to));
        // The lowest strips are the longest, so they start first.
        workers.forEach(strips, (strip, worker) -> updateStrip(firstTop + (strips - 1 - strip) * height, from, to));
    }

    /** Turns the strip's columns [from, to) into those of L. */
    private void factorStrip(int top, int from, int to) {
        int bottom = Math.min(top + front.stripRows, front.rows);
        int block = front.at(top, from);
        for (int column = from; column < Math.min(to, bottom); column += Panel.GROUP) {
            int tile = front.at(top, column);
            int group = panel.group(column);
            if (column >= top) {
                store(column, from, column);
            }
            if (column > from) {
                kernel.subtractProduct(
                        front.values, tile, block, panel.values, group + Panel.GROUP * from, column - from);
            }
            if (column >= top) {
                factorDiagonal(column, group + Panel.GROUP * column);
            }
            kernel.divide(front.values, tile, panel.values, group + Panel.GROUP * column);
        }
        for (int row = Math.max(top, to); row < bottom; row += Panel.GROUP) {
            store(row, from, Math.min(to, panel.columns));
        }
    }

    /** Subtracts the columns [from, to) from the strip's later ones. */
    private void updateStrip(int top, int from, int to) {
        int bottom = Math.min(top + front.stripRows, front.rows);
        int block = front.at(top, from);
        int depth = Math.min(to, panel.columns) - from;
        for (int column = to; column < bottom; column += Panel.GROUP) {
            int group = panel.group(column) + Panel.GROUP * from;
            kernel.subtractProduct(front.values, front.at(top, column), block, panel.values, group, depth);
        }
    }

    /** Factors a 4 × 4 block on the diagonal into the panel. Padding columns stay zero. */
    private void factorDiagonal(int corner, int d) {
        double[] l = panel.values;
        int size = Math.min(Panel.GROUP, panel.columns - corner);
        for (int j = 0; j < size; j++) {
            int source = front.at(corner, corner + j);
            for (int i = j; i < size; i++) {
                double sum = front.values[source + i];
                for (int p = 0; p < j; p++) {
                    sum -= l[d + 4 * p + i] * l[d + 4 * p + j];
                }
                l[d + 4 * j + i] =
                        i == j ? 1 / Math.sqrt(pivots.repair(firstColumn + corner + j, sum)) : sum * l[d + 5 * j];
            }
        }
    }

    private void store(int row, int from, int to) {
        double[] source = front.values;
        double[] target = panel.values;
        int s = front.at(row, from);
        int group = panel.group(row);
        for (int t = group + 4 * from; t < group + 4 * to; t += 4, s += front.stripRows) {
            target[t] = source[s];
            target[t + 1] = source[s + 1];
            target[t + 2] = source[s + 2];
            target[t + 3] = source[s + 3];
        }
    }
}
