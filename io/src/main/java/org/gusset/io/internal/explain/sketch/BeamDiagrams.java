package org.gusset.io.internal.explain.sketch;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.gusset.internal.hand.Peak;
import org.gusset.internal.hand.Place;
import org.gusset.internal.hand.Unknown.Restraint;
import org.gusset.internal.hand.beam.Beam;
import org.gusset.internal.hand.beam.BeamLine;
import org.gusset.internal.hand.beam.SolvedBeam;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.io.internal.drawing.canvas.Colour;
import org.gusset.io.internal.drawing.canvas.Drawing;
import org.gusset.io.internal.drawing.canvas.Pen;
import org.gusset.io.internal.drawing.canvas.Pen.Layer;
import org.gusset.io.internal.drawing.canvas.Xy;
import org.gusset.io.internal.drawing.plan.Numbers;
import org.gusset.io.internal.explain.page.Notation;
import org.gusset.io.internal.formula.Dimension;

/** A solved beam's shear force, bending moment and elastic curve. */
public record BeamDiagrams(Notation notation, SolvedBeam working) {
    static final Pen ELASTIC_CURVE = Pen.line(Layer.MEMBER, Colour.BLACK, 2);

    public Drawing shear() {
        return force("shear", "Shear force V", Dimension.FORCE, working.shear(), "");
    }

    public Drawing moment() {
        return force(
                "moment",
                "Bending moment M",
                Dimension.MOMENT,
                working.moment().pieces(),
                "Positive M is drawn above the axis.");
    }

    private Drawing force(String name, String title, Dimension dimension, Piecewise force, String note) {
        BeamLine line = working.beam().line();
        List<Peak> peaks = Peak.of(force);
        BeamPlot plot = new BeamPlot(notation, line, peaks.stream().mapToDouble(Peak::value));
        List<Xy> outline = Stream.of(List.of(plot.at(0, 0)), plot.curve(force), List.of(plot.at(line.length(), 0)))
                .flatMap(List::stream)
                .toList();
        plot.sketch.sheet.area(Pen.wash(Colour.BLUE), List.of(outline));
        plot.sketch.sheet.line(Pen.line(Layer.CURVE, Colour.BLUE, 1.5), outline);
        peaks.forEach(peak -> plot.mark(peak.x(), peak.value(), Colour.BLUE, Sketch.figure(peak.value())));
        for (int piece = 0; piece < force.pieceCount(); piece++) {
            plot.ordinate(force.breakAt(piece), force.startOf(piece));
            plot.ordinate(force.breakAt(piece + 1), force.endOf(piece));
        }
        return plot.sketch.finish(name, title + Numbers.bracketed(notation.unit(dimension)), note);
    }

    public Drawing elasticCurve() {
        List<Peak> peaks = working.greatestDeflections();
        BeamPlot plot =
                new BeamPlot(notation, working.beam().line(), peaks.stream().mapToDouble(Peak::value));
        drawCurve(plot, working);
        for (Peak peak : peaks) {
            plot.sketch.sheet.line(Sketch.REMOVED, plot.at(peak.x(), 0), plot.at(peak.x(), peak.value()));
            plot.mark(
                    peak.x(),
                    peak.value(),
                    Colour.BLUE,
                    Sketch.figure(peak.value()) + " at x = " + Sketch.figure(peak.x()));
        }
        return plot.sketch.finish(
                "deflection",
                "The elastic curve, " + notation.rigidity() + "·v"
                        + Numbers.bracketed(notation.unit(Notation.RIGIDITY_TIMES_LENGTH)));
    }

    /** With a mark under it at each support, and a pin at each hinge. */
    static void drawCurve(BeamPlot plot, SolvedBeam working) {
        Beam beam = working.beam();
        DoubleFunction<Xy> onCurve = x -> plot.at(x, working.deflection(Place.node(x)));
        plot.sketch.sheet.line(ELASTIC_CURVE, plot.curve(working.elasticCurve()));
        for (Restraint restraint : beam.restraints()) {
            Xy at = onCurve.apply(beam.line().x(restraint.node()));
            if (restraint.isMoment()) {
                plot.sketch.sheet.line(
                        Pen.line(Layer.SYMBOL, Colour.GREEN, 3), at.plus(10, Xy.UP), at.plus(10, Xy.DOWN));
            } else if (!beam.isAxial(restraint)
                    && beam.restraints().stream()
                            .noneMatch(other -> other.isMoment() && other.node() == restraint.node())) {
                plot.sketch.sheet.polygon(
                        Pen.solid(Layer.SYMBOL, Colour.GREEN), at, at.plus(new Xy(-5, 10)), at.plus(new Xy(5, 10)));
            }
        }
        beam.kinks().forEach(kink -> plot.sketch.pin(onCurve.apply(kink.place().x())));
    }
}
