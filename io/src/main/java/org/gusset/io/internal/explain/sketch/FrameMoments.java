package org.gusset.io.internal.explain.sketch;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.gusset.internal.hand.Peak;
import org.gusset.internal.hand.SplitModel;
import org.gusset.internal.hand.stiffness.MemberForces;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.io.internal.drawing.canvas.Colour;
import org.gusset.io.internal.drawing.canvas.Drawing;
import org.gusset.io.internal.drawing.canvas.Font;
import org.gusset.io.internal.drawing.canvas.Label;
import org.gusset.io.internal.drawing.canvas.Label.Need;
import org.gusset.io.internal.drawing.canvas.Lines;
import org.gusset.io.internal.drawing.canvas.Pen;
import org.gusset.io.internal.drawing.canvas.Pen.Layer;
import org.gusset.io.internal.drawing.canvas.Xy;
import org.gusset.io.internal.drawing.plan.Numbers;
import org.gusset.io.internal.drawing.plan.Plan;
import org.gusset.io.internal.drawing.symbol.Contact;
import org.gusset.io.internal.drawing.symbol.MemberSymbols;
import org.gusset.io.internal.explain.page.Notation;
import org.gusset.io.internal.formula.Dimension;

/** The bending moment diagram of a frame, from its members' own working. */
public final class FrameMoments {
    /** In pixels, the ordinate of the greatest moment. */
    private static final double HEIGHT = 48;

    private static final int CHORDS = 16;

    private FrameMoments() {}

    /** For members of which at least one bends. */
    public static Drawing draw(Notation notation, SplitModel model, List<MemberForces> members) {
        Sketch sketch = new Sketch();
        Plan plan = new Plan(model.whole());
        MemberSymbols symbols = new MemberSymbols(sketch.sheet, plan);
        symbols.structure(Contact.FULL);
        double greatest =
                members.stream().mapToDouble(MemberForces::greatestMoment).max().orElseThrow();
        for (MemberForces forces : members) {
            if (forces.greatestMoment() != 0) {
                member(
                        sketch,
                        forces,
                        plan.node(model.startNode(forces.member())),
                        plan.node(model.endNode(forces.member())),
                        HEIGHT / greatest);
            }
        }
        symbols.nodeNames(Need.WANTED);
        return sketch.finish(
                "moment",
                "Bending moment M" + Numbers.bracketed(notation.unit(Dimension.MOMENT)),
                "M is drawn on the tension side.");
    }

    private static void member(Sketch sketch, MemberForces forces, Xy start, Xy end, double scale) {
        Piecewise moment = forces.moment();
        Xy under = end.minus(start).unit().across().reversed();
        BiFunction<Double, Double, Xy> at =
                (x, value) -> start.toward(end, x / moment.length()).plus(value * scale, under);
        List<Xy> outline = new ArrayList<>(List.of(start));
        for (int piece = 0; piece < moment.pieceCount(); piece++) {
            for (int chord = 0; chord <= CHORDS; chord++) {
                double distance = moment.width(piece) * chord / CHORDS;
                outline.add(at.apply(
                        moment.breakAt(piece) + distance, moment.piece(piece).at(distance)));
            }
        }
        outline.add(end);
        sketch.sheet.area(Pen.wash(Colour.BLUE), List.of(outline));
        sketch.sheet.line(Pen.line(Layer.CURVE, Colour.BLUE, 1.3), Lines.simplified(outline));

        Xy half = end.minus(start).times(0.5);
        atEnd(sketch, forces.start().moment(), at.apply(0.0, forces.start().moment()), start, half);
        atEnd(
                sketch,
                forces.end().moment(),
                at.apply(moment.length(), forces.end().moment()),
                end,
                half.reversed());
        for (Peak peak : forces.spanMoments()) {
            sketch.label(
                    Sketch.figure(peak.size()),
                    Colour.BLUE,
                    at.apply(peak.x(), peak.value()),
                    under.times(peak.value()));
        }
    }

    private static void atEnd(Sketch sketch, double moment, Xy ordinate, Xy node, Xy inward) {
        if (moment != 0) {
            sketch.sheet.label(Label.beside(
                    Sketch.figure(Math.abs(moment)), Font.of(Colour.BLUE), Need.WANTED, ordinate, node, inward, false));
        }
    }
}
