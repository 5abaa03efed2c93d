package org.gusset.internal.sparse.cholesky;

/**
 * One supernode's columns of L, within a larger array. Rows go in groups of four, and a group is stored column by
 * column, which is the order that both the kernels and the solves read. The triangle comes first, padded to whole
 * groups, with the reciprocal of each diagonal entry in its place.
 */
final class Panel {
    static final int GROUP = 4;

    final double[] values;
    final int columns;
    private final int offset;

    Panel(double[] values, int offset, int columns) {
        this.values = values;
        this.offset = offset;
        this.columns = columns;
    }

    static int padded(int count) {
        return (count + GROUP - 1) & -GROUP;
    }

    static long size(int columns, int rowsBelow) {
        long side = padded(columns);
        return side * (side + GROUP) / 2 + (long) padded(rowsBelow) * columns;
    }

    /** Where the group that begins with this row of the front is stored. */
    int group(int row) {
        int side = Math.min(row, padded(columns));
        return offset + side / 2 * (side + GROUP) + (row - side) * columns;
    }

    /** This panel's part of x ← L⁻¹x. Its columns are x[first…], and the rows below are x[rows[from…to)]. */
    void forward(double[] x, int first, int[] rows, int from, int to) {
        double[] l = values;
        int side = padded(columns);
        int at = offset;
        for (int row = 0; row < side + to - from; row += GROUP) {
            int width = Math.min(row, columns);
            double s0 = 0;
            double s1 = 0;
            double s2 = 0;
            double s3 = 0;
            for (int j = 0; j < width; j++) {
                double xj = x[first + j];
                s0 += l[at + 4 * j] * xj;
                s1 += l[at + 4 * j + 1] * xj;
                s2 += l[at + 4 * j + 2] * xj;
                s3 += l[at + 4 * j + 3] * xj;
            }
            at += GROUP * width;
            if (row < side) {
                int i = first + row;
                int left = columns - row;
                double x0 = (x[i] - s0) * l[at];
                x[i] = x0;
                if (left > 1) {
                    double x1 = (x[i + 1] - s1 - l[at + 1] * x0) * l[at + 5];
                    x[i + 1] = x1;
                    if (left > 2) {
                        x[i + 2] = (x[i + 2] - s2 - l[at + 2] * x0 - l[at + 6] * x1) * l[at + 10];
                    }
                    if (left > 3) {
                        x[i + 3] =
                                (x[i + 3] - s3 - l[at + 3] * x0 - l[at + 7] * x1 - l[at + 11] * x[i + 2]) * l[at + 15];
                    }
                }
                at += GROUP * GROUP;
            } else {
                int i = from + row - side;
                x[rows[i]] -= s0;
                x[rows[i + 1]] -= s1;
                x[rows[i + 2]] -= s2;
                x[rows[i + 3]] -= s3;
            }
        }
    }

    /** This panel's part of x ← L⁻ᵀx. */
    void backward(double[] x, int first, int[] rows, int from, int to) {
        double[] l = values;
        int side = padded(columns);
        for (int row = side + to - from - GROUP; row >= 0; row -= GROUP) {
            int at = group(row);
            int width = Math.min(row, columns);
            double x0;
            double x1 = 0;
            double x2 = 0;
            double x3 = 0;
            if (row < side) {
                int i = first + row;
                int left = columns - row;
                int d = at + GROUP * row;
                if (left > 3) {
                    x3 = x[i + 3] * l[d + 15];
                    x[i + 3] = x3;
                }
                if (left > 2) {
                    x2 = (x[i + 2] - l[d + 11] * x3) * l[d + 10];
                    x[i + 2] = x2;
                }
                if (left > 1) {
                    x1 = (x[i + 1] - l[d + 7] * x3 - l[d + 6] * x2) * l[d + 5];
                    x[i + 1] = x1;
                }
                x0 = (x[i] - l[d + 3] * x3 - l[d + 2] * x2 - l[d + 1] * x1) * l[d];
                x[i] = x0;
            } else {
                int i = from + row - side;
                x0 = x[rows[i]];
                x1 = x[rows[i + 1]];
                x2 = x[rows[i + 2]];
                x3 = x[rows[i + 3]];
            }
            for (int j = width - 1; j >= 0; j--) {
                int p = at + 4 * j;
                x[first + j] -= (l[p] * x0 + l[p + 1] * x1) + (l[p + 2] * x2 + l[p + 3] * x3);
            }
        }
    }
}
