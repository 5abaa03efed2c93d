package org.gusset.io.internal.drawing;

import java.util.List;
import org.gusset.io.internal.drawing.canvas.Colour;
import org.gusset.io.internal.drawing.canvas.Drawing;
import org.gusset.io.internal.drawing.canvas.Font;
import org.gusset.io.internal.drawing.canvas.Lines;
import org.gusset.io.internal.drawing.canvas.Pen;
import org.gusset.io.internal.drawing.canvas.Pen.Layer;
import org.gusset.io.internal.drawing.canvas.Sheet;
import org.gusset.io.internal.drawing.canvas.Xy;
import org.gusset.io.internal.report.Report;

/** The sign convention as a picture: the global axes, and a piece of a member under positive N, V and M. */
public final class SignSketch {
    private static final Font FONT = Font.of(Colour.BLACK);
    private static final double HALF = 44;

    private SignSketch() {}

    public static Drawing draw() {
        Sheet sheet = new Sheet();
        axes(sheet, new Xy(0, 22), 52, Colour.BLACK);
        sheet.arrow(Colour.BLACK, 1.1, Lines.arc(new Xy(0, 22), 32, Xy.RIGHT.turned(0.2), 1.15));
        sheet.write("+", FONT, new Xy(30, -8), 0);
        Xy centre = new Xy(290, 0);
        Xy corner = new Xy(HALF, 17);
        Xy other = new Xy(HALF, -17);
        Pen piece = Pen.outlined(Layer.CURVE, Colour.PALE.tint(0.3), Colour.BLACK.hex(), 1.2);
        sheet.polygon(piece, centre.plus(corner), centre.plus(other), centre.minus(corner), centre.minus(other));
        axes(sheet, centre.plus(22, Xy.LEFT), 36, Colour.GREY);
        for (int side = -1; side <= 1; side += 2) {
            Xy outward = Xy.RIGHT.times(side);
            Xy face = centre.plus(HALF + 9, outward);
            Xy shear = Xy.DOWN.times(20 * side);
            sheet.arrow(Colour.GREEN, 1.4, List.of(face.minus(shear), face.plus(shear)));
            sheet.write("V", Font.of(Colour.GREEN), face.plus(1.45, shear), 0);
            sheet.arrow(Colour.PURPLE, 1.4, Lines.arc(face, 26, outward.turned(-side), 2 * side));
            sheet.write("M", Font.of(Colour.PURPLE), face.plus(26, outward).plus(27, Xy.UP), 0);
            sheet.arrow(Colour.BLUE, 1.4, List.of(face.plus(33, outward), face.plus(66, outward)));
            sheet.write("N", Font.of(Colour.BLUE), face.plus(75, outward), 0);
        }
        return Drawing.of("signs", "Sign convention", List.of(Report.SIGNS), sheet);
    }

    private static void axes(Sheet sheet, Xy origin, double length, Colour colour) {
        sheet.arrow(colour, 1, List.of(origin, origin.plus(length, Xy.RIGHT)));
        sheet.arrow(colour, 1, List.of(origin, origin.plus(length, Xy.UP)));
        sheet.write("x", Font.of(colour), origin.plus(length + 7, Xy.RIGHT), 0);
        sheet.write("y", Font.of(colour), origin.plus(length + 9, Xy.UP), 0);
    }
}
