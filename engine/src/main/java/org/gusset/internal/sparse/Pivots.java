package org.gusset.internal.sparse;

import org.gusset.AnalysisException;

/**
 * Keeps a Cholesky factor positive definite when rounding has eaten its pivots. A lost pivot is replaced, which changes
 * the matrix in one entry and costs the caller's refinement about one step. If that does not contain the damage, the
 * factoring is repeated with a slightly larger diagonal.
 */
public final class Pivots {
    /** A pivot below this share of its column's diagonal entry is rounding error. */
    private static final double NOISE = 1e-15;

    /** A pivot this far below zero, by the same measure, is not rounding error but the effect of an earlier bad pivot. */
    private static final double BREAKDOWN = 1e-10;

    /** A matrix that needs more than this share added to its diagonal is not positive definite to within rounding. */
    private static final double LARGEST_SHIFT = 1e-4;

    private final double[] diagonal;
    private final double shift;
    private volatile boolean brokenDown;

    public Pivots(int columns, double shift) {
        diagonal = new double[columns];
        this.shift = shift;
    }

    /** The share of the diagonal to add after {@code shift} proved too little: in small steps while it is like rounding. */
    public static double nextShift(double shift) {
        if (shift > LARGEST_SHIFT) {
            throw new AnalysisException("the stiffness matrix is not positive definite, even to within rounding");
        }
        return Math.max(Math.ulp(1.0), (shift < 10 * NOISE ? 4 : 100) * shift);
    }

    /** Notes a column's diagonal entry, and returns the value to factor in its place. */
    public double shifted(int column, double entry) {
        diagonal[column] = entry;
        return entry + shift * entry;
    }

    public double repair(int column, double pivot) {
        double floor = NOISE * diagonal[column];
        if (pivot > floor) {
            return pivot;
        }
        if (!(pivot > -BREAKDOWN * diagonal[column])) {
            brokenDown = true;
        }
        return Math.max(-pivot, floor);
    }

    public boolean brokenDown() {
        return brokenDown;
    }
}
