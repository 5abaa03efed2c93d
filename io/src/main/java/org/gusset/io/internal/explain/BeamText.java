package org.gusset.io.internal.explain;

import static org.gusset.io.internal.explain.Notation.number;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.gusset.internal.hand.Basis;
import org.gusset.internal.hand.Brackets;
import org.gusset.internal.hand.Direction;
import org.gusset.internal.hand.Equation;
import org.gusset.internal.hand.LineLoad;
import org.gusset.internal.hand.Place;
import org.gusset.internal.hand.Stretch;
import org.gusset.internal.hand.Unknown.Restraint;
import org.gusset.internal.hand.beam.AxialAction;
import org.gusset.internal.hand.beam.Beam;
import org.gusset.internal.hand.beam.BeamWorking;
import org.gusset.internal.hand.beam.Curves;
import org.gusset.io.internal.report.Figures;

/** Writes out Macaulay's method, as far as the constants of integration. */
final class BeamText {
    private final Page page;
    private final Notation notation;
    private final Steps steps;
    private final BeamWorking working;
    private final Beam beam;
    private final BeamDescription description;

    BeamText(Page page, Notation notation, BeamWorking working) {
        this.page = page;
        this.notation = notation;
        this.working = working;
        beam = working.beam();
        steps = new Steps(page, notation);
        description = new BeamDescription(page, notation, beam);
    }

    void write() {
        description.write();
        writeReactions();
        writeMoment();
        writeIntegration();
        page.part("Boundary conditions");
        page.paragraph("Put each support's x into the equations above, leaving out the brackets that are not yet open."
                + (working.spareStatics().isEmpty() ? "" : " The equations of equilibrium complete the set."));
        steps.write(working.boundary(), this::label, this::opening);
        new BeamResults(page, notation, working, description).write();
    }

    private void writeReactions() {
        page.part("Reactions");
        List<Restraint> axial = beam.restraints().stream().filter(beam::isAxial).toList();
        page.paragraph("The reactions are " + notation.senses(beam.restraints()) + ".");
        if (working.axial().kind() == AxialAction.Kind.NONE) {
            page.paragraph("No force acts along the beam, so "
                    + axial.stream().map(notation::symbol).collect(Collectors.joining(" = ")) + " = 0.");
        }
        if (!working.statics().isEmpty()) {
            page.paragraph("From equilibrium, with moments positive counter-clockwise:");
            steps.write(working.statics(), this::label);
        }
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
            steps.state(working.spareStatics(), this::label);
        }
    }

    private void writeMoment() {
        page.part("Bending moment");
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
            double curvature = stretch.sense() * beam.loading().freeCurvature(stretch.member());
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
                .anyMatch(stretch -> beam.loading().freeStretch(stretch.member()) != 0);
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

    private String label(Basis basis) {
        if (basis instanceof Basis.Movement movement) {
            return condition(movement.restraint());
        }
        if (basis instanceof Basis.SemiRigid joint) {
            return "M = " + number(joint.kink().stiffness()) + " Δθ at "
                    + notation.node(joint.kink().node());
        }
        if (basis instanceof Basis.Forces forces && !description.isLevel()) {
            return forces.direction().equals(Direction.X) ? "ΣF along = 0" : "ΣF across = 0";
        }
        return steps.label(basis);
    }

    /** "v = 0 at B (x = 6)". */
    private String condition(Restraint restraint) {
        Algebra movement = new Algebra()
                .add(beam.along(restraint), "u")
                .add(beam.across(restraint), "v")
                .add(restraint.isMoment() ? 1 : 0, "θ");
        Algebra imposed = new Algebra().add(restraint.settlement(), "");
        if (restraint.isSpring()) {
            imposed.add(-1, notation.symbol(restraint) + "/" + number(restraint.stiffness()));
        }
        return movement + " = " + imposed + " at " + notation.node(restraint.node()) + " (x = "
                + number(beam.line().x(restraint.node())) + ")" + (beam.isOblique(restraint) ? ", times EI" : "");
    }
}
