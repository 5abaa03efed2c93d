package org.gusset.internal.hand.beam;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.gusset.internal.hand.Basis;
import org.gusset.internal.hand.Bracket;
import org.gusset.internal.hand.Brackets;
import org.gusset.internal.hand.Direction;
import org.gusset.internal.hand.Equation;
import org.gusset.internal.hand.LineLoad;
import org.gusset.internal.hand.Place;
import org.gusset.internal.hand.Sum;
import org.gusset.internal.hand.Term;
import org.gusset.internal.hand.Unknown.Kink;
import org.gusset.internal.hand.Unknown.Restraint;
import org.gusset.model.MemberProperties;

/** The equations of equilibrium of a beam, in its own axes: of the whole, and of each side of every hinge. */
final class BeamStatics {
    private final Beam beam;
    private final List<Restraint> restraints;

    BeamStatics(Beam beam, List<Restraint> restraints) {
        this.beam = beam;
        this.restraints = restraints;
    }

    /** More equations than are independent, so that the handiest can be chosen. */
    List<Equation> equations() {
        List<Equation> equations = new ArrayList<>();
        equations.add(forces(Direction.X, beam::along, LineLoad.Point::along));
        equations.add(forces(Direction.Y, beam::across, LineLoad.Point::across));
        for (int node : restraints.stream().map(Restraint::node).distinct().toList()) {
            double x = beam.line().x(node);
            equations.add(new Equation(new Basis.Moments(x, 0, node), moments(x, place -> true)));
        }
        List<Integer> nodes = beam.line().nodes();
        for (Kink kink : beam.kinks()) {
            if (kink.stiffness() == MemberProperties.HINGED) {
                Place hinge = kink.place();
                equations.add(
                        new Equation(new Basis.Hinge(kink.node(), nodes.get(0)), moments(hinge.x(), hinge::isBeyond)));
                equations.add(new Equation(
                        new Basis.Hinge(kink.node(), nodes.get(nodes.size() - 1)),
                        moments(hinge.x(), place -> place.isBeyond(hinge))));
            }
        }
        return equations;
    }

    /** M(x), from all that lies before x, with the reactions unknown. */
    Brackets bendingMoment() {
        List<Bracket> terms = new ArrayList<>();
        for (Restraint restraint : restraints) {
            Place place = beam.place(restraint);
            terms.add(
                    restraint.isMoment()
                            ? new Bracket(-1, place, 0, restraint)
                            : new Bracket(beam.across(restraint), place, 1, restraint));
        }
        beam.loads().forEach(load -> terms.addAll(load.moment()));
        return Brackets.gathered(terms, beam.line().length());
    }

    private Equation forces(
            Direction direction, ToDoubleFunction<Restraint> share, ToDoubleFunction<LineLoad.Point> component) {
        List<Term> terms = new ArrayList<>();
        restraints.forEach(restraint -> terms.add(Term.of(share.applyAsDouble(restraint), restraint)));
        beam.loads().forEach(load -> terms.add(Term.ofLoad(1, component.applyAsDouble(load.resultant()))));
        return new Equation(new Basis.Forces(direction, Basis.NO_NODE), terms);
    }

    private List<Term> moments(double centre, Predicate<Place> isIncluded) {
        List<Term> terms = new ArrayList<>();
        for (Restraint restraint : restraints) {
            Place place = beam.place(restraint);
            if (isIncluded.test(place)) {
                terms.add(Term.of(restraint.isMoment() ? 1 : beam.across(restraint) * (place.x() - centre), restraint));
            }
        }
        for (LineLoad load : beam.loads()) {
            if (isIncluded.test(load.place())) {
                LineLoad.Point resultant = load.resultant();
                terms.add(Term.ofLoad(Sum.of(resultant.place().x(), -centre), resultant.across()));
                terms.add(Term.ofLoad(1, resultant.couple()));
            }
        }
        return terms;
    }
}
