package org.gusset.internal.geometry;

import java.util.Optional;

/** A stretch of a figure's boundary as a function z(y). The figure's width is the sum of outward · z over its sides. */
public sealed interface Side {

    double bottom();

    double top();

    /** 1 where the figure lies to the left of this side, −1 where it lies to the right. */
    int outward();

    double at(double y);

    /** dz/dy. */
    double slope(double y);

    /** The integral of z · y^power dy, for a power of 0, 1 or 2. */
    double moment(int power, double from, double to);

    /** Simpson's rule, which is exact for a straight z: the integrand is at most cubic. */
    private static double straightMoment(int power, double from, double to, double zFrom, double zTo) {
        double middle = 2 * (zFrom + zTo) * Math.pow((from + to) / 2, power);
        return (to - from) / 6 * (zFrom * Math.pow(from, power) + middle + zTo * Math.pow(to, power));
    }

    /** A straight edge. */
    record Line(double bottom, double top, double zBottom, double zTop, int outward) implements Side {

        /** An edge of a counter-clockwise boundary; empty if it is horizontal. */
        static Optional<Side> between(double zFrom, double yFrom, double zTo, double yTo) {
            if (yFrom == yTo) {
                return Optional.empty();
            }
            return Optional.of(
                    yFrom < yTo ? new Line(yFrom, yTo, zFrom, zTo, 1) : new Line(yTo, yFrom, zTo, zFrom, -1));
        }

        @Override
        public double at(double y) {
            return zBottom + (zTop - zBottom) * ((y - bottom) / (top - bottom));
        }

        @Override
        public double slope(double y) {
            return (zTop - zBottom) / (top - bottom);
        }

        @Override
        public double moment(int power, double from, double to) {
            return straightMoment(power, from, to, at(from), at(to));
        }
    }

    /**
     * Part of the left (half −1) or right (half 1) half of a circle. The circle is known by its lowest and highest
     * points, so that its chord is exactly zero there.
     */
    record Arc(double bottom, double top, double circleBottom, double circleTop, double zCentre, int half, int outward)
            implements Side {

        double yCentre() {
            return (circleBottom + circleTop) / 2;
        }

        double radius() {
            return (circleTop - circleBottom) / 2;
        }

        @Override
        public double at(double y) {
            return zCentre + half * halfChord(y);
        }

        @Override
        public double slope(double y) {
            return half * (yCentre() - y) / halfChord(y);
        }

        @Override
        public double moment(int power, double from, double to) {
            return straightMoment(power, from, to, zCentre, zCentre)
                    + half * (primitive(power, to) - primitive(power, from));
        }

        private double halfChord(double y) {
            return Math.sqrt(Math.max(0, (y - circleBottom) * (circleTop - y)));
        }

        /** A primitive of s · (c + u)^power, where u is the height above the centre c and s = √(r² − u²). */
        private double primitive(int power, double y) {
            double c = yCentre();
            double rr = radius() * radius();
            double u = y - c;
            double s = halfChord(y);
            double angle = Math.atan2(u, s);
            double zeroth = (u * s + rr * angle) / 2;
            double first = -s * s * s / 3;
            return switch (power) {
                case 0 -> zeroth;
                case 1 -> c * zeroth + first;
                default -> c * c * zeroth + 2 * c * first + (u * s * (2 * u * u - rr) + rr * rr * angle) / 8;
            };
        }
    }
}
