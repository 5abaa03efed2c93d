package org.gusset.internal.sparse.iterative;

import org.gusset.internal.sparse.Permutations;
import org.gusset.internal.sparse.SymmetricMatrix;

/** One triangle of a reordered symmetric matrix in compressed columns, with the diagonal apart and zeros left out. */
final class Triangle {
    final double[] diagonal;

    /** A column's entries lie from {@code start[column]} up to {@code start[column + 1]}, in no particular order. */
    final int[] start;

    final int[] rows;
    final double[] values;

    /** The lower triangle, with the unknowns in the given order. */
    Triangle(SymmetricMatrix matrix, int[] unknowns) {
        int size = unknowns.length;
        int[] position = Permutations.inverse(unknowns);
        diagonal = new double[size];
        start = new int[size + 1];
        matrix.forEachLower((row, column, value) -> {
            if (row == column) {
                diagonal[position[row]] = value;
            } else if (value != 0) {
                start[Math.min(position[row], position[column])]++;
            }
        });
        for (int column = 0; column < size; column++) {
            start[column + 1] += start[column];
        }
        rows = new int[start[size]];
        values = new double[rows.length];
        matrix.forEachLower((row, column, value) -> {
            if (row != column && value != 0) {
                int at = --start[Math.min(position[row], position[column])];
                rows[at] = Math.max(position[row], position[column]);
                values[at] = value;
            }
        });
    }

    int size() {
        return diagonal.length;
    }

    /** y += α·A·x, for the whole symmetric matrix A. */
    void multiplyAdd(double alpha, double[] x, double[] y) {
        for (int column = 0; column < diagonal.length; column++) {
            double scaled = alpha * x[column];
            double sum = diagonal[column] * x[column];
            for (int at = start[column]; at < start[column + 1]; at++) {
                y[rows[at]] += values[at] * scaled;
                sum += values[at] * x[rows[at]];
            }
            y[column] += alpha * sum;
        }
    }
}
