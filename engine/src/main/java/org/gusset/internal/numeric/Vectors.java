package org.gusset.internal.numeric;

import java.util.function.IntToDoubleFunction;

/** Arithmetic on plain arrays. */
public final class Vectors {
    private Vectors() {}

    /** Four sums side by side, since one would wait on each addition. */
    public static double dot(double[] first, double[] second) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int i = 0;
        for (; i + 3 < first.length; i += 4) {
            a += first[i] * second[i];
            b += first[i + 1] * second[i + 1];
            c += first[i + 2] * second[i + 2];
            d += first[i + 3] * second[i + 3];
        }
        for (; i < first.length; i++) {
            a += first[i] * second[i];
        }
        return (a + b) + (c + d);
    }

    /** Adds a multiple of {@code term} to {@code sum}. */
    public static void add(double[] sum, double factor, double[] term) {
        add(sum, factor, term, 0, sum.length);
    }

    /** The same for the entries from {@code from} up to {@code to}. */
    public static void add(double[] sum, double factor, double[] term, int from, int to) {
        for (int i = from; i < to; i++) {
            sum[i] += factor * term[i];
        }
    }

    /** Entry by entry. */
    public static double[] product(double[] first, double[] second) {
        double[] product = new double[first.length];
        for (int i = 0; i < product.length; i++) {
            product[i] = first[i] * second[i];
        }
        return product;
    }

    public static void scale(double[] vector, double factor) {
        for (int i = 0; i < vector.length; i++) {
            vector[i] *= factor;
        }
    }

    /** The first of the numbers from 0 up to {@code count} that has the greatest measure. */
    public static int placeOfGreatest(int count, IntToDoubleFunction measure) {
        int found = 0;
        double most = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < count; i++) {
            double value = measure.applyAsDouble(i);
            if (value > most) {
                most = value;
                found = i;
            }
        }
        return found;
    }

    /** The largest magnitude. */
    public static double largest(double[] vector) {
        double largest = 0;
        for (double entry : vector) {
            largest = Math.max(largest, Math.abs(entry));
        }
        return largest;
    }
}
