package org.gusset.internal.numeric;

/** A sum kept to twice a double's precision, as a rounded value and what rounding left out of it. */
public final class DoubleDouble {
    /** 2^27 + 1, which splits a double into two halves whose products are exact (Dekker). */
    private static final double SPLITTER = 134_217_729;

    private double high;
    private double low;

    public DoubleDouble clear() {
        high = 0;
        low = 0;
        return this;
    }

    public DoubleDouble add(double term) {
        double sum = high + term;
        low += sumError(high, term, sum);
        high = sum;
        return this;
    }

    /** Adds (a + aLow)·(b + bLow). */
    public DoubleDouble addProduct(double a, double aLow, double b, double bLow) {
        double product = a * b;
        low += productError(a, b, product) + a * bLow + aLow * b;
        return add(product);
    }

    public double high() {
        return high;
    }

    public double low() {
        return low;
    }

    public double value() {
        return high + low;
    }

    /** Exactly a + b − sum, where sum is their rounded sum (Knuth). */
    public static double sumError(double a, double b, double sum) {
        double fromB = sum - a;
        return (a - (sum - fromB)) + (b - fromB);
    }

    /** Exactly a·b − product. Math.fma would do, but is hundreds of times slower where the processor lacks it. */
    private static double productError(double a, double b, double product) {
        double aHigh = SPLITTER * a - (SPLITTER * a - a);
        double bHigh = SPLITTER * b - (SPLITTER * b - b);
        double aRest = a - aHigh;
        double bRest = b - bHigh;
        return ((aHigh * bHigh - product) + aHigh * bRest + aRest * bHigh) + aRest * bRest;
    }
}
