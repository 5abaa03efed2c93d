package org.gusset.internal.envelope.source;

import java.util.List;
import org.gusset.internal.polynomial.Polynomial;

/** What each of a pattern's units does to a gauge on one piece of an element, in one array, since a frame has very many. */
final class UnitReadings {
    /** The most that the units can add in one sense, and a bound on how sharply that curves downward. */
    record Worst(PositiveParts sum, double curvature) {}

    private final int terms;
    /** The coefficients of each unit in turn. */
    private final double[] coefficients;

    private final Worst greatest;
    private final Worst least;

    UnitReadings(List<Polynomial> readings, double width, double noise) {
        int degree = 0;
        double downward = 0;
        double upward = 0;
        double[][] roots = new double[readings.size()][];
        for (int unit = 0; unit < roots.length; unit++) {
            Polynomial reading = readings.get(unit);
            roots[unit] = reading.roots(0, width);
            degree = Math.max(degree, reading.degree());
            if (reading.degree() >= 2) {
                downward += Math.max(0, reading.concavity(width));
                upward += Math.max(0, reading.times(-1).concavity(width));
            }
        }
        terms = degree + 1;
        coefficients = new double[terms * roots.length];
        for (int unit = 0; unit < roots.length; unit++) {
            for (int power = 0; power < terms; power++) {
                coefficients[unit * terms + power] = readings.get(unit).coefficient(power);
            }
        }
        greatest = new Worst(new PositiveParts(readings, roots, terms, 1, width, noise), downward);
        least = new Worst(new PositiveParts(readings, roots, terms, -1, width, noise), upward);
    }

    Worst worst(int sense) {
        return sense > 0 ? greatest : least;
    }

    /** By the distance from the piece's start. */
    double at(int unit, double x) {
        double value = 0;
        for (int index = (unit + 1) * terms - 1; index >= unit * terms; index--) {
            value = value * x + coefficients[index];
        }
        return value;
    }
}
