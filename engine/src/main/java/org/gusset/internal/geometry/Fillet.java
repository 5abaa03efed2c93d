package org.gusset.internal.geometry;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * The arc that rounds one corner of a counter-clockwise polygon, tangent to both edges. It must lie within one quadrant
 * of its circle. A sharp corner is one of radius 0.
 *
 * @param start the direction from the centre to where the arc leaves the incoming edge
 * @param end the direction from the centre to where it joins the outgoing edge
 * @param setback the distance from the corner to either of those points
 */
record Fillet(double zCentre, double yCentre, double radius, Fillet.Ray start, Fillet.Ray end, double setback) {

    /** A unit vector. */
    record Ray(double cos, double sin) {

        static Ray along(double dz, double dy) {
            double length = Math.hypot(dz, dy);
            return length == 0 ? new Ray(1, 0) : new Ray(dz / length, dy / length);
        }

        double cross(Ray other) {
            return cos * other.sin - sin * other.cos;
        }

        double dot(Ray other) {
            return cos * other.cos + sin * other.sin;
        }
    }

    static Fillet at(Polygon sharp, int corner, double radius) {
        double z = sharp.z(corner);
        double y = sharp.y(corner);
        Ray in = Ray.along(z - sharp.z(corner - 1), y - sharp.y(corner - 1));
        Ray out = Ray.along(sharp.z(corner + 1) - z, sharp.y(corner + 1) - y);
        int turn = in.cross(out) < 0 ? -1 : 1;
        // r·tan(θ/2), for a change of direction θ.
        double setback = radius == 0 ? 0 : radius * Math.abs(in.cross(out)) / (1 + in.dot(out));
        Ray start = new Ray(turn * in.sin(), -turn * in.cos());
        Ray end = new Ray(turn * out.sin(), -turn * out.cos());
        return new Fillet(
                z - setback * in.cos() - radius * start.cos(),
                y - setback * in.sin() - radius * start.sin(),
                radius,
                start,
                end,
                setback);
    }

    double z(Ray ray) {
        return zCentre + radius * ray.cos();
    }

    double y(Ray ray) {
        return yCentre + radius * ray.sin();
    }

    /** The direction that is this fraction of the way round the arc. */
    Ray partWay(double fraction) {
        double angle = Math.atan2(start.sin(), start.cos()) + fraction * sweep();
        return new Ray(Math.cos(angle), Math.sin(angle));
    }

    private double sweep() {
        return Math.atan2(start.cross(end), start.dot(end));
    }

    /** Of the sector between the arc and its centre, integrated in polar coordinates; negative at a re-entrant corner. */
    Moments sector() {
        double rr = radius * radius;
        double sinCos = end.sin() * end.cos() - start.sin() * start.cos();
        return new Moments(
                        rr * sweep() / 2,
                        rr * radius * (end.sin() - start.sin()) / 3,
                        rr * radius * (start.cos() - end.cos()) / 3,
                        rr * rr * (sweep() + sinCos) / 8,
                        rr * rr * (sweep() - sinCos) / 8,
                        rr * rr * (end.sin() * end.sin() - start.sin() * start.sin()) / 8)
                .moved(zCentre, yCentre);
    }

    /** Empty if the arc has no height once its ends are rounded by {@code snap}. */
    Optional<Side> side(DoubleUnaryOperator snap) {
        double from = snap.applyAsDouble(y(start));
        double to = snap.applyAsDouble(y(end));
        if (from == to) {
            return Optional.empty();
        }
        double bottom = Math.min(from, to);
        double top = Math.max(from, to);
        return Optional.of(new Side.Arc(
                bottom,
                top,
                Math.min(start.sin(), end.sin()) == -1 ? bottom : yCentre - radius,
                Math.max(start.sin(), end.sin()) == 1 ? top : yCentre + radius,
                zCentre,
                start.cos() + end.cos() < 0 ? -1 : 1,
                from < to ? 1 : -1));
    }
}
