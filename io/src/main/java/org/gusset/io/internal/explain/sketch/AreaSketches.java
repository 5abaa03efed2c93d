package org.gusset.io.internal.explain.sketch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.gusset.internal.hand.Place;
import org.gusset.internal.hand.beam.AreaPart;
import org.gusset.internal.hand.beam.BeamLine;
import org.gusset.internal.hand.beam.BeamPanel;
import org.gusset.internal.hand.beam.MomentAreaWorking;
import org.gusset.internal.hand.beam.ReferenceTangent;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.io.internal.drawing.canvas.Colour;
import org.gusset.io.internal.drawing.canvas.Drawing;
import org.gusset.io.internal.drawing.canvas.Pen;
import org.gusset.io.internal.drawing.canvas.Pen.Layer;
import org.gusset.io.internal.drawing.canvas.Xy;
import org.gusset.io.internal.drawing.plan.Numbers;
import org.gusset.io.internal.drawing.symbol.DimensionLines;
import org.gusset.io.internal.explain.page.Notation;
import org.gusset.io.internal.formula.Dimension;

/** The figures of the moment-area method: the M/EI diagram in parts, the reference tangent, and each step along the beam. */
public record AreaSketches(Notation notation, MomentAreaWorking working) {
    private static final List<Colour> COLOURS = List.of(Colour.BLUE, Colour.VERMILION, Colour.GREEN, Colour.PURPLE);
    private static final Pen TANGENT =
            Pen.line(Layer.CURVE, Colour.VERMILION, 1.2).dashed("7 3");
    private static final Pen DEVIATION = Pen.line(Layer.SYMBOL, Colour.BLUE, 1.5);

    public Drawing parts() {
        BeamPlot plot = diagram();
        working.panels().forEach(panel -> panel.parts().forEach(part -> part(plot, panel, part)));
        for (BeamPanel panel : working.panels()) {
            plot.ordinate(panel.from(), panel.curvature().at(0));
            plot.ordinate(panel.to(), panel.curvature().last());
        }
        double level = plot.sketch.drawn().bottom() + 20;
        plot.sketch.dimensions(
                DoubleStream.concat(
                        DoubleStream.of(0), working.panels().stream().mapToDouble(BeamPanel::to)),
                x -> new Xy(plot.at(x, 0).x(), level));
        return plot.sketch.finish(
                "areas",
                "M/EI, times " + notation.rigidity() + Numbers.bracketed(notation.unit(Dimension.MOMENT)),
                "Each dot is a part's centroid.");
    }

    /** One panel's parts, with the distance of each centroid from the end whose deflection is sought. */
    public Drawing step(BeamPanel panel, double end) {
        BeamPlot plot = diagram();
        for (BeamPanel other : working.panels()) {
            Piecewise curvature = other.curvature();
            plot.sketch.sheet.line(
                    Sketch.REMOVED, plot.curve(other.from(), other.to(), x -> curvature.at(x - other.from())));
        }
        panel.parts().forEach(part -> part(plot, panel, part));
        double level = plot.sketch.drawn().bottom();
        for (AreaPart part : panel.parts()) {
            level += 21;
            Xy centroid = new Xy(plot.at(part.centroid(), 0).x(), level);
            DimensionLines.line(
                    plot.sketch.sheet,
                    centroid,
                    new Xy(plot.at(end, 0).x(), level),
                    Sketch.figure(Math.abs(end - part.centroid())));
            plot.sketch.sheet.line(
                    Pen.line(Layer.GUIDE, colour(part), 0.7).dashed("2 3"), centroid, centroid(plot, panel, part));
        }
        return plot.sketch.finish(
                "step", "From x = " + Sketch.figure(panel.from() + panel.to() - end) + " to " + Sketch.figure(end));
    }

    /** The elastic curve, the tangent that all is measured from, and the deviations from it at the other supports or the free ends. */
    public Drawing tangent() {
        BeamLine line = working.beam().line();
        ReferenceTangent reference = working.tangent();
        Place place = Place.node(reference.x());
        DoubleUnaryOperator tangent = x -> working.deflection(place) + working.slope(place) * (x - reference.x());
        BeamPlot plot = new BeamPlot(
                notation,
                line,
                DoubleStream.concat(
                        BeamPlot.samples(working.elasticCurve()),
                        DoubleStream.of(0, line.length()).map(tangent)));
        BeamDiagrams.drawCurve(plot, working);
        plot.sketch.sheet.line(TANGENT, plot.curve(0, line.length(), tangent));
        for (int node : line.nodes()) {
            double x = line.x(node);
            Xy onTangent = plot.at(x, tangent.applyAsDouble(x));
            Xy onCurve = plot.at(x, working.deflection(Place.node(x)));
            boolean matters = x == 0
                    || x == line.length()
                    || working.beam().model().support(node).isPresent();
            if (matters && onTangent.distance(onCurve) > 4) {
                plot.sketch.sheet.line(DEVIATION, onTangent, onCurve);
                plot.sketch.label(
                        Notation.subscript("t", notation.node(node)),
                        Colour.BLUE,
                        onTangent.toward(onCurve, 0.5),
                        x == 0 ? Xy.LEFT : Xy.RIGHT);
            }
        }
        return plot.sketch.finish(
                "tangent", "The elastic curve, and its tangent at " + notation.node(reference.node()));
    }

    private BeamPlot diagram() {
        return new BeamPlot(
                notation,
                working.beam().line(),
                working.panels().stream()
                        .flatMap(panel -> panel.parts().stream())
                        .flatMapToDouble(part -> BeamPlot.samples(part.base().plus(part.ordinate()))));
    }

    private static void part(BeamPlot plot, BeamPanel panel, AreaPart part) {
        List<Xy> outline = new ArrayList<>(
                plot.curve(part.from(), part.to(), x -> part.base().at(x - panel.from())));
        Collections.reverse(outline);
        outline.addAll(plot.curve(
                part.from(),
                part.to(),
                x -> part.base().at(x - panel.from()) + part.ordinate().at(x - panel.from())));
        plot.sketch.sheet.area(Pen.wash(colour(part)), List.of(outline));
        plot.sketch.sheet.polygon(Pen.line(Layer.CURVE, colour(part), 1), outline.toArray(Xy[]::new));
        Xy centroid = centroid(plot, panel, part);
        plot.sketch.dot(colour(part), centroid);
        plot.sketch.label("A" + part.number(), colour(part), centroid, Xy.RIGHT);
    }

    /** At the centroid's x, and halfway up the part there. */
    private static Xy centroid(BeamPlot plot, BeamPanel panel, AreaPart part) {
        double distance = part.centroid() - panel.from();
        return plot.at(
                part.centroid(), part.base().at(distance) + part.ordinate().at(distance) / 2);
    }

    private static Colour colour(AreaPart part) {
        return COLOURS.get((part.number() - 1) % COLOURS.size());
    }
}
