package org.gusset.section;

import java.util.List;
import java.util.stream.DoubleStream;
import org.gusset.internal.check.Require;
import org.gusset.internal.section.PlainShapes;
import org.gusset.internal.section.Region;
import org.gusset.internal.section.ShapeKind;

/**
 * The outline of a cross-section, or of one part of a compound. Dimensions are named as in the model format: {@code b}
 * is the width, {@code h} the depth in the plane of bending, {@code t} a thickness. Impossible dimensions throw {@link
 * org.gusset.ModelException}.
 */
public final class Shape {

    private final ShapeKind kind;

    /** In the order of the kind's keys. */
    private final double[] dimensions;

    private final boolean turned;
    private final Region region;

    Shape(ShapeKind kind, boolean turned, double... dimensions) {
        this.kind = kind;
        this.dimensions = dimensions;
        this.turned = turned;
        Region upright = kind.region(dimensions);
        region = turned ? upright.turned() : upright;
    }

    private static Shape of(ShapeKind kind, double... dimensions) {
        return new Shape(kind, false, dimensions);
    }

    public static Shape rectangle(double b, double h) {
        return of(ShapeKind.RECTANGLE, b, h);
    }

    public static Shape circle(double d) {
        return of(ShapeKind.CIRCLE, d);
    }

    public static Shape tube(double d, double t) {
        return of(ShapeKind.TUBE, d, PlainShapes.bore(d, t));
    }

    public static Shape tubeWithBore(double d, double dInner) {
        return of(ShapeKind.TUBE, d, dInner);
    }

    public static Shape box(double b, double h, double t) {
        return of(ShapeKind.BOX, b, h, t, 0, 0);
    }

    /** With rounded corners and a wall of one thickness: the inner radius is the outer less {@code t}, or 0. */
    public static Shape box(double b, double h, double t, double cornerRadius) {
        return box(b, h, t, cornerRadius, Math.max(0, cornerRadius - t));
    }

    public static Shape box(double b, double h, double t, double cornerRadius, double innerCornerRadius) {
        return of(ShapeKind.BOX, b, h, t, cornerRadius, innerCornerRadius);
    }

    /** Isosceles, apex up. */
    public static Shape triangle(double b, double h) {
        return of(ShapeKind.TRIANGLE, b, h);
    }

    /** Symmetric, {@code b} wide at the bottom. */
    public static Shape trapezium(double b, double bTop, double h) {
        return of(ShapeKind.TRAPEZIUM, b, bTop, h);
    }

    public static Shape iBeam(double b, double h, double tf, double tw) {
        return iBeam(b, h, tf, tw, b, tf);
    }

    /** With {@code b} and {@code tf} for the top flange. */
    public static Shape iBeam(double b, double h, double tf, double tw, double bBottom, double tfBottom) {
        return of(ShapeKind.I, b, h, tf, tw, bBottom, tfBottom, 0);
    }

    /** Flange on top. */
    public static Shape tee(double b, double h, double tf, double tw) {
        return of(ShapeKind.T, b, h, tf, tw, 0);
    }

    /** Web upright, on the left. */
    public static Shape channel(double b, double h, double tf, double tw) {
        return of(ShapeKind.CHANNEL, b, h, tf, tw, 0, 0, 0, b / 2);
    }

    /** Corner at the bottom left. */
    public static Shape angle(double b, double h, double t) {
        return of(ShapeKind.ANGLE, b, h, t, 0);
    }

    /** In either winding. The outline may not cross or touch itself. */
    public static Shape polygon(List<Point> points) {
        return of(
                ShapeKind.POLYGON,
                points.stream()
                        .flatMapToDouble(point -> DoubleStream.of(point.z(), point.y()))
                        .toArray());
    }

    /** The same I, T, channel or angle, with circular fillets in its inner corners. */
    public Shape withRootRadius(double radius) {
        int index = kind.keys().indexOf("root_radius");
        Require.that(index >= 0, "root_radius", "only an I, a T, a channel or an angle has a root radius");
        double[] changed = dimensions();
        changed[index] = radius;
        return withDimensions(changed);
    }

    /** A part of a compound, with the bottom-left corner of its bounding box at this place. */
    public Part at(double z, double y) {
        return new Part(this, Require.finite("at", z), Require.finite("at", y), null, false);
    }

    /** A part of a compound: a polygon where its points put it, any other shape at the origin. */
    public Part inPlace() {
        return turned ? at(0, 0) : at(region.bounds().left(), region.bounds().bottom());
    }

    Region region() {
        return region;
    }

    ShapeKind kind() {
        return kind;
    }

    /** Whether it lies on its side, a quarter turn clockwise from the usual. */
    boolean isTurned() {
        return turned;
    }

    double[] dimensions() {
        return dimensions.clone();
    }

    Shape withDimensions(double[] others) {
        return new Shape(kind, turned, others);
    }
}
