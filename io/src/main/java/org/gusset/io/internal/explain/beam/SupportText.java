package org.gusset.io.internal.explain.beam;

import static org.gusset.io.internal.explain.page.Notation.number;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gusset.internal.hand.Basis;
import org.gusset.internal.hand.Direction;
import org.gusset.internal.hand.Equation;
import org.gusset.internal.hand.Step;
import org.gusset.internal.hand.Unknown.Restraint;
import org.gusset.internal.hand.beam.AxialAction;
import org.gusset.internal.hand.beam.Beam;
import org.gusset.internal.hand.beam.SolvedBeam;
import org.gusset.io.internal.explain.page.Algebra;
import org.gusset.io.internal.explain.page.Notation;
import org.gusset.io.internal.explain.page.Page;
import org.gusset.io.internal.explain.page.Steps;
import org.gusset.io.internal.explain.sketch.BeamSketches;

/** Writes what both methods say of a beam's supports: the reactions, and the label of each condition. */
record SupportText(Page page, Notation notation, Steps steps, Beam beam, BeamDescription description) {
    /** The reactions, as far as equilibrium gives them on its own. */
    void writeReactions(SolvedBeam working) {
        BeamSketches sketches = new BeamSketches(notation, working);
        List<Step> statics = working.statics();
        writeUnknowns(working);
        if (statics.isEmpty()) {
            page.sketch(sketches::whole);
        } else {
            page.paragraph("From equilibrium, with moments positive counter-clockwise:");
        }
        for (int next = 0; next < statics.size(); ) {
            Optional<Basis.Hinge> hinge = hinge(statics.get(next));
            List<Step> run = statics.subList(next, next + lengthOfRun(statics.subList(next, statics.size()), hinge));
            page.beside(
                    () -> hinge.map(sketches::beside).orElseGet(sketches::whole), () -> steps.write(run, this::label));
            next += run.size();
        }
    }

    private void writeUnknowns(SolvedBeam working) {
        page.paragraph("The reactions are " + notation.senses(beam.restraints()) + ".");
        if (working.axial().kind() == AxialAction.Kind.NONE) {
            page.paragraph("No force acts along the beam, so "
                    + beam.restraints().stream()
                            .filter(beam::isAxial)
                            .map(notation::symbol)
                            .collect(Collectors.joining(" = "))
                    + " = 0.");
        }
    }

    /** How many of the first steps are on the same free body: one side of that hinge, or the whole beam. */
    private static int lengthOfRun(List<Step> steps, Optional<Basis.Hinge> hinge) {
        return (int) steps.stream().takeWhile(step -> hinge(step).equals(hinge)).count();
    }

    private static Optional<Basis.Hinge> hinge(Step step) {
        return step.equations().stream()
                .map(Equation::basis)
                .filter(Basis.Hinge.class::isInstance)
                .map(Basis.Hinge.class::cast)
                .findFirst();
    }

    String label(Basis basis) {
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
