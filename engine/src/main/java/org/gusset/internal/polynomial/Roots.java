package org.gusset.internal.polynomial;

import java.util.Arrays;

/**
 * A polynomial is monotonic between the roots of its derivative, so each such stretch holds at most one root. Nothing
 * is divided by the leading coefficient, which may therefore be as small as it likes.
 */
final class Roots {

    private static final double[] NONE = {};

    private Roots() {}

    static double[] between(Polynomial p, double from, double to) {
        if (p.degree() == 0 || !(from < to) || staysClearOfZero(p, Math.max(-from, to))) {
            return NONE;
        }
        Polynomial slope = p.derivative();
        double[] turns = between(slope, from, to);
        double[] roots = new double[turns.length + 1];
        int found = 0;
        double left = from;
        int leftSign = sign(p, from);
        for (int i = 0; i <= turns.length; i++) {
            double right = i < turns.length ? turns[i] : to;
            int rightSign = sign(p, right);
            if (rightSign == 0) {
                continue;
            }
            if (leftSign == -rightSign) {
                roots[found++] = p.degree() <= 2
                        ? Math.max(left, Math.min(right, quadratic(p, rightSign)))
                        : refine(p, slope, left, right, rightSign);
            }
            left = right;
            leftSign = rightSign;
        }
        return found == roots.length ? roots : Arrays.copyOf(roots, found);
    }

    /** Whether the constant term outweighs all the others up to that distance, which spares most of the recursion. */
    private static boolean staysClearOfZero(Polynomial p, double reach) {
        double others = 0;
        for (int i = p.degree(); i > 0; i--) {
            others = (others + Math.abs(p.coefficient(i))) * reach;
        }
        return Math.abs(p.coefficient(0)) > others;
    }

    /** Zero within the error bound of Horner's rule, degree · ε · Σ|cᵢxⁱ|. */
    private static int sign(Polynomial p, double x) {
        double terms = 0;
        for (int i = p.degree(); i >= 0; i--) {
            terms = terms * Math.abs(x) + Math.abs(p.coefficient(i));
        }
        double value = p.at(x);
        return Math.abs(value) <= p.degree() * Math.ulp(1.0) * terms ? 0 : (int) Math.signum(value);
    }

    /** The root at which the slope has the given sign, by whichever form of the formula does not cancel. */
    private static double quadratic(Polynomial p, int direction) {
        if (p.degree() == 1) {
            return -p.coefficient(0) / p.coefficient(1);
        }
        double largest =
                Math.max(Math.abs(p.coefficient(2)), Math.max(Math.abs(p.coefficient(1)), Math.abs(p.coefficient(0))));
        double scale = Math.scalb(1.0, -Math.getExponent(largest)); // exact, and keeps b² in range
        double a = scale * p.coefficient(2);
        double b = scale * p.coefficient(1);
        double c = scale * p.coefficient(0);
        double slope = direction * Math.sqrt(Math.max(0, b * b - 4 * a * c));
        return b * direction > 0 ? -2 * c / (b + slope) : (slope - b) / (2 * a);
    }

    /** Newton's method, bisecting whenever a step leaves the bracket or fails to halve the one before it. */
    private static double refine(Polynomial p, Polynomial slope, double left, double right, int direction) {
        double x = left + (right - left) / 2;
        double lastStep = right - left;
        while (left < x && x < right) {
            double value = p.at(x);
            double next = x - value / slope.at(x);
            if (value == 0 || next == x) {
                break;
            }
            if (value * direction > 0) {
                right = x;
            } else {
                left = x;
            }
            if (!(left < next && next < right && Math.abs(next - x) <= lastStep / 2)) {
                next = left + (right - left) / 2;
            }
            lastStep = Math.abs(next - x);
            x = next;
        }
        return x;
    }
}
