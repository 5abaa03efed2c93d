package org.gusset.internal.geometry;

import java.util.stream.DoubleStream;

/** The area between two sides, ∫ |z₁ − z₂| dy. It is integrated exactly between the heights at which they may cross. */
final class Gap {

    private Gap() {}

    static double area(Side first, Side second, double from, double to) {
        if (first instanceof Side.Arc arc) {
            return beside(arc, second, from, to);
        }
        if (second instanceof Side.Arc arc) {
            return beside(arc, first, from, to);
        }
        return meanMagnitude(first.at(from) - second.at(from), first.at(to) - second.at(to)) * (to - from);
    }

    /** The mean of |f| for a linear f that runs from a to b. */
    private static double meanMagnitude(double a, double b) {
        return a * b >= 0 ? Math.abs(a + b) / 2 : (a * a + b * b) / (2 * Math.abs(a - b));
    }

    private static double beside(Side.Arc arc, Side other, double from, double to) {
        double[] cuts = DoubleStream.concat(
                        crossings(arc, other).filter(y -> from < y && y < to), DoubleStream.of(from, to))
                .sorted()
                .toArray();
        double area = 0;
        for (int i = 1; i < cuts.length; i++) {
            area += Math.abs(arc.moment(0, cuts[i - 1], cuts[i]) - other.moment(0, cuts[i - 1], cuts[i]));
        }
        return area;
    }

    /** Where the arc's whole circle meets the other side's line or circle; NaN where it does not. */
    private static DoubleStream crossings(Side.Arc arc, Side other) {
        if (other instanceof Side.Arc circle) {
            // Two circles meet on their radical axis.
            double dz = circle.zCentre() - arc.zCentre();
            double dy = circle.yCentre() - arc.yCentre();
            double radii = (arc.radius() - circle.radius()) * (arc.radius() + circle.radius());
            return chordEnds(arc, dz, dy, (dz * dz + dy * dy + radii) / 2);
        }
        double middle = (other.bottom() + other.top()) / 2;
        double slope = other.slope(middle);
        return chordEnds(arc, 1, -slope, other.at(middle) - arc.zCentre() - slope * (middle - arc.yCentre()));
    }

    /** The heights at which the circle meets the line a·z + b·y = c, with z and y measured from its centre. */
    private static DoubleStream chordEnds(Side.Arc arc, double a, double b, double c) {
        double norm = Math.hypot(a, b);
        double distance = c / norm;
        double foot = arc.yCentre() + distance * b / norm;
        double rise = Math.sqrt((arc.radius() - distance) * (arc.radius() + distance)) * a / norm;
        return DoubleStream.of(foot - rise, foot + rise);
    }
}
