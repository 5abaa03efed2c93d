package org.gusset.internal.stability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A dense upper-trapezoidal block of a QR factorisation. The row that leads in column i holds only the entries from
 * there on, so the rest of a front passes to its parent without being copied.
 */
final class QrFront {
    /** Entries are of order 1, so one this small is nothing, and its square would soon underflow. */
    private static final double NEGLIGIBLE = 1e-40;

    private final int[] columns;
    private final double[] @Nullable [] rows;

    private QrFront(int[] columns, double[] @Nullable [] rows) {
        this.columns = columns;
        this.rows = rows;
    }

    static QrFront of(SparseQr.Row row) {
        QrFront front = new QrFront(row.columns(), new double[row.columns().length][]);
        front.insert(row.values().clone());
        return front;
    }

    /** The triangular form of several fronts' rows together. The parts are used up. */
    static QrFront merging(List<QrFront> parts) {
        QrFront widest = Collections.max(parts, Comparator.comparingInt(part -> part.columns.length));
        int[] union = parts.stream()
                .flatMapToInt(part -> Arrays.stream(part.columns))
                .sorted()
                .distinct()
                .toArray();
        QrFront merged =
                union.length == widest.columns.length ? widest : new QrFront(union, new double[union.length][]);
        for (QrFront part : parts) {
            if (!part.equals(merged)) {
                merged.absorb(part);
            }
        }
        return merged;
    }

    int[] columns() {
        return columns;
    }

    /** Removes the rows that lead in the first columns, and returns them at the front's full width. */
    List<double[]> takeLeading(int count) {
        List<double[]> taken = new ArrayList<>();
        for (int lead = 0; lead < count; lead++) {
            double[] row = rows[lead];
            if (row != null) {
                double[] full = new double[columns.length];
                System.arraycopy(row, 0, full, lead, row.length);
                taken.add(full);
            }
        }
        return taken;
    }

    /** The front without its first columns and the rows that lead in them. */
    QrFront after(int count) {
        return new QrFront(
                Arrays.copyOfRange(columns, count, columns.length), Arrays.copyOfRange(rows, count, rows.length));
    }

    boolean isEmpty() {
        return Arrays.stream(rows).allMatch(Objects::isNull);
    }

    private void absorb(QrFront part) {
        int[] place = Arrays.stream(part.columns)
                .map(column -> Arrays.binarySearch(columns, column))
                .toArray();
        for (int lead = 0; lead < place.length; lead++) {
            double[] row = part.rows[lead];
            if (row != null) {
                double[] spread = new double[columns.length - place[lead]];
                for (int i = 0; i < row.length; i++) {
                    spread[place[lead + i] - place[lead]] = row[i];
                }
                insert(spread);
            }
        }
    }

    /** Rotates a row, aligned with the last columns, into the others until it leads in a column of its own or vanishes. */
    void insert(double[] row) {
        int offset = columns.length - row.length;
        for (int i = 0; i < row.length; i++) {
            if (Math.abs(row[i]) > NEGLIGIBLE) {
                double[] leader = rows[offset + i];
                if (leader == null) {
                    rows[offset + i] = i == 0 ? row : Arrays.copyOfRange(row, i, row.length);
                    return;
                }
                rotate(leader, row, i, 0);
            }
        }
    }

    /** The Givens rotation that zeroes {@code lower[shift + pivot]} against {@code upper[pivot]}. */
    static void rotate(double[] upper, double[] lower, int shift, int pivot) {
        double norm = Math.sqrt(upper[pivot] * upper[pivot] + lower[shift + pivot] * lower[shift + pivot]);
        if (norm <= NEGLIGIBLE) {
            return;
        }
        double cos = upper[pivot] / norm;
        double sin = lower[shift + pivot] / norm;
        for (int i = 0; i < upper.length; i++) {
            double above = upper[i];
            double below = lower[shift + i];
            upper[i] = cos * above + sin * below;
            lower[shift + i] = cos * below - sin * above;
        }
        lower[shift + pivot] = 0;
    }
}
