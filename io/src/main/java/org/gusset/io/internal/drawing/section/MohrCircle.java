package org.gusset.io.internal.drawing.section;

import java.util.ArrayList;
import java.util.List;
import org.gusset.calculation.PlaneStress;
import org.gusset.io.internal.drawing.canvas.Colour;
import org.gusset.io.internal.drawing.canvas.Drawing;
import org.gusset.io.internal.drawing.canvas.Font;
import org.gusset.io.internal.drawing.canvas.Label;
import org.gusset.io.internal.drawing.canvas.Label.Need;
import org.gusset.io.internal.drawing.canvas.Lines;
import org.gusset.io.internal.drawing.canvas.Pen;
import org.gusset.io.internal.drawing.canvas.Pen.Layer;
import org.gusset.io.internal.drawing.canvas.Sheet;
import org.gusset.io.internal.drawing.canvas.Xy;
import org.gusset.io.internal.drawing.plan.Numbers;
import org.gusset.io.internal.formula.Dimension;

/** Mohr's circle for a state of plane stress, beside the element that carries it. */
public final class MohrCircle {
    private static final double WIDEST = 330;
    private static final double GREATEST_RADIUS = 130;
    private static final double ELEMENT = 34;

    /** In radii: a circle farther than this from the origin would be too small beside it. */
    private static final double FARTHEST = 6;

    private static final Pen CIRCLE = Pen.line(Layer.MEMBER, Colour.BLUE, 1.8);
    private static final Pen OUTLINE = Pen.outlined(Layer.CURVE, Colour.PALE.tint(0.3), Colour.BLACK.hex(), 1.3);

    /** A stress this small, relative to the greatest, is the rounding of a sine or cosine. */
    private static final double ROUNDING = 1e-12;

    private final Sheet sheet = new Sheet();
    private final PlaneStress stress;
    private final Numbers numbers;
    private final double scale;
    private final double left;

    /** The stress at which the τ axis is drawn. */
    private final double origin;

    private MohrCircle(PlaneStress stress, Numbers numbers) {
        this.stress = stress;
        this.numbers = numbers;
        boolean far = stress.radius() > 0 && Math.abs(stress.centre()) > FARTHEST * stress.radius();
        origin = far ? stress.s2() - 0.8 * stress.radius() : 0;
        left = Math.min(origin, stress.s2());
        double span = Math.max(origin, stress.s1()) - left;
        scale = span == 0 ? 1 : Math.min(WIDEST / span, GREATEST_RADIUS / stress.radius());
    }

    public static Drawing draw(String name, PlaneStress stress, Numbers numbers) {
        MohrCircle circle = new MohrCircle(stress, numbers);
        circle.draw();
        List<String> notes = new ArrayList<>(List.of(
                "Shear is plotted downward, so turning a plane counter-clockwise by θ turns its point counter-clockwise by 2θ."
                        + " X and Y are the faces normal to x and y."));
        if (circle.origin != 0) {
            notes.add("The origin is far away: the τ axis is not at σ = 0.");
        }
        stress.normal().ifPresent(given -> notes.add("P is the given plane."));
        return Drawing.of(
                "mohr-" + name,
                "Mohr's circle: " + name + Numbers.bracketed(numbers.unit(Dimension.STRESS)),
                notes,
                circle.sheet);
    }

