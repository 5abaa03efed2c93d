package org.gusset.internal.geometry;

import java.util.List;

/**
 * The exact area that two figures share. It varies continuously with them, so touching edges and tangent circles need
 * no special cases: it is zero for figures that lie apart, and the area of one that lies inside the other.
 */
public final class Overlap {

    private Overlap() {}

    public static double area(Figure first, Figure second) {
        if (!first.bounds().overlaps(second.bounds())) {
            return 0;
        }
        if (first instanceof Disc disc && second instanceof Disc other) {
            return lens(disc, other);
        }
        if (first instanceof Disc disc && second instanceof Polygon polygon) {
            return fan(disc, polygon);
        }
        return first instanceof Polygon polygon && second instanceof Disc disc
                ? fan(disc, polygon)
                : strips(first, second);
    }

    /** At each height, two sets of intervals share −½ Σ outwardᵢ · outwardⱼ · |zᵢ − zⱼ| over their ends. */
    private static double strips(Figure first, Figure second) {
        List<Side> others = second.sides(y -> y);
        double area = 0;
        for (Side side : first.sides(y -> y)) {
            for (Side other : others) {
                double from = Math.max(side.bottom(), other.bottom());
                double to = Math.min(side.top(), other.top());
                if (from < to) {
                    area -= side.outward() * other.outward() * Gap.area(side, other, from, to) / 2;
                }
            }
        }
        return area;
    }

    /** Seen from the centre, an edge sweeps a triangle while it is inside the circle and a sector while outside. */
    private static double fan(Disc disc, Polygon polygon) {
        double rr = disc.radius() * disc.radius();
        double twice = 0;
        for (int i = 0; i < polygon.corners(); i++) {
            double dz = polygon.z(i + 1) - polygon.z(i);
            double dy = polygon.y(i + 1) - polygon.y(i);
            double length = Math.hypot(dz, dy);
            if (length == 0) {
                continue;
            }
            // The edge's signed distance from the centre, and places along it from the foot of that perpendicular.
            double z = polygon.z(i) - disc.z();
            double y = polygon.y(i) - disc.y();
            double offset = (z * dy - y * dz) / length;
            double start = (z * dz + y * dy) / length;
            double end = start + length;
            double halfChord = Math.sqrt(Math.max(0, rr - offset * offset));
            double enters = Math.max(start, Math.min(end, -halfChord));
            double leaves = Math.max(start, Math.min(end, halfChord));
            twice += offset * (leaves - enters) + rr * (angle(offset, start, enters) + angle(offset, leaves, end));
        }
        return twice / 2;
    }

    private static double angle(double offset, double from, double to) {
        return Math.atan2(offset * (to - from), offset * offset + from * to);
    }

    /** Two circular segments on a common chord. */
    private static double lens(Disc first, Disc second) {
        double d = Math.hypot(first.z() - second.z(), first.y() - second.y());
        double r = Math.min(first.radius(), second.radius());
        double big = Math.max(first.radius(), second.radius());
        if (d >= big + r) {
            return 0;
        }
        if (d <= big - r) {
            return Math.PI * r * r;
        }
        double toChord = (d * d - (big - r) * (big + r)) / (2 * d);
        double halfChord = Math.sqrt(Math.max(0, (r - toChord) * (r + toChord)));
        return r * r * Math.atan2(halfChord, toChord) + big * big * Math.atan2(halfChord, d - toChord) - d * halfChord;
    }
}
