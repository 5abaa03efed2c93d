package org.gusset.io.internal.drawing.symbol;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gusset.io.internal.drawing.canvas.Colour;
import org.gusset.io.internal.drawing.canvas.Font;
import org.gusset.io.internal.drawing.canvas.Label;
import org.gusset.io.internal.drawing.canvas.Label.Need;
import org.gusset.io.internal.drawing.canvas.Lines;
import org.gusset.io.internal.drawing.canvas.Pen;
import org.gusset.io.internal.drawing.canvas.Sheet;
import org.gusset.io.internal.drawing.canvas.Spacing;
import org.gusset.io.internal.drawing.canvas.Xy;

/** Draws single forces and couples, each where it crosses least of what is already there. */
public final class Arrows {
    private static final double WIDTH = 1.7;
    private static final double REPEAT_SPACING = 56;
    private static final int[] GAPS = {4, 10, 17, 24, 30, 37, 44};
    private static final int[] SIDESTEPS = {0, 9, -9};
    private static final int[] RADII = {19, 24, 29};
    private static final double COUPLE_SWEEP = 1.1 * Math.PI;

    private final Sheet sheet;
    private final Colour colour;
    private final double length;
    private final Need need;
    private final Map<String, Spacing> repeats = new HashMap<>();

    public Arrows(Sheet sheet, Colour colour, double length, Need need) {
        this.sheet = sheet;
        this.colour = colour;
        this.length = length;
        this.need = need;
    }

    /**
     * An arrow that pushes on a point or pulls from it.
     *
     * @param favoured the side of the point on which it should lie, if there is room
     * @param insistence how many squares of ink it will rather cross than lie on the other side
     */
    public void force(Xy at, Xy direction, Xy favoured, double insistence, String text) {
        Xy bestNear = at;
        Xy bestSide = direction;
        double least = Double.POSITIVE_INFINITY;
        for (Xy side : List.of(direction.reversed(), direction)) {
            for (int gap : GAPS) {
                for (int sidestep : SIDESTEPS) {
                    Xy near = at.plus(gap, side).plus(sidestep, side.across());
                    double cost = 6 * clutter(near, side)
                            + 0.2 * gap
                            + Math.abs(sidestep)
                            + (side.dot(favoured) < -0.1 ? insistence : 0);
                    if (cost < least) {
                        least = cost;
                        bestNear = near;
                        bestSide = side;
                    }
                }
            }
        }
        Xy far = bestNear.plus(length, bestSide);
        sheet.arrow(colour, WIDTH, bestSide.dot(direction) > 0 ? List.of(bestNear, far) : List.of(far, bestNear));
        label(text, far, bestSide);
    }

    /** A curved arrow, counter-clockwise for a positive moment. */
    public void couple(Xy at, double moment, String text) {
        List<Xy> best = List.of();
        double least = Double.POSITIVE_INFINITY;
        for (int radius : RADII) {
            for (int eighth = 0; eighth < 8; eighth++) {
                double sweep = Math.copySign(COUPLE_SWEEP, moment);
                List<Xy> arc = Lines.arc(at, radius, Xy.UP.turned(eighth * Math.PI / 4 - sweep / 2), sweep);
                double cost = 0.2 * radius
                        + eighth % 2
                        + IntStream.range(1, arc.size())
                                .map(i -> sheet.clutter(arc.get(i - 1), arc.get(i)))
                                .sum();
                if (cost < least) {
                    least = cost;
                    best = arc;
                }
            }
        }
        sheet.arrow(colour, WIDTH, best);
        sheet.circle(Pen.solid(Pen.Layer.SYMBOL, colour), at, 2.4);
        Xy middle = best.get(best.size() / 2);
        label(text, middle, middle.minus(at));
    }

    private double clutter(Xy near, Xy side) {
        Xy from = near.plus(2, side);
        Xy to = near.plus(length, side);
        Xy aside = side.across().times(1.5);
        return Math.max(
                sheet.clutter(from, to),
                Math.max(
                        sheet.clutter(from.plus(aside), to.plus(aside)),
                        sheet.clutter(from.minus(aside), to.minus(aside))));
    }

    private void label(String text, Xy anchor, Xy direction) {
        // In a crowd, a row of equal forces is labelled now and then.
        if (need == Need.ESSENTIAL
                || repeats.computeIfAbsent(text, same -> new Spacing(REPEAT_SPACING))
                        .admits(anchor)) {
            sheet.label(
                    Label.near(text, Font.of(colour), need, anchor, direction).onWhite());
        }
    }
}
