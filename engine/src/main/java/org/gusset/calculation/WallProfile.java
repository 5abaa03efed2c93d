package org.gusset.calculation;

import static org.gusset.internal.check.Require.show;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gusset.internal.check.Require;
import org.gusset.internal.geometry.Moments;
import org.gusset.internal.geometry.Polygon;
import org.gusset.section.Point;

/** The cross-section of a wall that stands on y = 0, with x measured from its heel: the left end of its base. */
final class WallProfile {

    /** A force downward or to the right, and its clockwise moment about the heel. */
    record Load(double force, double moment) {

        static final Load NONE = new Load(0, 0);

        static Load at(double force, double arm) {
            return new Load(force, force * arm);
        }

        Load plus(Load other) {
            return new Load(force + other.force, moment + other.moment);
        }
    }

    private final Polygon outline;
    private final int heel;
    private final double base;
    private final double resolution;

    WallProfile(List<Point> points) {
        Polygon given = Polygon.checked(
                "profile",
                points.stream()
                        .flatMapToDouble(point -> DoubleStream.of(point.z(), point.y()))
                        .toArray());
        resolution = given.bounds().resolution();
        Require.that(
                Math.abs(given.bounds().bottom()) <= resolution,
                "profile",
                "the wall must stand on y = 0, but its lowest point is at y = "
                        + show(given.bounds().bottom()));
        // Counter-clockwise, the outline comes down to the heel and runs along the base to the toe.
        int[] heels = IntStream.range(0, given.corners())
                .filter(i -> given.y(i) <= resolution && given.y(i - 1) > resolution)
                .toArray();
        Require.that(heels.length == 1, "profile", "the wall must stand on one unbroken base along y = 0");
        heel = heels[0];
        outline = given.moved(-given.z(heel), 0);
        int toe = heel;
        while (outline.y(toe + 1) <= resolution) {
            toe++;
        }
        base = outline.z(toe);
        Require.that(base > resolution, "profile", "the wall stands on a point; it needs a flat base along y = 0");
    }

    double base() {
        return base;
    }

    double height() {
        return outline.bounds().top();
    }

    boolean holds(double depth) {
        return depth <= height() + resolution;
    }

    Load weight(double unitWeight) {
        Moments moments = outline.moments();
        return new Load(unitWeight * moments.area(), unitWeight * moments.z());
    }

    List<Point> corners() {
        return IntStream.range(0, outline.corners())
                .mapToObj(i -> new Point(outline.z(heel + i), outline.y(heel + i)))
                .toList();
    }

    /** The left face, from the heel up to a level. */
    List<Point> face(double depth) {
        List<Point> face = new ArrayList<>(List.of(new Point(0, outline.y(heel))));
        for (int i = heel; outline.y(i) < depth - 2 * resolution; i--) {
            double rise = outline.y(i - 1) - outline.y(i);
            double head = depth - outline.y(i);
            double share = rise > head ? head / rise : 1;
            face.add(new Point(outline.z(i) + share * (outline.z(i - 1) - outline.z(i)), outline.y(i) + share * rise));
        }
        return face;
    }

    /** Whether the face leans out to the left of the heel, below a level. */
    boolean overhangs(double depth) {
        return face(depth).stream().anyMatch(point -> point.z() < -resolution);
    }

    /** ∫ p dx up the face: down where it leans back, and up under an overhang. */
    Load liquid(double depth, double unitWeight) {
        List<Point> face = face(depth);
        Load load = Load.NONE;
        for (int i = 1; i < face.size(); i++) {
            load = load.plus(onEdge(face.get(i - 1), face.get(i), y -> unitWeight * (depth - y)));
        }
        return load;
    }

    /**
     * The weight of what stands over the wall, given the vertical stress at each height. It is the same integral, but
     * for the parts of the face that overhang open ground: the soil under them neither lifts the wall nor rests on it.
     */
    Load overburden(double depth, DoubleUnaryOperator stress) {
        List<Point> face = face(depth);
        Load load = Load.NONE;
        double leftmost = 0;
        for (int i = 1; i < face.size(); i++) {
            Point from = face.get(i - 1);
            Point to = face.get(i);
            if (to.z() < leftmost) {
                double share = (from.z() - leftmost) / (from.z() - to.z());
                to = new Point(leftmost, from.y() + share * (to.y() - from.y()));
                leftmost = face.get(i).z();
            }
            load = load.plus(onEdge(from, to, stress));
        }
        return load;
    }

    /** Of a pressure that is linear in the height. */
    private static Load onEdge(Point from, Point to, DoubleUnaryOperator pressure) {
        double start = pressure.applyAsDouble(from.y());
        double end = pressure.applyAsDouble(to.y());
        double run = to.z() - from.z();
        double force = run * (start + end) / 2;
        return new Load(force, force * from.z() + run * run * (start + 2 * end) / 6);
    }
}
