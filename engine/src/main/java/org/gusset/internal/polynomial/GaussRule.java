package org.gusset.internal.polynomial;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.gusset.internal.numeric.Lazy;
import org.gusset.internal.numeric.Vectors;

/** Gauss–Legendre quadrature on [0, 1], and the polynomials that interpolate at its points. */
public final class GaussRule {
    private static final Map<Integer, GaussRule> RULES = new ConcurrentHashMap<>();

    private final double[] points;
    private final double[] weights;
    /** Entry [k][j] is the k-th Legendre polynomial at point j. */
    private final double[][] legendreAtPoints;

    private final Polynomial[] legendre;
    private final Lazy<double[][]> integrals = new Lazy<>(this::findIntegrals);

    private GaussRule(int order) {
        points = new double[order];
        weights = new double[order];
        legendreAtPoints = new double[order][order];
        for (int j = 0; j < order; j++) {
            double x = -Math.cos(Math.PI * (j + 0.75) / (order + 0.5));
            for (int newtonStep = 0; newtonStep < 8; newtonStep++) {
                x -= legendre(order, x) / slope(order, x);
            }
            points[j] = (x + 1) / 2;
            weights[j] = 1 / ((1 - x * x) * slope(order, x) * slope(order, x));
            for (int k = 0; k < order; k++) {
                legendreAtPoints[k][j] = legendre(k, x);
            }
        }
        legendre = new Polynomial[order];
        for (int k = 0; k < order; k++) {
            Polynomial raised = k == 0
                    ? Polynomial.of(1)
                    : legendre[k - 1].times(Polynomial.of(-1, 2)).times((2.0 * k - 1) / k);
            legendre[k] = k < 2 ? raised : raised.plus(legendre[k - 2].times((1.0 - k) / k));
        }
    }

    public static GaussRule of(int order) {
        return RULES.computeIfAbsent(order, GaussRule::new);
    }

    public int order() {
        return points.length;
    }

    public double point(int index) {
        return points[index];
    }

    public double weight(int index) {
        return weights[index];
    }

    /** The coefficient of one Legendre polynomial in the series through the given values at the points. */
    double amplitude(double[] values, int degree) {
        double amplitude = 0;
        for (int j = 0; j < points.length; j++) {
            amplitude += (2 * degree + 1) * weights[j] * legendreAtPoints[degree][j] * values[j];
        }
        return amplitude;
    }

    /** Entry [i][j] is the integral, from 0 to point i of the next rule, of the polynomial that is 1 at point j alone. */
    public double[][] integrals() {
        return integrals.get();
    }

    private double[][] findIntegrals() {
        double[] targets = of(points.length + 1).points;
        double[][] found = new double[targets.length][points.length];
        for (int i = 0; i < targets.length; i++) {
            double x = 2 * targets[i] - 1;
            for (int k = 0; k < points.length; k++) {
                // (2k + 1)·∫P(k) = P(k + 1) − P(k − 1)
                double integral = k == 0 ? targets[i] : (legendre(k + 1, x) - legendre(k - 1, x)) / 2;
                for (int j = 0; j < points.length; j++) {
                    found[i][j] += weights[j] * legendreAtPoints[k][j] * integral;
                }
            }
        }
        return found;
    }

    /** The polynomial on [0, width] with the given values at the points. Legendre's series keeps its terms small. */
    public Polynomial through(double[] values, double width) {
        double[] coefficients = new double[points.length];
        double largest = Vectors.largest(values);
        for (int k = 0; k < points.length; k++) {
            double amplitude = amplitude(values, k);
            // A term that is only rounding would still have huge coefficients.
            for (int power = 0; power <= k && Math.abs(amplitude) > 1e-14 * largest; power++) {
                coefficients[power] += amplitude * legendre[k].coefficient(power);
            }
        }
        double scale = 1;
        for (int power = 0; power < coefficients.length; power++) {
            coefficients[power] *= scale;
            scale /= width;
        }
        return Polynomial.of(coefficients);
    }

    private static double legendre(int degree, double x) {
        double before = 0;
        double value = 1;
        for (int k = 1; k <= degree; k++) {
            double next = ((2 * k - 1) * x * value - (k - 1) * before) / k;
            before = value;
            value = next;
        }
        return value;
    }

    private static double slope(int degree, double x) {
        return degree * (x * legendre(degree, x) - legendre(degree - 1, x)) / (x * x - 1);
    }
}
