package org.gusset.internal.geometry;

import static org.gusset.internal.check.Require.show;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gusset.ModelException;
import org.gusset.internal.check.Require;

/** Turns a user's list of points into a simple counter-clockwise polygon, or says why it is none. */
final class PolygonCheck {

    private PolygonCheck() {}

    static Polygon simple(String key, Polygon given) {
        Require.that(given.corners() >= 3, key, "a polygon needs at least three points");
        for (int i = 0; i < given.corners(); i++) {
            Require.that(
                    Double.isFinite(given.z(i)) && Double.isFinite(given.y(i)),
                    key + "." + i,
                    "a point's coordinates must be finite numbers");
        }
        Bounds bounds = given.bounds();
        double resolution = bounds.resolution();
        // A point that repeats the next, as the closing point repeats the first, adds nothing.
        int[] kept = IntStream.range(0, given.corners())
                .filter(i -> Math.hypot(given.z(i + 1) - given.z(i), given.y(i + 1) - given.y(i)) > resolution)
                .toArray();
        Require.that(kept.length >= 3, key, "a polygon needs at least three different points");
        Polygon polygon = new Polygon(
                Arrays.stream(kept).mapToDouble(given::z).toArray(),
                Arrays.stream(kept).mapToDouble(given::y).toArray());
        requireNoContact(key, polygon, resolution);
        double area = polygon.moved(-bounds.left(), -bounds.bottom()).moments().area();
        Require.inRange(area);
        Require.that(
                Math.abs(area) > resolution * bounds.size(),
                key,
                "the points lie on one line, so the polygon has no area");
        return area > 0 ? polygon : polygon.reversed();
    }

    private static void requireNoContact(String key, Polygon polygon, double resolution) {
        int corners = polygon.corners();
        for (int i = 0; i < corners; i++) {
            for (int j = i + 2; j < (i == 0 ? corners - 1 : corners); j++) {
                if (meet(polygon, i, j, resolution)) {
                    throw new ModelException(
                            key,
                            "the polygon crosses or touches itself: " + edge(polygon, i) + " meets " + edge(polygon, j)
                                    + "; list the points in order, once around the outline");
                }
            }
        }
    }

    private static boolean meet(Polygon p, int i, int j, double resolution) {
        if (Math.min(p.y(i), p.y(i + 1)) > Math.max(p.y(j), p.y(j + 1)) + resolution
                || Math.min(p.y(j), p.y(j + 1)) > Math.max(p.y(i), p.y(i + 1)) + resolution) {
            return false;
        }
        return (straddles(p, i, j, resolution) && straddles(p, j, i, resolution))
                || distance(p, i, j) <= resolution
                || distance(p, i, j + 1) <= resolution
                || distance(p, j, i) <= resolution
                || distance(p, j, i + 1) <= resolution;
    }

    /** Whether the ends of the other edge lie clearly on opposite sides of this edge's line. */
    private static boolean straddles(Polygon p, int edge, int other, double resolution) {
        double start = offset(p, edge, other);
        double end = offset(p, edge, other + 1);
        return Math.min(start, end) < -resolution && Math.max(start, end) > resolution;
    }

    private static double offset(Polygon p, int edge, int corner) {
        double dz = p.z(edge + 1) - p.z(edge);
        double dy = p.y(edge + 1) - p.y(edge);
        return (dz * (p.y(corner) - p.y(edge)) - dy * (p.z(corner) - p.z(edge))) / Math.hypot(dz, dy);
    }

    private static double distance(Polygon p, int edge, int corner) {
        double dz = p.z(edge + 1) - p.z(edge);
        double dy = p.y(edge + 1) - p.y(edge);
        double z = p.z(corner) - p.z(edge);
        double y = p.y(corner) - p.y(edge);
        double along = Math.max(0, Math.min(1, (z * dz + y * dy) / (dz * dz + dy * dy)));
        return Math.hypot(z - along * dz, y - along * dy);
    }

    private static String edge(Polygon p, int i) {
        return "the edge from [" + show(p.z(i)) + ", " + show(p.y(i)) + "] to [" + show(p.z(i + 1)) + ", "
                + show(p.y(i + 1)) + "]";
    }
}
