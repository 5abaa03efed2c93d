package org.gusset.io.internal.drawing.diagram;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gusset.internal.span.Framing;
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
import org.gusset.io.internal.formula.Units;
import org.gusset.io.internal.report.InfluenceTables;
import org.gusset.model.Model;
import org.gusset.model.Route;
import org.gusset.result.Diagram;
import org.gusset.result.Extremes;
import org.gusset.result.InfluenceLine;

/** An influence line, laid out flat under the nodes of its path. */
public final class InfluencePlot {
    private static final double WIDTH = 600;
    private static final double TALLEST = 110;
    private static final double PIXELS_PER_STEP = 3;
    private static final int LONGEST_DEFINITION = 120;
    private static final int MOST_NAMED_NODES = 30;
    private static final Pen AXIS = Pen.line(Layer.MEMBER, Colour.BLACK, 1.3);

    private final Sheet sheet = new Sheet();
    private final Model model;
    private final InfluenceLine influence;
    private final Diagram line;
    private final Extremes range;
    private final double scaleX;
    private final double scaleY;

    private InfluencePlot(Model model, InfluenceLine influence) {
        this.model = model;
        this.influence = influence;
        line = influence.line();
        range = line.extremes();
        scaleX = WIDTH / influence.route().length();
        scaleY = range.magnitude() == 0 ? 0 : TALLEST / (Math.max(0, range.max()) - Math.min(0, range.min()));
    }

    /** With the words that define it in the model's file, which may be none. */
    public static Drawing draw(Model model, String name, InfluenceLine influence, Units units, String definition) {
        InfluencePlot plot = new InfluencePlot(model, influence);
        plot.curve();
        plot.extreme(plot.range.max(), plot.range.maxAt());
        plot.extreme(plot.range.min(), plot.range.minAt());
        plot.path();
        String note =
                "The result as a unit weight travels along the path, which is laid out flat. Positive values are above the line."
                        + (units.isDeclared() ? " Distances are in " + units.length() + "." : "");
        return Drawing.of(
                "influence-" + name,
                "Influence line " + name + Numbers.bracketed(InfluenceTables.unit(influence, units)),
                definition.isEmpty()
                        ? List.of(note)
                        : List.of("For {" + Numbers.name(definition, LONGEST_DEFINITION) + "}.", note),
                plot.sheet);
    }

    private void curve() {
        List<Xy> points = new ArrayList<>(List.of(Xy.ZERO));
        List<Double> breaks = line.breaks();
        for (int piece = 1; piece < breaks.size(); piece++) {
            double from = breaks.get(piece - 1);
            double to = breaks.get(piece);
            int steps = (int) Math.ceil((to - from) * scaleX / PIXELS_PER_STEP) + 1;
            for (int step = 0; step < steps; step++) {
                double x = from + (to - from) * step / steps;
                points.add(place(x, line.at(x)));
            }
            points.add(place(to, line.leftOf(to)));
        }
        points.add(new Xy(WIDTH, 0));
        List<Xy> outline = Lines.simplified(points);
        sheet.line(Pen.line(Layer.CURVE, Colour.BLUE, 1.5), outline);
        sheet.area(Pen.wash(Colour.BLUE), List.of(outline));
    }

    private void extreme(double value, double at) {
        if (Math.abs(value) > DiagramPlot.SLIGHT * range.magnitude()) {
            Xy side = value > 0 ? Xy.UP : Xy.DOWN;
            sheet.circle(Pen.solid(Layer.SYMBOL, Colour.BLUE), place(at, value), 2.4);
            String text = Numbers.plain(value) + " at "
                    + Numbers.coordinate(at, influence.route().length());
            sheet.label(Label.near(text, Font.of(Colour.BLUE).inBold(), Need.ESSENTIAL, place(at, value), side)
                    .keptTo(Xy.ZERO, side));
        }
    }

    /** The axis, with a tick and a name at each node, and a triangle under those that are supported. */
    private void path() {
        sheet.line(AXIS, Xy.ZERO, new Xy(WIDTH, 0));
        Map<Integer, Double> nodes = new LinkedHashMap<>();
        for (Route.Leg leg : influence.route().legs()) {
            int member = leg.member();
            Framing.nodesOf(model, member)
                    .forEach(node -> nodes.putIfAbsent(node, leg.onPath(model.placeOf(member, node))));
        }
        nodes.forEach((node, distance) -> {
            Xy at = place(distance, 0);
            if (nodes.size() <= MOST_NAMED_NODES) {
                sheet.line(AXIS, at.plus(3, Xy.UP), at.plus(3, Xy.DOWN));
                if (model.support(node).isPresent()) {
                    sheet.polygon(
                            Pen.solid(Layer.SYMBOL, Colour.BLACK), at, at.plus(new Xy(5, 9)), at.plus(new Xy(-5, 9)));
                }
                sheet.label(Label.near(
                        Numbers.name(model.nodeName(node)),
                        Font.of(Colour.BLACK).inBold(),
                        Need.WANTED,
                        at.plus(8, Xy.DOWN),
                        Xy.DOWN));
            }
        });
    }

    private Xy place(double distance, double value) {
        return Xy.upright(distance * scaleX, value * scaleY);
    }
}
