package org.gusset.io.internal.explain.sketch;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.gusset.internal.hand.Basis;
import org.gusset.internal.hand.LineLoad;
import org.gusset.internal.hand.Place;
import org.gusset.internal.hand.Stretch;
import org.gusset.internal.hand.Unknown;
import org.gusset.internal.hand.Unknown.Restraint;
import org.gusset.internal.hand.beam.Beam;
import org.gusset.internal.hand.beam.BeamLine;
import org.gusset.internal.hand.beam.SolvedBeam;
import org.gusset.internal.polynomial.Places;
import org.gusset.io.internal.drawing.canvas.Colour;
import org.gusset.io.internal.drawing.canvas.Drawing;
import org.gusset.io.internal.drawing.canvas.Font;
import org.gusset.io.internal.drawing.canvas.Label;
import org.gusset.io.internal.drawing.canvas.Label.Need;
import org.gusset.io.internal.drawing.canvas.Xy;
import org.gusset.io.internal.drawing.symbol.DimensionLines;
import org.gusset.io.internal.explain.page.Algebra;
import org.gusset.io.internal.explain.page.Notation;
import org.gusset.model.MemberProperties;

/** The free bodies of a beam: the whole of it, one side of a hinge, or all that lies before a section. x runs to the right. */
public final class BeamSketches {
    /** In pixels, the length of a beam in all its sketches. */
    static final double WIDTH = 380;

    private final Notation notation;
    private final SolvedBeam working;
    private final Beam beam;
    private final BeamLine line;

    public BeamSketches(Notation notation, SolvedBeam working) {
        this.notation = notation;
        this.working = working;
        beam = working.beam();
        line = beam.line();
    }

    public Drawing whole() {
        Sketch sketch = new Sketch();
        LoadedLine paper = body(sketch, Place.before(0), Place.after(line.length()), Map.of());
        if (!beam.isUniform()) {
            line.members().forEach(stretch -> rigidity(paper, stretch));
        }
        dimension(sketch, 0, line.length());
        return sketch.finish("whole", "The whole beam as a free body", turned());
    }

    private void rigidity(LoadedLine paper, Stretch stretch) {
        double ratio = beam.relativeRigidity(stretch, stretch.start());
        String text = beam.model().properties(stretch.member()).isUniform()
                ? new Algebra().add(ratio, notation.rigidity()).toString()
                : "EI varies";
        paper.sketch()
                .sheet
                .label(Label.along(text, Font.NOTE, Need.WANTED, paper.at(stretch.low()), paper.at(stretch.high()))
                        .under());
    }

    /** The part whose moments about a hinge are taken. */
    public Drawing beside(Basis.Hinge hinge) {
        Sketch sketch = new Sketch();
        Place place = beam.kinks().stream()
                .filter(kink -> kink.node() == hinge.node() && kink.stiffness() == MemberProperties.HINGED)
                .findFirst()
                .orElseThrow()
                .place();
        boolean before = hinge.side() == line.nodes().get(0);
        LoadedLine paper =
                body(sketch, before ? Place.before(0) : place, before ? place : Place.after(line.length()), Map.of());
        Xy face = paper.at(place.x()).plus(before ? 10 : -10, Xy.RIGHT);
        sketch.arrow(
                Colour.BLUE, face.plus(before ? -14 : 14, Xy.DOWN), face.plus(before ? 20 : -20, Xy.DOWN), true, "V");
        dimension(sketch, before ? 0 : place.x(), before ? place.x() : line.length());
        return sketch.finish(
                "part",
                "The part on one side of the hinge " + notation.node(hinge.node()),
                "The hinge passes on force, but no moment.",
                turned());
    }

    /** All before a section in the last length, where every bracket is open. */
    public Drawing section() {
        double last = landmarks()
                .filter(x -> x < line.length() * (1 - Places.SAME_PLACE))
                .max()
                .orElse(0);
        double cut = last + 0.6 * (line.length() - last);
        Map<Unknown, Double> known = new HashMap<>();
        working.statics().forEach(step -> known.putAll(step.found()));
        Sketch sketch = new Sketch();
        LoadedLine paper = body(sketch, Place.before(0), Place.before(cut), known);
        Xy face = paper.at(cut).plus(7, Xy.RIGHT);
        sketch.arrow(Colour.BLUE, face.plus(14, Xy.UP), face.plus(22, Xy.DOWN), true, "V");
        sketch.endMoment(Colour.BLUE, face, Xy.RIGHT, 20, 1, "M(x)");
        dimension(sketch, 0, last);
        double level = sketch.drawn().bottom() + 18;
        DimensionLines.line(sketch.sheet, new Xy(0, level), new Xy(paper.at(cut).x(), level), "x");
        return sketch.finish("section", "All that lies before a section at x", turned());
    }

    private LoadedLine body(Sketch sketch, Place from, Place to, Map<Unknown, Double> known) {
        LoadedLine paper = new LoadedLine(sketch, Xy.ZERO, Xy.RIGHT, WIDTH / line.length());
        sketch.sheet.line(Sketch.REMOVED, paper.at(0), paper.at(line.length()));
        sketch.sheet.line(Sketch.BEAM, paper.at(from.x()), paper.at(to.x()));
        Predicate<Place> isInside = place -> !from.isBeyond(place) && !place.isBeyond(to);
        beam.kinks().stream()
                .filter(kink -> isInside.test(kink.place()) && kink.stiffness() == MemberProperties.HINGED)
                .forEach(kink -> sketch.pin(paper.at(kink.place().x())));
        paper.draw(beam.loads(), from, to);
        for (Restraint restraint : beam.restraints()) {
            double x = line.x(restraint.node());
            String text = notation.symbol(restraint)
                    + (known.containsKey(restraint) ? " = " + Sketch.figure(known.get(restraint)) : "");
            if (isInside.test(Place.node(x)) && restraint.isMoment()) {
                sketch.couple(Colour.GREEN, paper.at(x), 1, text);
            } else if (isInside.test(Place.node(x))) {
                Xy favoured = beam.isAxial(restraint) ? (2 * x < line.length() ? Xy.LEFT : Xy.RIGHT) : Xy.DOWN;
                sketch.force(
                        Colour.GREEN,
                        paper.at(x),
                        Xy.upright(beam.along(restraint), beam.across(restraint)),
                        favoured,
                        text);
            }
        }
        line.nodes().stream()
                .filter(node -> line.x(node) >= from.x() && line.x(node) <= to.x())
                .forEach(node -> sketch.name(notation.node(node), paper.at(line.x(node)), new Xy(1, 1)));
        return paper;
    }

    /** The nodes, and the places where loads act, start and stop. */
    private DoubleStream landmarks() {
        return DoubleStream.concat(
                line.nodes().stream().mapToDouble(line::x),
                beam.loads().stream()
                        .flatMapToDouble(load -> load instanceof LineLoad.Spread spread
                                ? DoubleStream.of(spread.from(), spread.to())
                                : DoubleStream.of(load.place().x())));
    }

    private void dimension(Sketch sketch, double from, double to) {
        double level = sketch.drawn().bottom() + 20;
        sketch.dimensions(landmarks().filter(x -> x >= from && x <= to), x -> new Xy(x * WIDTH / line.length(), level));
    }

    private String turned() {
        return line.direction().sin() == 0 ? "" : "The beam is turned so that x runs to the right.";
    }
}
