package org.gusset.io.internal.explain.sketch;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.gusset.internal.hand.SplitModel;
import org.gusset.internal.hand.truss.Truss;
import org.gusset.io.internal.drawing.canvas.Colour;
import org.gusset.io.internal.drawing.canvas.Font;
import org.gusset.io.internal.drawing.canvas.Label;
import org.gusset.io.internal.drawing.canvas.Label.Need;
import org.gusset.io.internal.drawing.canvas.Pen;
import org.gusset.io.internal.drawing.canvas.Pen.Layer;
import org.gusset.io.internal.drawing.canvas.Xy;
import org.gusset.io.internal.report.Figures;

/** Where a truss's joints lie in its sketches: to scale, and larger than usual if its members would be too short to letter. */
final class TrussPaper {
    private static final double USUAL_WIDTH = 330;
    private static final double USUAL_HEIGHT = 220;
    private static final double GREATEST_GROWTH = 2.5;

    /** In pixels, the length of member that has room for an arrow and its label. */
    private static final double ROOMY = 75;

    private final SplitModel model;
    private final double left;
    private final double top;
    private final double scale;
    private final Xy centre;
    private final boolean crowded;

    TrussPaper(Truss truss) {
        model = truss.model();
        DoubleSummaryStatistics xs = truss.joints().mapToDouble(model::x).summaryStatistics();
        DoubleSummaryStatistics ys = truss.joints().mapToDouble(model::y).summaryStatistics();
        left = xs.getMin();
        top = ys.getMax();
        double usual = Math.min(USUAL_WIDTH / (xs.getMax() - left), USUAL_HEIGHT / (top - ys.getMin()));
        double typical = IntStream.range(0, model.memberCount())
                .mapToDouble(model::length)
                .sorted()
                .toArray()[model.memberCount() / 3];
        scale = Math.max(usual, Math.min(GREATEST_GROWTH * usual, ROOMY / typical));
        centre = at(xs.getAverage(), ys.getAverage());
        crowded = typical * scale < ROOMY / 2;
    }

    Xy at(double x, double y) {
        return new Xy((x - left) * scale, (top - y) * scale);
    }

    Xy node(int node) {
        return at(model.x(node), model.y(node));
    }

    /** The unit direction from a joint away from the middle of the truss. */
    Xy outward(int node) {
        return node(node).minus(centre).unit();
    }

    Sketch sketch() {
        return new Sketch(need());
    }

    /** In a crowd, a label that finds no room is left out. */
    private Need need() {
        return crowded ? Need.WANTED : Need.ESSENTIAL;
    }

    void member(Sketch sketch, Pen pen, int member) {
        sketch.sheet.line(pen, node(model.startNode(member)), node(model.endNode(member)));
    }

    /** A member with its force written along it. A tension pulls its joints inward. */
    void force(Sketch sketch, int member, double tension) {
        Colour colour = tension > 0 ? Colour.BLUE : tension < 0 ? Colour.BLACK : Colour.GREY;
        member(sketch, Pen.line(Layer.MEMBER, colour, tension < 0 ? 2.2 : 1.2), member);
        Xy start = node(model.startNode(member));
        Xy end = node(model.endNode(member));
        if (tension != 0 && start.distance(end) > ROOMY / 2) {
            double tail = (tension > 0 ? 7 : 19) / start.distance(end);
            double tip = (tension > 0 ? 19 : 7) / start.distance(end);
            sketch.sheet.arrow(colour, 1.7, List.of(start.toward(end, tail), start.toward(end, tip)));
            sketch.sheet.arrow(colour, 1.7, List.of(end.toward(start, tail), end.toward(start, tip)));
        }
        String text = Figures.number(Math.abs(tension)) + (tension > 0 ? " T" : tension < 0 ? " C" : "");
        sketch.sheet.label(Label.along(text, new Font(colour, 11, false), need(), start, end));
    }

    void joint(Sketch sketch, int node) {
        if (!crowded) {
            sketch.pin(node(node));
            sketch.name(model.nodeName(node), node(node), outward(node));
        }
    }
}
