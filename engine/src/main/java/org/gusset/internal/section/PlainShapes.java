package org.gusset.internal.section;

import static org.gusset.internal.check.Require.show;

import org.gusset.ModelException;
import org.gusset.internal.check.Require;
import org.gusset.internal.geometry.Disc;
import org.gusset.internal.geometry.Figure;
import org.gusset.internal.geometry.Polygon;
import org.gusset.internal.geometry.RoundedPolygon;

/** The outlines of solid and hollow bars, with the checks of their dimensions. */
public final class PlainShapes {

    private PlainShapes() {}

    /** The inner diameter of a tube with a wall of this thickness. */
    public static double bore(double d, double t) {
        requireLess("t", t, Require.positive("d", d) / 2, "half the diameter; a solid bar is a circle");
        return d - 2 * t;
    }

    static Region rectangle(double b, double h) {
        return new Region(block(0, Require.positive("b", b), Require.positive("h", h)), null);
    }

    static Region tube(double d, double dInner) {
        double radius = Require.positive("d", d) / 2;
        Disc outside = new Disc(radius, radius, radius);
        if (dInner == 0) {
            return new Region(outside, null);
        }
        requireLess("d_inner", dInner, d, "the outside diameter");
        return new Region(outside, new Disc(radius, radius, dInner / 2));
    }

    static Region box(double b, double h, double t, double outer, double inner) {
        double lesser = Math.min(Require.positive("b", b), Require.positive("h", h));
        requireLess("t", t, lesser / 2, "half the shorter side; a solid bar is a rectangle");
        Figure boundary = rounded("corner_radius", outer, block(0, b, h));
        Figure opening = rounded("corner_radius_inner", inner, block(t, b - t, h - t));
        // Along the diagonal the wall is √2·t thick, and a radius r takes (√2 − 1)·r off its corner.
        if ((Math.sqrt(2) - 1) * (outer - inner) >= Math.sqrt(2) * t) {
            throw new ModelException(
                    "corner_radius_inner",
                    "an inner radius of " + show(inner) + " in an outer one of " + show(outer)
                            + " leaves no wall at the corners; a wall of one thickness has " + show(outer - t));
        }
        return new Region(boundary, opening);
    }

    static Region triangle(double b, double h) {
        Require.positive("b", b);
        return new Region(Polygon.trusted(0, 0, b, 0, b / 2, Require.positive("h", h)), null);
    }

    static Region trapezium(double b, double bTop, double h) {
        double middle = Math.max(Require.notNegative("b", b), Require.notNegative("b_top", bTop)) / 2;
        Require.that(middle > 0, "b", "'b' and 'b_top' cannot both be zero");
        Require.positive("h", h);
        return new Region(
                Polygon.trusted(middle - b / 2, 0, middle + b / 2, 0, middle + bTop / 2, h, middle - bTop / 2, h),
                null);
    }

    private static Figure rounded(String key, double radius, Polygon block) {
        return RoundedPolygon.of(key, radius, block, radius, radius, radius, radius);
    }

    private static Polygon block(double corner, double right, double top) {
        return Polygon.trusted(corner, corner, right, corner, right, top, corner, top);
    }

    static void requireLess(String key, double value, double limit, String meaning) {
        if (Require.positive(key, value) >= limit) {
            throw new ModelException(
                    key, "'" + key + "' is " + show(value) + ", but must be less than " + show(limit) + ", " + meaning);
        }
    }
}