    private void draw() {
        double radius = stress.radius() * scale;
        Xy centre = at(stress.centre(), 0);
        Xy right = at(Math.max(origin, stress.s1()), 0).plus(84, Xy.RIGHT);
        Xy down = at(origin, 0).plus(Math.max(radius, 30) + 30, Xy.DOWN);
        sheet.arrow(Colour.GREY, 0.9, List.of(at(left, 0).plus(30, Xy.LEFT), right));
        sheet.arrow(Colour.GREY, 0.9, List.of(at(origin, 0).plus(Math.max(radius, 30) + 20, Xy.UP), down));
        sheet.write("σ", Font.HEADING, right.plus(4, Xy.RIGHT), 1);
        sheet.write("τ", Font.HEADING, down.plus(9, Xy.DOWN), 0);
        double twice = 2 * stress.principalAngle();
        double half = stress.radius() * Math.cos(twice);
        double shear = stress.radius() * Math.sin(twice);
        point(at(stress.s1(), 0), "σ₁ = " + text(stress.s1()), Colour.BLUE, new Xy(1, -1));
        point(at(stress.s2(), 0), "σ₂ = " + text(stress.s2()), Colour.BLUE, new Xy(-1, radius > 0 ? -1 : 1));
        if (radius > 0) {
            sheet.circle(CIRCLE, centre, radius);
            point(at(stress.centre(), stress.radius()), "τmax = " + text(stress.radius()), Colour.BLUE, Xy.DOWN);
            point(centre, text(stress.centre()), Colour.GREY, new Xy(shear * half > 0 ? -1 : 1, 1));
            plane("X", stress.centre() + half, shear, Colour.BLACK);
            plane("Y", stress.centre() - half, -shear, Colour.BLACK);
            stress.normal()
                    .ifPresent(normal -> plane("P", normal, stress.shear().orElseThrow(), Colour.VERMILION));
        }
        if (radius > 30 && twice != 0) {
            List<Xy> arc = Lines.arc(centre, Math.min(44, 0.6 * radius), Xy.RIGHT.turned(-twice), twice);
            Xy middle = arc.get(arc.size() / 2);
            sheet.line(Pen.line(Layer.CURVE, Colour.GREY, 0.9), arc);
            sheet.label(Label.near(
                    "2θp = " + Numbers.plain(Math.toDegrees(twice)) + "°",
                    Font.NOTE,
                    Need.ESSENTIAL,
                    middle,
                    middle.minus(centre)));
        }
        element(right.plus(104, Xy.RIGHT), stress.centre() + half, stress.centre() - half, shear);
    }

    private void plane(String name, double normal, double shear, Colour colour) {
        Xy centre = at(stress.centre(), 0);
        Xy place = at(normal, shear);
        sheet.line(Pen.line(Layer.CURVE, colour, 1), centre, place);
        point(place, name + " (" + text(normal) + ", " + text(shear) + ")", colour, place.minus(centre));
    }

    private void point(Xy place, String text, Colour colour, Xy direction) {
        sheet.circle(Pen.solid(Layer.JOINT, colour), place, 3);
        sheet.label(Label.near(text, Font.of(colour), Need.ESSENTIAL, place, direction));
    }

    private void element(Xy centre, double sx, double sy, double txy) {
        Xy corner = new Xy(ELEMENT, ELEMENT);
        sheet.polygon(
                OUTLINE,
                centre.plus(corner),
                centre.plus(corner.across()),
                centre.minus(corner),
                centre.minus(corner.across()));
        for (int side = 1; side >= -1; side -= 2) {
            face(centre, Xy.RIGHT.times(side), sx, Xy.UP.times(side), txy, side > 0 ? "σx = " : "");
            face(centre, Xy.UP.times(side), sy, Xy.RIGHT.times(side), txy, side > 0 ? "σy = " : "");
        }
        if (cleaned(txy) != 0) {
            sheet.label(Label.near(
                    "τxy = " + text(txy),
                    Font.of(Colour.GREEN),
                    Need.ESSENTIAL,
                    centre.plus(1.15, corner.across()),
                    corner.across()));
        }
    }

    private void face(Xy centre, Xy outward, double normal, Xy along, double shear, String name) {
        Xy near = centre.plus(ELEMENT + 13, outward);
        Xy far = near.plus(26, outward);
        if (cleaned(normal) != 0) {
            sheet.arrow(Colour.BLACK, 1.4, normal > 0 ? List.of(near, far) : List.of(far, near));
            if (!name.isEmpty()) {
                sheet.label(Label.near(name + text(normal), Font.of(Colour.BLACK), Need.ESSENTIAL, far, outward));
            }
        }
        if (cleaned(shear) != 0) {
            Xy middle = centre.plus(ELEMENT + 7, outward);
            Xy half = along.times(Math.copySign(0.75 * ELEMENT, shear));
            sheet.arrow(Colour.GREEN, 1.2, List.of(middle.minus(half), middle.plus(half)));
        }
    }

    private Xy at(double normal, double shear) {
        return new Xy((normal - left) * scale, shear * scale);
    }

    private double cleaned(double value) {
        return Math.abs(value) > ROUNDING * (Math.abs(stress.centre()) + stress.radius()) ? value : 0;
    }

    private String text(double value) {
        return numbers.bare(cleaned(value), Dimension.STRESS);
    }
}
