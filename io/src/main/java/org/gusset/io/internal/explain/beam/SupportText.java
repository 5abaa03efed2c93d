package org.gusset.io.internal.explain.beam;

import static org.gusset.io.internal.explain.page.Notation.number;

import java.util.List;
import java.util.stream.Collectors;
import org.gusset.internal.hand.Basis;
import org.gusset.internal.hand.Direction;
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
        steps.writeSketched(statics, this::label, sketches::whole, sketches::beside);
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
