package org.gusset.internal.sparse.cholesky;

import java.util.Arrays;

/**
 * The dense symmetric matrix in which one supernode is eliminated: its own columns, padded to whole groups, then the
 * rows below them. The lower triangle is stored in strips of rows, each column by column, so that every operand of a
 * kernel is contiguous. What a strip holds above the diagonal is never used.
 */
final class Front {
    final double[] values;
    final int stripRows;

    /** The first row after the padded columns. */
    final int firstBelow;

    final int rows;

    Front(double[] storage, int stripRows, int columns, int rowsBelow) {
        values = storage;
        this.stripRows = stripRows;
        firstBelow = Panel.padded(columns);
        rows = firstBelow + rowsBelow;
        Arrays.fill(values, 0, (int) size(stripRows, columns, rowsBelow), 0);
    }

    static long size(int stripRows, int columns, int rowsBelow) {
        long side = ((long) Panel.padded(columns) + rowsBelow + stripRows - 1) & -stripRows;
        return side * (side + stripRows) / 2;
    }

    /** Where an entry is in {@link #values}. */
    int at(int row, int column) {
        int top = row & -stripRows;
        return top / 2 * (top + stripRows) + (row - top) + column * stripRows;
    }

    /**
     * Adds some rows of what elimination left of this front to its parent's.
     *
     * @param from the first row, counted from {@link #firstBelow}: a multiple of four
     * @param parentRows where each row below lies in the parent
     */
    void addTo(Front parent, int[] parentRows, int from, int to) {
        int row = from;
        for (; row + Panel.GROUP <= to; row += Panel.GROUP) {
            addGroup(parent, parentRows, row);
        }
        for (; row < to; row++) {
            int source = at(firstBelow + row, firstBelow);
            int target = parent.at(parentRows[row], 0);
            for (int column = 0; column <= row; column++) {
                parent.values[target + parentRows[column] * stripRows] += values[source + column * stripRows];
            }
        }
    }

    private void addGroup(Front parent, int[] parentRows, int row) {
        double[] child = values;
        double[] sum = parent.values;
        int stride = stripRows;
        int t0 = parent.at(parentRows[row], 0);
        int t1 = parent.at(parentRows[row + 1], 0);
        int t2 = parent.at(parentRows[row + 2], 0);
        int t3 = parent.at(parentRows[row + 3], 0);
        int s = at(firstBelow + row, firstBelow);
        for (int column = 0; column <= row; column++, s += stride) {
            int j = parentRows[column] * stride;
            sum[t0 + j] += child[s];
            sum[t1 + j] += child[s + 1];
            sum[t2 + j] += child[s + 2];
            sum[t3 + j] += child[s + 3];
        }
        int j1 = parentRows[row + 1] * stride;
        int j2 = parentRows[row + 2] * stride;
        sum[t1 + j1] += child[s + 1];
        sum[t2 + j1] += child[s + 2];
        sum[t3 + j1] += child[s + 3];
        sum[t2 + j2] += child[s + stride + 2];
        sum[t3 + j2] += child[s + stride + 3];
        sum[t3 + parentRows[row + 3] * stride] += child[s + 2 * stride + 3];
    }
}
