package org.gusset.internal.numeric;

import java.util.List;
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

    /** The vector's product with each of the others, found four at a time so that it is read less often. */
    public static double[] dots(double[] vector, List<double[]> others) {
        double[] products = new double[others.size()];
        int done = 0;
        for (; done + 3 < products.length; done += 4) {
            dotFour(vector, others, done, products);
        }
        for (; done < products.length; done++) {
            products[done] = dot(vector, others.get(done));
        }
        return products;
    }

    private static void dotFour(double[] vector, List<double[]> others, int first, double[] products) {
        double[] a = others.get(first);
        double[] b = others.get(first + 1);
        double[] c = others.get(first + 2);
        double[] d = others.get(first + 3);
        double withA = 0;
        double withB = 0;
        double withC = 0;
        double withD = 0;
        for (int i = 0; i < vector.length; i++) {
            double entry = vector[i];
            withA += entry * a[i];
            withB += entry * b[i];
            withC += entry * c[i];
            withD += entry * d[i];
        }
        products[first] = withA;
        products[first + 1] = withB;
        products[first + 2] = withC;
        products[first + 3] = withD;
    }

    /** Adds a multiple of {@code term} to {@code sum}. */
    public static void add(double[] sum, double factor, double[] term) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * term[i];
        }
    }

    /** Adds a multiple of each term. They go in four at a time, so that the sum is read and written less often. */
    public static void add(double[] sum, double[] factors, List<double[]> terms) {
        int done = 0;
        for (; done + 3 < factors.length; done += 4) {
            addFour(sum, factors, terms, done);
        }
        for (; done < factors.length; done++) {
            add(sum, factors[done], terms.get(done));
        }
    }

    private static void addFour(double[] sum, double[] factors, List<double[]> terms, int first) {
        double[] a = terms.get(first);
        double[] b = terms.get(first + 1);
        double[] c = terms.get(first + 2);
        double[] d = terms.get(first + 3);
        double ofA = factors[first];
        double ofB = factors[first + 1];
        double ofC = factors[first + 2];
        double ofD = factors[first + 3];
        for (int i = 0; i < sum.length; i++) {
            sum[i] += (ofA * a[i] + ofB * b[i]) + (ofC * c[i] + ofD * d[i]);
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
