package org.gusset.section;

import static org.gusset.internal.check.Require.show;

import java.util.List;
import java.util.stream.DoubleStream;
import org.gusset.ModelException;
import org.gusset.internal.check.Require;
import org.gusset.internal.geometry.Bounds;
import org.gusset.internal.geometry.Disc;
import org.gusset.internal.geometry.Figure;
import org.gusset.internal.geometry.Polygon;
import org.jspecify.annotations.Nullable;

/**
 * The outline of a cross-section, or of one part of a compound. Dimensions are named as in the model format: {@code b}
 * is the width, {@code h} the depth in the plane of bending, {@code t} a thickness. Impossible dimensions throw {@link
 * org.gusset.ModelException}.
 */
public final class Shape {

    private final Region region;

    private Shape(Figure boundary, @Nullable Figure opening) {
        region = new Region(boundary, opening);
    }

    public static Shape rectangle(double b, double h) {
        return new Shape(block(0, Require.positive("b", b), Require.positive("h", h)), null);
    }

    public static Shape circle(double d) {
        double radius = Require.positive("d", d) / 2;
        return new Shape(new Disc(radius, radius, radius), null);
    }

    public static Shape tube(double d, double t) {
        Require.positive("d", d);
        requireLess("t", t, d / 2, "half the diameter; a solid bar is a circle");
        return tubeWithBore(d, d - 2 * t);
    }

    public static Shape tubeWithBore(double d, double dInner) {
        double radius = Require.positive("d", d) / 2;
        if (dInner == 0) {
            return circle(d);
        }
        requireLess("d_inner", dInner, d, "the outside diameter");
        return new Shape(new Disc(radius, radius, radius), new Disc(radius, radius, dInner / 2));
    }

    public static Shape box(double b, double h, double t) {
        double lesser = Math.min(Require.positive("b", b), Require.positive("h", h));
        requireLess("t", t, lesser / 2, "half the shorter side; a solid bar is a rectangle");
        return new Shape(block(0, b, h), block(t, b - t, h - t));
    }

    /** Isosceles, apex up. */
    public static Shape triangle(double b, double h) {
        Require.positive("b", b);
        return solid(0, 0, b, 0, b / 2, Require.positive("h", h));
    }

    /** Symmetric, {@code b} wide at the bottom. */
    public static Shape trapezium(double b, double bTop, double h) {
        double middle = Math.max(Require.notNegative("b", b), Require.notNegative("b_top", bTop)) / 2;
        Require.that(middle > 0, "b", "'b' and 'b_top' cannot both be zero");
        Require.positive("h", h);
        return solid(middle - b / 2, 0, middle + b / 2, 0, middle + bTop / 2, h, middle - bTop / 2, h);
    }

    public static Shape iBeam(double b, double h, double tf, double tw) {
        return iBeam(b, h, tf, tw, b, tf);
    }

    /** With {@code b} and {@code tf} for the top flange. */
    public static Shape iBeam(double b, double h, double tf, double tw, double bBottom, double tfBottom) {
        requireFlanged(b, h, tf, tw);
        requireWebWithin(tw, Require.positive("b_bottom", bBottom));
        requireRoomForWeb(tfBottom > tf ? "tf_bottom" : "tf", tf + Require.positive("tf_bottom", tfBottom), h);
        return symmetric(
                Math.max(b, bBottom),
                List.of(
                        new Point(bBottom / 2, 0),
                        new Point(bBottom / 2, tfBottom),
                        new Point(tw / 2, tfBottom),
                        new Point(tw / 2, h - tf),
                        new Point(b / 2, h - tf),
                        new Point(b / 2, h)));
    }

    /** Flange on top. */
    public static Shape tee(double b, double h, double tf, double tw) {
        requireFlanged(b, h, tf, tw);
        requireRoomForWeb("tf", tf, h);
        return symmetric(
                b,
                List.of(
                        new Point(tw / 2, 0),
                        new Point(tw / 2, h - tf),
                        new Point(b / 2, h - tf),
                        new Point(b / 2, h)));
    }

    /** Web upright, on the left. */
    public static Shape channel(double b, double h, double tf, double tw) {
        requireFlanged(b, h, tf, tw);
        requireRoomForWeb("tf", 2 * tf, h);
        return solid(0, 0, b, 0, b, tf, tw, tf, tw, h - tf, b, h - tf, b, h, 0, h);
    }

    /** Corner at the bottom left. */
    public static Shape angle(double b, double h, double t) {
        requireLess("t", t, Math.min(Require.positive("b", b), Require.positive("h", h)), "the shorter leg");
        return solid(0, 0, b, 0, b, t, t, t, t, h, 0, h);
    }

    /** In either winding. The outline may not cross or touch itself. */
    public static Shape polygon(List<Point> points) {
        double[] coordinates = points.stream()
                .flatMapToDouble(point -> DoubleStream.of(point.z(), point.y()))
                .toArray();
        return new Shape(Polygon.checked("points", coordinates), null);
    }

    /** A part of a compound, with the bottom-left corner of its bounding box at this place. */
    public Part at(double z, double y) {
        Bounds bounds = region.bounds();
        return new Part(
                region.moved(-bounds.left(), -bounds.bottom()),
                Require.finite("at", z),
                Require.finite("at", y),
                null,
                false);
    }

    /** A part of a compound: a polygon where its points put it, any other shape at the origin. */
    public Part inPlace() {
        return at(region.bounds().left(), region.bounds().bottom());
    }

    private static Shape solid(double... coordinates) {
        return new Shape(Polygon.trusted(coordinates), null);
    }

    private static Polygon block(double corner, double right, double top) {
        return Polygon.trusted(corner, corner, right, corner, right, top, corner, top);
    }

    /** Up the right half, given from the axis of symmetry, and down its mirror image. */
    private static Shape symmetric(double width, List<Point> rightHalf) {
        double[] coordinates = new double[4 * rightHalf.size()];
        for (int i = 0; i < rightHalf.size(); i++) {
            Point point = rightHalf.get(i);
            int mirror = coordinates.length - 2 * i - 2;
            coordinates[2 * i] = width / 2 + point.z();
            coordinates[2 * i + 1] = point.y();
            coordinates[mirror] = width / 2 - point.z();
            coordinates[mirror + 1] = point.y();
        }
        return solid(coordinates);
    }

    private static void requireFlanged(double b, double h, double tf, double tw) {
        Require.positive("b", b);
        Require.positive("h", h);
        Require.positive("tf", tf);
        requireWebWithin(Require.positive("tw", tw), b);
    }

    private static void requireWebWithin(double tw, double flange) {
        if (tw > flange) {
            throw new ModelException(
                    "tw",
                    "the web (" + show(tw) + ") is wider than its flange (" + show(flange)
                            + "); 'tw' is the web's thickness");
        }
    }

    private static void requireRoomForWeb(String key, double flanges, double h) {
        if (flanges >= h) {
            throw new ModelException(
                    key,
                    "a flange thickness of " + show(flanges) + " in all leaves no web in the depth of " + show(h)
                            + "; 'h' is the overall depth");
        }
    }

    private static void requireLess(String key, double value, double limit, String meaning) {
        if (Require.positive(key, value) >= limit) {
            throw new ModelException(
                    key, "'" + key + "' is " + show(value) + ", but must be less than " + show(limit) + ", " + meaning);
        }
    }
}
