package org.gusset.io.internal.explain.beam;

import static org.gusset.io.internal.explain.page.Notation.number;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.gusset.internal.hand.Basis;
import org.gusset.internal.hand.Brackets;
import org.gusset.internal.hand.Equation;
import org.gusset.internal.hand.LineLoad;
import org.gusset.internal.hand.Place;
import org.gusset.internal.hand.Stretch;
import org.gusset.internal.hand.Unknown.Restraint;
import org.gusset.internal.hand.beam.AxialAction;
import org.gusset.internal.hand.beam.Beam;
import org.gusset.internal.hand.beam.Curves;
import org.gusset.internal.hand.beam.MacaulayWorking;
import org.gusset.io.internal.explain.page.Algebra;
import org.gusset.io.internal.explain.page.Notation;
import org.gusset.io.internal.explain.page.Page;
import org.gusset.io.internal.explain.page.Steps;
import org.gusset.io.internal.explain.sketch.BeamSketches;
import org.gusset.io.internal.report.Figures;

/** Writes out Macaulay's method. */
public final class MacaulayText {
    private final Page page;
    private final Notation notation;
    private final Steps steps;
    private final MacaulayWorking working;
    private final Beam beam;
    private final BeamDescription description;
    private final SupportText supports;

    public MacaulayText(Page page, Notation notation, MacaulayWorking working) {
        this.page = page;
        this.notation = notation;
        this.working = working;
        beam = working.beam();
        steps = new Steps(page, notation);
        description = new BeamDescription(page, notation, beam);
        supports = new SupportText(page, notation, steps, beam, description);
    }

    public void write() {
        description.write();
        page.part("Reactions");
        supports.writeReactions(working);
        writeRedundants();
        page.part("Bending moment");
        page.beside(new BeamSketches(notation, working)::section, this::writeMoment);
        writeIntegration();
        page.part("Boundary conditions");
        page.paragraph("Put each support's x into the equations above, leaving out the brackets that are not yet open."
                + (working.spareStatics().isEmpty() ? "" : " The equations of equilibrium complete the set."));
        steps.write(working.boundary(), supports::label, this::opening);
        writeResults();
    }

    private void writeResults() {
        Curves curves = working.solved();
        page.part("Results");
        page.paragraph("With those values:");
        if (!curves.tension().terms().isEmpty()) {
            page.line("N(x) = " + Algebra.evaluated(curves.tension()));
        }
        page.line("M(x) = " + Algebra.evaluated(curves.moment()));
        page.line("EI·θ = " + Algebra.evaluated(curves.slope()));
        page.line("EI·v = " + Algebra.evaluated(curves.deflection()));
        new BeamResults(page, notation, working, description).write(peak -> {
            page.line("EI·θ = " + Algebra.of(curves.slope().expanded(Place.after(peak.x()), 0)) + " = 0");
            page.line(description.place(peak.x()));
        });
    }

    private void writeRedundants() {
        if (!working.spareStatics().isEmpty()) {
            List<String> open = working.boundary().stream()
                    .flatMap(step -> step.found().keySet().stream())
                    .filter(Restraint.class::isInstance)
                    .sorted(Comparator.comparingInt(unknown -> beam.restraints().indexOf((Restraint) unknown)))
                    .map(notation::symbol)
                    .toList();
            int equations = working.spareStatics().size();
            page.paragraph(
                    "Equilibrium gives only " + Figures.count(equations, "equation") + " for " + Notation.list(open)
                            + ", so they are statically indeterminate to degree " + (open.size() - equations)
                            + ". They stay as symbols until the boundary conditions are applied.");
            steps.state(working.spareStatics(), supports::label);
        }
    }

    private void writeMoment() {
        boolean stopsShort = working.general().moment().terms().stream()
                .anyMatch(term -> term.power() >= 2
                        && beam.loads().stream()
                                .anyMatch(load -> load instanceof LineLoad.Spread spread
                                        && spread.to() == term.from().x()));
        page.paragraph(
                "Take moments about a section at x of all that lies before it. A bracket ⟨x - a⟩ⁿ is (x - a)ⁿ beyond x = a, and zero"
                        + " before."
                        + (stopsShort
                                ? " A distributed load that stops is carried on to the end, and cancelled from where it stops."
                                : ""));
        page.line("M(x) = " + integrated(working.general().moment()));
    }

    private void writeIntegration() {
        Curves curves = working.general();
        page.part("Integration");
        for (Stretch stretch : beam.line().members()) {
            double curvature = beam.freeCurvature(stretch, stretch.start());
            if (curvature != 0) {
                page.paragraph("The temperature gradient curves " + notation.member(stretch.member()) + " by α·ΔT/h = "
                        + number(Math.abs(curvature)) + " (" + description.bending(curvature) + "), which adds "
                        + notation.moment(curvature * beam.bending().value().orElseThrow()) + " to EI·v″ there.");
            }
        }
        boolean thermal = !curves.curvature().equals(curves.moment());
        page.paragraph((thermal ? "Integrate" : "EI·v″ = M. Integrate") + " twice, keeping each bracket whole."
                + (beam.kinks().isEmpty()
                        ? ""
                        : " The slope jumps by an unknown Δθ at each hinge or semi-rigid joint."));
        if (thermal) {
            page.line("EI·v″ = " + integrated(curves.curvature()));
        }
        page.line("EI·θ = " + integrated(curves.slope()));
        page.line("EI·v = " + integrated(curves.deflection()));
        if (working.axial().kind() == AxialAction.Kind.INEXTENSIBLE) {
            page.paragraph(
                    "The model does not give EA, so the beam is taken not to stretch: its movement u along itself is zero.");
        } else if (working.axial().kind() == AxialAction.Kind.STRETCH) {
            writeStretch(curves);
        }
    }

    private void writeStretch(Curves curves) {
        OptionalDouble rigidity = working.axial().rigidity();
        boolean lengthened = beam.line().members().stream()
                .anyMatch(stretch -> beam.loading().on(stretch.member()).freeStretch() != 0);
        page.paragraph("These supports also limit the beam's movement u along itself. With N the tension, EA·u′ = N"
                + (lengthened ? " + EA·ε, where ε is the strain from temperature and lack of fit. " : ". ")
                + (rigidity.isPresent()
                        ? "EA = " + notation.force(rigidity.getAsDouble()) + "."
                        : "The model does not give EA, which is taken to be very large and the same all along."));
        page.line("N(x) = " + integrated(curves.tension()));
        page.line("EA·u = " + integrated(curves.shift()));
    }

    private String integrated(Brackets brackets) {
        return Algebra.integrated(brackets, notation);
    }

    /** A condition on just one curve starts from that curve, with the support's distance put in. */
    private String opening(Equation equation) {
        if (equation.basis() instanceof Basis.Movement movement) {
            Restraint restraint = movement.restraint();
            Place place = Place.node(beam.line().x(restraint.node()));
            if (restraint.isMoment() || (!beam.isOblique(restraint) && beam.across(restraint) > 0)) {
                return Algebra.at(
                        restraint.isMoment()
                                ? working.general().slope()
                                : working.general().deflection(),
                        place,
                        notation);
            }
        }
        return steps.leftSide(equation);
    }
}
