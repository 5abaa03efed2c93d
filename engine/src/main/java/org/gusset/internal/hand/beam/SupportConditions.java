package org.gusset.internal.hand.beam;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gusset.internal.hand.Basis;
import org.gusset.internal.hand.Equation;
import org.gusset.internal.hand.Place;
import org.gusset.internal.hand.Term;
import org.gusset.internal.hand.Unknown.Kink;
import org.gusset.internal.hand.Unknown.Restraint;
import org.gusset.model.MemberProperties;

/**
 * What a beam's supports and semi-rigid joints require of its elastic curve.
 *
 * @param curves the curve at a place, in terms of a method's unknowns
 */
record SupportConditions(Beam beam, AxialAction axial, Function<Place, SupportConditions.Expressions> curves) {
    /** M, EI·θ, EI·v and EA·u at one place. */
    record Expressions(List<Term> moment, List<Term> slope, List<Term> deflection, List<Term> shift) {}

    List<Equation> equations() {
        Stream<Equation> supports = axial.acting(beam).stream()
                .filter(restraint -> axial.kind() == AxialAction.Kind.STRETCH || !beam.isAxial(restraint))
                .sorted(Comparator.comparingDouble(
                        restraint -> beam.place(restraint).x()))
                .map(this::atSupport);
        Stream<Equation> joints = beam.kinks().stream()
                .filter(kink -> kink.stiffness() != MemberProperties.HINGED)
                .map(this::atSemiRigidJoint);
        return Stream.concat(supports, joints).toList();
    }

    /** movement = settlement − reaction/k, times EI; or times EA, along the beam. */
    private Equation atSupport(Restraint restraint) {
        List<Term> imposed = List.of();
        if (restraint.isSpring() || restraint.settlement() != 0) {
            double rigidity = beam.isAxial(restraint)
                    ? axial.rigidity().orElseThrow()
                    : beam.rigidityFor(restraint.isSpring() ? "a spring support" : "a settlement");
            imposed = List.of(
                    Term.ofLoad(rigidity, restraint.settlement()),
                    Term.of(-rigidity / restraint.stiffness(), restraint));
        }
        return new Equation(new Basis.Movement(restraint), movement(restraint), imposed);
    }

    private List<Term> movement(Restraint restraint) {
        Expressions at = curves.apply(beam.place(restraint));
        if (restraint.isMoment()) {
            return at.slope();
        }
        double alongFactor = beam.along(restraint);
        if (beam.isOblique(restraint)) {
            alongFactor *= axial.rigidity().isEmpty()
                    ? 0
                    : beam.rigidityFor("an oblique support") / axial.rigidity().getAsDouble();
        }
        return Stream.concat(scaled(at.deflection(), beam.across(restraint)), scaled(at.shift(), alongFactor))
                .toList();
    }

    private static Stream<Term> scaled(List<Term> terms, double factor) {
        return terms.stream()
                .map(term ->
                        term.unknown() == null ? Term.ofLoad(term.factor(), factor * term.load()) : term.times(factor));
    }

    /** M = k·Δθ, and the unknown is EI·Δθ. */
    private Equation atSemiRigidJoint(Kink kink) {
        return new Equation(
                new Basis.SemiRigid(kink),
                curves.apply(kink.place()).moment(),
                List.of(Term.of(kink.stiffness() / beam.rigidityFor("a semi-rigid joint"), kink)));
    }
}
