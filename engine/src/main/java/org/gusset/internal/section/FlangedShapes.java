package org.gusset.internal.section;

import static org.gusset.internal.check.Require.show;

import java.util.List;
import org.gusset.ModelException;
import org.gusset.internal.check.Require;
import org.gusset.internal.geometry.Polygon;
import org.gusset.internal.geometry.RoundedPolygon;

/** The outlines of rolled and welded shapes, with the checks of their dimensions. {@code r} is the root radius. */
final class FlangedShapes {

    /** A channel's flange, which thins by {@code gradient} toward a rounded toe and is tf thick at {@code fromToe}. */
    record Slope(double toeRadius, double gradient, double fromToe) {}

    private record Corner(double z, double y, double radius) {}

    private FlangedShapes() {}

    static Region iBeam(double b, double h, double tf, double tw, double bBottom, double tfBottom, double r) {
        requireFlanged(b, h, tf, tw);
        requireWebWithin(tw, Require.positive("b_bottom", bBottom));
        requireRoomForWeb(tfBottom > tf ? "tf_bottom" : "tf", tf + Require.positive("tf_bottom", tfBottom), h);
        return symmetric(
                Math.max(b, bBottom),
                r,
                List.of(
                        new Corner(bBottom / 2, 0, 0),
                        new Corner(bBottom / 2, tfBottom, 0),
                        new Corner(tw / 2, tfBottom, r),
                        new Corner(tw / 2, h - tf, r),
                        new Corner(b / 2, h - tf, 0),
                        new Corner(b / 2, h, 0)));
    }

    static Region tee(double b, double h, double tf, double tw, double r) {
        requireFlanged(b, h, tf, tw);
        requireRoomForWeb("tf", tf, h);
        return symmetric(
                b,
                r,
                List.of(
                        new Corner(tw / 2, 0, 0),
                        new Corner(tw / 2, h - tf, r),
                        new Corner(b / 2, h - tf, 0),
                        new Corner(b / 2, h, 0)));
    }

    static Region channel(double b, double h, double tf, double tw, double r, Slope slope) {
        requireFlanged(b, h, tf, tw);
        double toe = tf - slope.gradient() * slope.fromToe();
        double root = toe + slope.gradient() * (b - tw);
        requireRoomForWeb("tf", 2 * root, h);
        double rToe = Require.notNegative("toe_radius", slope.toeRadius());
        Require.that(toe > rToe, "tf", "the sloping flange is too thin to reach its toe");
        Polygon sharp = Polygon.trusted(0, 0, b, 0, b, toe, tw, root, tw, h - root, b, h - toe, b, h, 0, h);
        return solid(r, sharp, 0, 0, rToe, r, r, rToe, 0, 0);
    }

    static Region angle(double b, double h, double t, double r) {
        PlainShapes.requireLess(
                "t", t, Math.min(Require.positive("b", b), Require.positive("h", h)), "the shorter leg");
        return solid(r, Polygon.trusted(0, 0, b, 0, b, t, t, t, t, h, 0, h), 0, 0, 0, r, 0, 0);
    }

    /** Up the right half, given from the axis of symmetry, and down its mirror image. */
    private static Region symmetric(double width, double r, List<Corner> rightHalf) {
        double[] radii = new double[2 * rightHalf.size()];
        double[] coordinates = new double[2 * radii.length];
        for (int i = 0; i < rightHalf.size(); i++) {
            Corner corner = rightHalf.get(i);
            int mirror = radii.length - 1 - i;
            coordinates[2 * i] = width / 2 + corner.z();
            coordinates[2 * i + 1] = corner.y();
            coordinates[2 * mirror] = width / 2 - corner.z();
            coordinates[2 * mirror + 1] = corner.y();
            radii[i] = corner.radius();
            radii[mirror] = corner.radius();
        }
        return solid(r, Polygon.trusted(coordinates), radii);
    }

    private static Region solid(double r, Polygon sharp, double... radii) {
        return new Region(RoundedPolygon.of("root_radius", r, sharp, radii), null);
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
}
