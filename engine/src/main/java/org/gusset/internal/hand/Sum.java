package org.gusset.internal.hand;

/** A sum that knows the size of its terms, so that what cancels comes out as zero and not as rounding. */
public final class Sum {
    /** A result this small a part of its terms is what some thousands of roundings could leave of zero. */
    private static final double CANCELLED = 1e-12;

    private double total;
    private double magnitude;

    public static double of(double... terms) {
        Sum sum = new Sum();
        for (double term : terms) {
            sum.add(term);
        }
        return sum.value();
    }

    /** The value, or zero if it is no more than the rounding of quantities of the given size. */
    public static double beside(double size, double value) {
        return Math.abs(value) <= CANCELLED * size ? 0 : value;
    }

    public void add(double term) {
        total += term;
        magnitude += Math.abs(term);
    }

    public double value() {
        return beside(magnitude, total);
    }

    /** The sum of the terms' absolute values. */
    public double magnitude() {
        return magnitude;
    }
}
