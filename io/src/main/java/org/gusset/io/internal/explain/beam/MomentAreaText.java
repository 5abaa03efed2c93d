package org.gusset.io.internal.explain.beam;

import static org.gusset.io.internal.explain.page.Notation.number;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.gusset.internal.hand.Peak;
import org.gusset.internal.hand.Place;
import org.gusset.internal.hand.Sum;
import org.gusset.internal.hand.Term;
import org.gusset.internal.hand.Unknown.Kink;
import org.gusset.internal.hand.Unknown.Restraint;
import org.gusset.internal.hand.beam.AreaPart;
import org.gusset.internal.hand.beam.AxialAction;
import org.gusset.internal.hand.beam.Beam;
import org.gusset.internal.hand.beam.BeamPanel;
import org.gusset.internal.hand.beam.MomentAreaWorking;
import org.gusset.internal.hand.beam.ReferenceTangent;
import org.gusset.io.internal.explain.page.Algebra;
import org.gusset.io.internal.explain.page.Notation;
import org.gusset.io.internal.explain.page.Page;
import org.gusset.io.internal.explain.page.Steps;
import org.gusset.io.internal.explain.sketch.AreaSketches;
import org.gusset.io.internal.explain.sketch.BeamSketches;
import org.gusset.io.internal.formula.Dimension;

/** Writes out the moment-area method. */
public final class MomentAreaText {
    private final Page page;
    private final Notation notation;
    private final Steps steps;
    private final MomentAreaWorking working;
    private final Beam beam;
    private final ReferenceTangent tangent;
    private final BeamDescription description;
    private final SupportText supports;
    private final AreaSketches sketches;

    public MomentAreaText(Page page, Notation usual, MomentAreaWorking working) {
        this.page = page;
        this.working = working;
        beam = working.beam();
        tangent = working.tangent();
        notation = beam.isUniform() ? usual : usual.withLeastRigidity();
        steps = new Steps(page, notation);
        description = new BeamDescription(page, notation, beam);
        supports = new SupportText(page, notation, steps, beam, description);
        sketches = new AreaSketches(notation, working);
    }

    public void write() {
        description.write();
        page.part("Reactions");
        supports.writeReactions(working);
        AreaTables areas = new AreaTables(page, notation, working);
        page.part("Bending moment");
        page.beside(new BeamSketches(notation, working)::section, areas::writeMoments);
        page.part("The M/EI diagram in parts");
        page.beside(sketches::parts, areas::writeParts);
        page.part("The tangent at " + notation.node(tangent.node()));
        page.beside(sketches::tangent, this::writeTangent);
        page.part("Slopes and deflections");
        writePanels();
        page.part("Results");
        new BeamResults(page, notation, working, description).write(this::writeZeroSlope);
    }

    private void writeTangent() {
        String reference = notation.node(tangent.node());
        page.paragraph(
                "First theorem: from one point to another, the slope changes by the area of the M/EI diagram between them."
                        + " Second theorem: the deviation t of one point from the tangent at another is the moment of that area about the first point."
                        + (beam.kinks().isEmpty()
                                ? ""
                                : " The slope also jumps by an unknown Δθ at each hinge or semi-rigid joint, which counts as an area all at one place.")
                        + (working.axial().kind() == AxialAction.Kind.INEXTENSIBLE
                                ? " The model does not give EA, so the beam is taken not to stretch: u = 0."
                                : ""));
        page.paragraph("Measure from the tangent at " + reference + ", so that v = "
                + Notation.subscript("v", reference) + " + " + Notation.subscript("θ", reference)
                + (tangent.x() == 0 ? "·x" : "·(x - " + number(tangent.x()) + ")")
                + " + t, and fit that to the supports.");
        beam.restraints().stream()
                .filter(restraint ->
                        !restraint.isMoment() && !beam.isAxial(restraint) && restraint.node() != tangent.node())
                .map(Restraint::node)
                .distinct()
                .forEach(this::writeDeviation);
        steps.write(working.boundary(), supports::label);
    }

    private void writeDeviation(int node) {
        double x = beam.line().x(node);
        List<AreaPart> parts = tangent.partsUpTo(x);
        if (!parts.isEmpty()) {
            page.line("The areas' moment about " + notation.node(node) + ": "
                    + parts.stream()
                            .map(part -> AreaTables.name(part) + " × " + number(Math.abs(x - part.centroid())))
                            .collect(Collectors.joining(" + ")));
            page.line("= "
                    + sum(
                            parts.stream()
                                    .map(part -> Term.ofLoad(Math.abs(x - part.centroid()), part.area()))
                                    .toList(),
                            tangent.areaMoment(x),
                            Notation.RIGIDITY_TIMES_LENGTH));
        }
    }

