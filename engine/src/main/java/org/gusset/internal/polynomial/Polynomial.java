package org.gusset.internal.polynomial;

import java.util.Arrays;

/** An immutable polynomial c₀ + c₁x + c₂x² + … */
public final class Polynomial {

    private static final double[] NONE = {};

    public static final Polynomial ZERO = of();

    /** Ascending, and the last is not zero. */
    private final double[] coefficients;

    private Polynomial(double[] owned) {
        int length = owned.length;
        while (length > 0 && owned[length - 1] == 0) {
            length--;
        }
        coefficients = length == owned.length ? owned : length == 0 ? NONE : Arrays.copyOf(owned, length);
    }

    public static Polynomial of(double... ascending) {
        return new Polynomial(ascending.clone());
    }

    /** The highest power whose coefficient is not zero; 0 for every constant, zero included. */
    public int degree() {
        return Math.max(0, coefficients.length - 1);
    }

    /** Zero beyond the degree. */
    public double coefficient(int power) {
        return power < coefficients.length ? coefficients[power] : 0;
    }

    public double at(double x) {
        double value = 0;
        for (int i = coefficients.length - 1; i >= 0; i--) {
            value = value * x + coefficients[i];
        }
        return value;
    }

    public Polynomial plus(Polynomial other) {
        if (coefficients.length + other.coefficients.length == 0) {
            return this;
        }
        double[] sum = new double[Math.max(coefficients.length, other.coefficients.length)];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = coefficient(i) + other.coefficient(i);
        }
        return new Polynomial(sum);
    }

    /** This plus {@code constant + slope·x}. */
    Polynomial plusLine(double constant, double slope) {
        double[] sum = new double[Math.max(coefficients.length, slope == 0 ? 1 : 2)];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = coefficient(i) + (i == 0 ? constant : i == 1 ? slope : 0);
        }
        return new Polynomial(sum);
    }

    public Polynomial times(double factor) {
        if (coefficients.length == 0) {
            return this;
        }
        double[] scaled = new double[coefficients.length];
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] = factor * coefficients[i];
        }
        return new Polynomial(scaled);
    }

    public Polynomial times(Polynomial other) {
        double[] product = new double[degree() + other.degree() + 1];
        for (int i = 0; i < coefficients.length; i++) {
            for (int j = 0; j < other.coefficients.length; j++) {
                product[i + j] += coefficients[i] * other.coefficients[j];
            }
        }
        return new Polynomial(product);
    }

    /** The same without the highest terms that are below the rounding of the largest, from 0 to {@code width}. */
    Polynomial trimmed(double width) {
        int kept = 0;
        double largest = 0;
        double power = 1;
        for (int i = 0; i < coefficients.length; i++, power *= width) {
            double term = Math.abs(coefficients[i]) * power;
            largest = Math.max(largest, term);
            kept = term < 1e-18 * largest ? kept : i + 1;
        }
        return kept == coefficients.length ? this : new Polynomial(Arrays.copyOf(coefficients, kept));
    }

    public Polynomial derivative() {
        double[] slope = new double[degree()];
        for (int i = 0; i < slope.length; i++) {
            slope[i] = (i + 1) * coefficients[i + 1];
        }
        return new Polynomial(slope);
    }

    /** The integral that is zero at x = 0. */
    public Polynomial integral() {
        return integral(0);
    }

    /** The integral that has this value at x = 0. */
    Polynomial integral(double start) {
        double[] integral = new double[coefficients.length + 1];
        integral[0] = start + 0.0;
        for (int i = 0; i < coefficients.length; i++) {
            integral[i + 1] = coefficients[i] / (i + 1);
        }
        return new Polynomial(integral);
    }

    /** p(x + a), by repeated synthetic division. */
    public Polynomial shifted(double a) {
        if (a == 0 || degree() == 0) {
            return this;
        }
        double[] shifted = coefficients.clone();
        for (int done = 0; done < shifted.length - 1; done++) {
            for (int i = shifted.length - 2; i >= done; i--) {
                shifted[i] += a * shifted[i + 1];
            }
        }
        return new Polynomial(shifted);
    }

    /** The same on [0, width], in the variable that runs from −1 to 1 over it. */
    public Polynomial centred(double width) {
        double[] scaled = shifted(width / 2).coefficients.clone();
        double power = 1;
        for (int i = 0; i < scaled.length; i++, power *= width / 2) {
            scaled[i] *= power;
        }
        return new Polynomial(scaled);
    }

    /** An upper bound of −p″ on [0, width], which is exact up to cubics. */
    public double concavity(double width) {
        if (degree() <= 2) {
            return -2 * coefficient(2);
        }
        Polynomial bend = derivative().derivative().centred(width);
        double bound = -bend.coefficient(0);
        for (int power = 1; power <= bend.degree(); power++) {
            bound += Math.abs(bend.coefficient(power));
        }
        return bound;
    }

    /** p(width − x). */
    Polynomial reversed(double width) {
        double[] mirrored = shifted(width).coefficients.clone();
        for (int i = 1; i < mirrored.length; i += 2) {
            mirrored[i] = -mirrored[i];
        }
        return new Polynomial(mirrored);
    }

    /**
     * The places strictly between {@code from} and {@code to} where the sign changes, ascending. A value lost in the
     * rounding of its own evaluation counts as zero, so touching the axis, or meeting it at an end, gives no root.
     */
    public double[] roots(double from, double to) {
        return Roots.between(this, from, to);
    }

    @Override
    public String toString() {
        return Arrays.toString(coefficients);
    }
}
