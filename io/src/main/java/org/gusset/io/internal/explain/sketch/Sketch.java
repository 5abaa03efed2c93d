package org.gusset.io.internal.explain.sketch;

import static org.gusset.io.internal.explain.page.Notation.number;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gusset.internal.hand.Direction;
import org.gusset.io.internal.drawing.canvas.Box;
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
import org.gusset.io.internal.drawing.symbol.Arrows;
import org.gusset.io.internal.drawing.symbol.DimensionLines;

/** A sheet with the marks that every free-body sketch shares. Loads are orange, reactions green, and internal forces blue. */
final class Sketch {
    static final Pen BAR = Pen.line(Layer.MEMBER, Colour.BLACK, 1.7);
    static final Pen BEAM = Pen.line(Layer.MEMBER, Colour.BLACK, 3);

    /** What is shown only to place the free body. */
    static final Pen REMOVED = Pen.line(Layer.GUIDE, Colour.PALE, 1.1).dashed("4 3");

    static final Pen AXIS = Pen.line(Layer.CURVE, Colour.GREY, 0.9);

    private static final Pen PIN = Pen.outlined(Layer.JOINT, Colour.WHITE.hex(), Colour.BLACK.hex(), 1.2);
    private static final double ARROW = 34;

    /** In pixels, the shortest dimension that can be lettered. */
    private static final double SHORTEST = 26;

    final Sheet sheet = new Sheet();
    private final Need need;

    Sketch() {
        this(Need.ESSENTIAL);
    }

    /** With that need of the forces' and the joints' labels. */
    Sketch(Need need) {
        this.need = need;
    }

    /** With a true minus sign. */
    static String figure(double value) {
        return number(value).replace('-', '−');
    }

    static Xy onPaper(Direction direction) {
        return Xy.upright(direction.cos(), direction.sin());
    }

    /** An arrow that pushes on the point or pulls from it, on the favoured side if there is room. */
    void force(Colour colour, Xy at, Xy direction, Xy favoured, String text) {
        new Arrows(sheet, colour, ARROW, need).force(at, direction, favoured, 20, text);
    }

    /** A component of a load, in its true sense; nothing if it is zero. */
    void load(Xy at, Xy axis, double value, Xy favoured) {
        if (value != 0) {
            force(Colour.VERMILION, at, axis.times(Math.signum(value)), favoured, figure(Math.abs(value)));
        }
    }

    /** A curved arrow, counter-clockwise for a positive sense. */
    void couple(Colour colour, Xy at, double sense, String text) {
        new Arrows(sheet, colour, ARROW, need).couple(at, sense, text);
    }

    /** An arrow exactly between two places, lettered beyond the one that is further from the body. */
    void arrow(Colour colour, Xy near, Xy far, boolean outward, String text) {
        sheet.arrow(colour, 1.7, outward ? List.of(near, far) : List.of(far, near));
        label(text, colour, far, far.minus(near));
    }

    /** The arc of a moment on the end of a member, on the side away from it. */
    void endMoment(Colour colour, Xy end, Xy outward, double radius, double sense, String text) {
        double sweep = Math.copySign(0.75 * Math.PI, sense);
        List<Xy> arc = Lines.arc(end, radius, outward.turned(-sweep / 2), sweep);
        sheet.arrow(colour, 1.7, arc);
        Xy tip = arc.get(arc.size() - 1);
        label(text, colour, tip, tip.minus(end).unit().plus(outward));
    }

    void label(String text, Colour colour, Xy at, Xy direction) {
        sheet.label(Label.near(text, Font.of(colour), need, at, direction).onWhite());
    }

    void name(String name, Xy at, Xy direction) {
        sheet.label(Label.near(
                Numbers.name(name), Font.of(Colour.BLACK).inBold(), need, at.plus(2, direction.unit()), direction));
    }

    void pin(Xy at) {
        sheet.circle(PIN, at, 3.2);
    }

    void dot(Colour colour, Xy at) {
        sheet.circle(Pen.solid(Layer.JOINT, colour), at, 2.6);
    }

    /** The box round all that is drawn and lettered so far. */
    Box drawn() {
        sheet.placeLabels();
        return sheet.bounds();
    }

    /** A chain of dimensions through those of the coordinates that there is room for. */
    void dimensions(DoubleStream coordinates, DoubleFunction<Xy> place) {
        double[] sorted = coordinates.sorted().toArray();
        double last = sorted[sorted.length - 1];
        double from = sorted[0];
        for (double to : sorted) {
            boolean leavesRoom = to == last || place.apply(to).distance(place.apply(last)) >= SHORTEST;
            if (leavesRoom && place.apply(from).distance(place.apply(to)) >= SHORTEST) {
                DimensionLines.line(sheet, place.apply(from), place.apply(to), figure(to - from));
                from = to;
            }
        }
    }

    Drawing finish(String name, String title, String... notes) {
        return Drawing.of(
                name, title, Stream.of(notes).filter(note -> !note.isEmpty()).toList(), sheet);
    }
}
