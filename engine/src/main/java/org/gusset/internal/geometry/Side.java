package org.gusset.internal.geometry;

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

    /** The left or right half of a circle. */
    record Arc(double bottom, double top, double zCentre, int outward) implements Side {

        @Override
        public double at(double y) {
            return zCentre + outward * halfChord(y);
        }

        @Override
        public double slope(double y) {
            return outward * ((bottom + top) / 2 - y) / halfChord(y);
        }

        @Override
        public double moment(int power, double from, double to) {
            return straightMoment(power, from, to, zCentre, zCentre)
                    + outward * (primitive(power, to) - primitive(power, from));
        }

        private double halfChord(double y) {
            return Math.sqrt(Math.max(0, (y - bottom) * (top - y)));
        }

        /** A primitive of s · (c + u)^power, where u is the height above the centre c and s = √(r² − u²). */
        private double primitive(int power, double y) {
            double c = (bottom + top) / 2;
            double rr = (top - bottom) * (top - bottom) / 4;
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
