package org.gusset.internal.envelope.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.gusset.internal.polynomial.Polynomial;

/** Σ max(0, pᵢ(x)) of many polynomials. It is one polynomial between their roots, so a value costs a search, not a sum. */
final class PositiveParts {
    /** A term comes into the sum, or with a sign of −1 leaves it. */
    private record Change(double x, Polynomial term, int sign) {}

    private final double[] starts;
    private final int terms;
    /** The coefficients of the sum from each start on. */
    private final double[] sums;

    /** Of the polynomials times a sense, from 0 to the width. A stretch that stays within the noise is no part of it. */
    PositiveParts(List<Polynomial> polynomials, double[][] allRoots, int terms, int sense, double width, double noise) {
        this.terms = terms;
        double[] sum = new double[terms];
        List<Change> changes = new ArrayList<>();
        for (int index = 0; index < allRoots.length; index++) {
            Polynomial polynomial = polynomials.get(index);
            double[] roots = allRoots[index];
            boolean counted = false;
            for (int part = 0; part <= roots.length; part++) {
                double from = part == 0 ? 0 : roots[part - 1];
                double to = part == roots.length ? width : roots[part];
                boolean counts = isAbove(polynomial, sense, from, to, noise);
                if (counts && part == 0) {
                    add(sum, polynomial, sense);
                } else if (counts != counted) {
                    changes.add(new Change(from, polynomial, counts ? sense : -sense));
                }
                counted = counts;
            }
        }
        changes.sort(Comparator.comparingDouble(Change::x));
        starts = new double[changes.size() + 1];
        sums = Arrays.copyOf(sum, terms * starts.length);
        for (int index = 1; index < starts.length; index++) {
            Change change = changes.get(index - 1);
            add(sum, change.term(), change.sign());
            starts[index] = change.x();
            System.arraycopy(sum, 0, sums, index * terms, terms);
        }
    }

    /** Between two roots. Two places are read, since it may touch zero at one. */
    private static boolean isAbove(Polynomial polynomial, int sense, double from, double to, double noise) {
        return sense * (polynomial.at(from + 0.3 * (to - from)) + polynomial.at(from + 0.8 * (to - from))) > noise / 10;
    }

    private static void add(double[] sum, Polynomial term, int sign) {
        for (int power = 0; power <= term.degree(); power++) {
            sum[power] += sign * term.coefficient(power);
        }
    }

    double at(double x) {
        int found = Arrays.binarySearch(starts, x);
        int first = terms * Math.max(0, found >= 0 ? found : -found - 2);
        double value = 0;
        for (int at = first + terms - 1; at >= first; at--) {
            value = value * x + sums[at];
        }
        return value > 0 ? value : 0;
    }
}
