package org.gusset.internal.stability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The R of a multifrontal QR factorisation that reveals rank, after Heath: a column with nothing left in it depends on
 * those before it, and gets no row. Columns are eliminated a group at a time, with pivoting inside the group.
 */
final class SparseQr {

    /** A sparse row, by ascending column. It has every column of each group that it touches. */
    static final class Row {
        private final int[] columns;
        private final double[] values;

        private Row(int[] columns, double[] values) {
            this.columns = columns;
            this.values = values;
        }

        static Row joining(int[] first, double[] onFirst, int[] second, double[] onSecond) {
            int[] columns = Arrays.copyOf(first, first.length + second.length);
            double[] values = Arrays.copyOf(onFirst, columns.length);
            System.arraycopy(second, 0, columns, first.length, second.length);
            System.arraycopy(onSecond, 0, values, first.length, second.length);
            return new Row(columns, values);
        }

        int[] columns() {
            return columns;
        }

        double[] values() {
            return values;
        }
    }

    /** A row of R, and the position in it of the diagonal. */
    private record Pivot(Row row, int position) {}

    private final List<Pivot> pivots = new ArrayList<>();
    private final BitSet independent = new BitSet();
    /** The fronts that wait for each group, by the group's first column. */
    private final Map<Integer, List<QrFront>> waiting = new HashMap<>();

    /**
     * @param tolerance for each group, the norm at or below which a column has nothing left
     * @param dependent columns already known to depend on the others
     */
    SparseQr(List<Row> rows, int[] groupStart, double[] tolerance, BitSet dependent) {
        rows.forEach(row -> hold(QrFront.of(row)));
        for (int group = 0; group < tolerance.length; group++) {
            List<QrFront> parts = waiting.remove(groupStart[group]);
            if (parts != null) {
                eliminate(
                        QrFront.merging(parts), groupStart[group + 1] - groupStart[group], tolerance[group], dependent);
            }
        }
    }

    private void hold(QrFront front) {
        if (!front.isEmpty()) {
            waiting.computeIfAbsent(front.columns()[0], column -> new ArrayList<>())
                    .add(front);
        }
    }

    private void eliminate(QrFront front, int width, double tolerance, BitSet dependent) {
        int[] columns = front.columns();
        List<double[]> rows = front.takeLeading(width);
        while (!rows.isEmpty()) {
            int best = -1;
            double bestNorm = tolerance * tolerance;
            for (int position = 0; position < width; position++) {
                double norm = squaredNorm(rows, position);
                if (norm > bestNorm && !dependent.get(columns[position]) && !independent.get(columns[position])) {
                    best = position;
                    bestNorm = norm;
                }
            }
            if (best < 0) {
                break;
            }
            double[] leader = rows.remove(0);
            for (double[] row : rows) {
                QrFront.rotate(leader, row, 0, best);
            }
            pivots.add(new Pivot(new Row(columns, leader), best));
            independent.set(columns[best]);
        }
        QrFront rest = front.after(width);
        rows.forEach(row -> rest.insert(Arrays.copyOfRange(row, width, row.length)));
        hold(rest);
    }

    private static double squaredNorm(List<double[]> rows, int position) {
        double sum = 0;
        for (double[] row : rows) {
            sum += row[position] * row[position];
        }
        return sum;
    }

    int rank() {
        return pivots.size();
    }

    boolean isIndependent(int column) {
        return independent.get(column);
    }

    /** Solves R·x = b in place for the independent columns. The others' entries are given values of x. */
    void solve(double[] vector) {
        for (int i = pivots.size() - 1; i >= 0; i--) {
            Row row = pivots.get(i).row();
            int diagonal = pivots.get(i).position();
            double sum = vector[row.columns[diagonal]];
            for (int j = 0; j < row.columns.length; j++) {
                sum -= j == diagonal ? 0 : row.values[j] * vector[row.columns[j]];
            }
            vector[row.columns[diagonal]] = sum / row.values[diagonal];
        }
    }

    /** Solves Rᵀ·x = b in place for the independent columns. The others' entries are ignored, and stay as they are. */
    void solveTransposed(double[] vector) {
        for (Pivot pivot : pivots) {
            Row row = pivot.row();
            double solved = vector[row.columns[pivot.position()]] / row.values[pivot.position()];
            for (int j = 0; j < row.columns.length; j++) {
                vector[row.columns[j]] -= independent.get(row.columns[j]) ? row.values[j] * solved : 0;
            }
            vector[row.columns[pivot.position()]] = solved;
        }
    }
}
