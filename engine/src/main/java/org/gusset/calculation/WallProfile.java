package org.gusset.calculation;

import static org.gusset.internal.check.Require.show;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gusset.internal.check.Require;
import org.gusset.internal.geometry.Moments;
import org.gusset.internal.geometry.Polygon;
import org.gusset.section.Point;

/** The cross-section of a wall that stands on y = 0, with x measured from its heel: the left end of its base. */
final class WallProfile {

    /** A downward force, and its clockwise moment about the heel. */
    record Load(double force, double moment) {}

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

    /** ∫ p dx up the left face from the heel to the surface: down on a face that leans back, up under an overhang. */
    Load liquid(double depth, double unitWeight) {
        double force = 0;
        double moment = 0;
        for (int i = heel; outline.y(i) < depth - 2 * resolution; i--) {
            double rise = outline.y(i - 1) - outline.y(i);
            double startHead = depth - outline.y(i);
            double wetted = rise > startHead ? startHead / rise : 1;
            double endHead = startHead - wetted * rise;
            double run = wetted * (outline.z(i - 1) - outline.z(i));
            double edgeForce = unitWeight * run * (startHead + endHead) / 2;
            force += edgeForce;
            moment += edgeForce * outline.z(i) + unitWeight * run * run * (startHead + 2 * endHead) / 6;
        }
        return new Load(force, moment);
    }
}
