package org.gusset.section;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gusset.internal.geometry.Disc;
import org.gusset.internal.geometry.Figure;
import org.gusset.internal.geometry.Polygon;
import org.gusset.internal.geometry.RoundedPolygon;
import org.gusset.internal.section.Region;
import org.jspecify.annotations.Nullable;

/**
 * One part of a section, for drawing, relative to the centroid. Paint the outlines in order, each without its opening.
 *
 * @param opening the inside of a tube or box, through which what was painted earlier still shows
 * @param hole whether the part erases what was painted earlier
 * @param material empty for a hole, and where the section takes its member's material
 */
public record Outline(Contour boundary, Optional<Contour> opening, boolean hole, Optional<Material> material) {

    /** A closed curve. */
    public sealed interface Contour {}

    /** A polygon, counter-clockwise. A fillet or a rounded corner is drawn as many short chords. */
    public record Corners(List<Point> points) implements Contour {}

    /** A true circle. */
    public record Circle(Point centre, double radius) implements Contour {}

    static Outline of(Region region, boolean hole, @Nullable Material material) {
        return new Outline(
                contour(region.boundary()),
                Optional.ofNullable(region.opening()).map(Outline::contour),
                hole,
                Optional.ofNullable(material));
    }

    private static Contour contour(Figure figure) {
        if (figure instanceof Disc disc) {
            return new Circle(new Point(disc.z(), disc.y()), disc.radius());
        }
        Polygon polygon = figure instanceof RoundedPolygon rounded ? rounded.flattened() : (Polygon) figure;
        return new Corners(IntStream.range(0, polygon.corners())
                .mapToObj(i -> new Point(polygon.z(i), polygon.y(i)))
                .toList());
    }
}
