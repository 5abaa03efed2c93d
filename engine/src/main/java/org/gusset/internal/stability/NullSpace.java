package org.gusset.internal.stability;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The null space of a sparse matrix with entries of order 1. A QR factorisation can hide a dependent column behind a
 * fair pivot, as when a lever magnifies the motion, so inverse iteration checks the columns that it keeps.
 */
final class NullSpace {
    /** A singular value below this is rounding. That of a stable 100,000-panel truss is still about 1e-10. */
    private static final double SINGULAR = 1e-13;
    /** A null vector stands out from all others by many orders, so inverse iteration finds it at once. */
    private static final int INVERSE_ITERATIONS = 2;

    private final int columns;
    private final SparseQr factor;

    NullSpace(List<SparseQr.Row> rows, int[] groupStart, double[] tolerance) {
        columns = groupStart[groupStart.length - 1];
        BitSet dependent = new BitSet();
        SparseQr trial = new SparseQr(rows, groupStart, tolerance, dependent);
        for (int hidden = hiddenDependence(trial, columns); hidden >= 0; hidden = hiddenDependence(trial, columns)) {
            dependent.set(hidden);
            trial = new SparseQr(rows, groupStart, tolerance, dependent);
        }
        factor = trial;
    }

    int dimension() {
        return columns - factor.rank();
    }

    /** The null vector in which the first dependent column is 1 and the others are 0. */
    double[] example() {
        double[] vector = new double[columns];
        vector[
                IntStream.range(0, columns)
                        .filter(column -> !factor.isIndependent(column))
                        .findFirst()
                        .orElseThrow()] = 1;
        factor.solve(vector);
        return vector;
    }

    /** The column that moves most in a null vector of the kept columns, or −1 if they have none. */
    private static int hiddenDependence(SparseQr factor, int columns) {
        if (factor.rank() == 0) {
            return -1;
        }
        SplittableRandom random = new SplittableRandom(1);
        double[] vector = new double[columns];
        Arrays.setAll(vector, column -> factor.isIndependent(column) ? random.nextDouble(-1, 1) : 0);
        for (int iteration = 0; iteration < INVERSE_ITERATIONS; iteration++) {
            factor.solveTransposed(vector);
            factor.solve(vector);
            int largest = largest(vector);
            double growth = Math.abs(vector[largest]);
            if (!(growth < 1 / (SINGULAR * SINGULAR))) {
                return largest;
            }
            Arrays.setAll(vector, column -> vector[column] / growth);
        }
        return -1;
    }

    /** The place of the largest entry, or of one that has overflowed. */
    private static int largest(double[] vector) {
        int largest = 0;
        for (int i = 1; i < vector.length; i++) {
            if (Double.compare(Math.abs(vector[i]), Math.abs(vector[largest])) > 0) {
                largest = i;
            }
        }
        return largest;
    }
}