    private void writePanels() {
        page.paragraph(
                "Go out from " + notation.node(tangent.node())
                        + ", with both theorems over each length in turn. The slope changes by the"
                        + " areas, and the deflection by the slope times the length, plus the areas' moment about the far end.");
        List<BeamPanel> panels = working.panels();
        panels.stream().filter(panel -> panel.middle() > tangent.x()).forEach(panel -> writePanel(panel, 1));
        panels.stream()
                .filter(panel -> panel.middle() < tangent.x())
                .sorted(Comparator.comparingDouble(panel -> -panel.middle()))
                .forEach(panel -> writePanel(panel, -1));
    }

    /** @param sense 1 to go along the beam, −1 to go back */
    private void writePanel(BeamPanel panel, int sense) {
        Place near = sense > 0 ? Place.after(panel.from()) : Place.before(panel.to());
        Place far = sense > 0 ? Place.before(panel.to()) : Place.after(panel.from());
        page.beside(() -> sketches.step(panel, far.x()), () -> writeTheorems(panel, near, far, sense));
    }

    private void writeTheorems(BeamPanel panel, Place near, Place far, int sense) {
        page.paragraph("From " + description.place(near.x()) + " to " + description.place(far.x())
                + (panel.parts().isEmpty()
                        ? ", where the beam stays straight:"
                        : ", over "
                                + Notation.list(panel.parts().stream()
                                        .map(AreaTables::name)
                                        .toList()) + ":"));
        writeTurn(near, sense);
        List<Term> slope = new ArrayList<>(List.of(Term.ofLoad(1, working.slope(near))));
        List<Term> deflection = new ArrayList<>(List.of(
                Term.ofLoad(1, working.deflection(near)), Term.ofLoad(sense * panel.width(), working.slope(near))));
        for (AreaPart part : panel.parts()) {
            slope.add(Term.ofLoad(sense, part.area()));
            deflection.add(Term.ofLoad(Math.abs(far.x() - part.centroid()), part.area()));
        }
        writeSum("θ", slope, working.slope(far), Notation.BENDING_RIGIDITY);
        writeSum("v", deflection, working.deflection(far), Notation.RIGIDITY_TIMES_LENGTH);
    }

    /** The jump in slope on the way into a panel, if there is a hinge there. */
    private void writeTurn(Place inside, int sense) {
        List<Kink> passed = tangent.kinksUpTo(inside).stream()
                .filter(kink -> kink.place().x() == inside.x())
                .toList();
        if (!passed.isEmpty()) {
            Place before = inside.x() == tangent.x()
                    ? Place.node(inside.x())
                    : sense > 0 ? Place.before(inside.x()) : Place.after(inside.x());
            List<Term> terms = new ArrayList<>(List.of(Term.ofLoad(1, working.slope(before))));
            passed.forEach(kink -> terms.add(
                    Term.ofLoad(sense, Objects.requireNonNull(working.values().get(kink)))));
            page.line("Past the joint, " + notation.rigidity() + "·θ = "
                    + sum(terms, working.slope(inside), Notation.BENDING_RIGIDITY));
        }
    }

    private void writeSum(String symbol, List<Term> terms, double total, Dimension dimension) {
        page.line(notation.rigidity() + "·" + symbol + " = " + sum(terms, total, dimension));
    }

    private String sum(List<Term> terms, double total, Dimension dimension) {
        String written =
                Algebra.of(terms.stream().filter(term -> term.load() != 0).toList(), notation, Map.of());
        return (written.equals(number(total)) ? "" : written + " = ") + notation.amount(total, dimension);
    }

    /** By the first theorem the area up to the peak cancels the slope, and by the second its moment is the drop from there. */
    private void writeZeroSlope(Peak peak) {
        Place start = Place.after(peak.from());
        double area = -working.slope(start);
        page.line("The area from x = " + number(peak.from()) + " must come to "
                + notation.amount(area, Notation.BENDING_RIGIDITY) + ", as it does at " + description.place(peak.x())
                + ".");
        double moment = Sum.of(working.deflection(start), -peak.value());
        page.line("Its moment about x = " + number(peak.from()) + " is "
                + notation.amount(moment, Notation.RIGIDITY_TIMES_LENGTH)
                + ": the height of that point over the level tangent.");
    }
}
