package org.gusset.internal.hand.beam;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gusset.internal.hand.Basis;
import org.gusset.internal.hand.Brackets;
import org.gusset.internal.hand.Elimination;
import org.gusset.internal.hand.Equation;
import org.gusset.internal.hand.NotApplicable;
import org.gusset.internal.hand.Place;
import org.gusset.internal.hand.Step;
import org.gusset.internal.hand.Term;
import org.gusset.internal.hand.Unknown;
import org.gusset.internal.hand.Unknown.Kink;
import org.gusset.internal.hand.Unknown.Restraint;
import org.gusset.model.MemberProperties;

/** Integrates EI·v″ = M twice, and fits the constants and any redundant reactions to the supports. */
public final class Macaulay {
    /** Brackets this many times the deflection that they add up to would cancel into the digits that are printed. */
    private static final double WORST_CANCELLATION = 1e8;

    private final Beam beam;
    private final AxialAction axial;
    private final Curves curves;

    private Macaulay(Beam beam, AxialAction axial, Curves curves) {
        this.beam = beam;
        this.axial = axial;
        this.curves = curves;
    }

    /**
     * Works the beam.
     *
     * @throws NotApplicable if the beam needs something that the model does not give
     */
    public static BeamWorking solve(Beam beam) {
        AxialAction axial = AxialAction.of(beam);
        List<Restraint> acting = beam.restraints().stream()
                .filter(restraint -> axial.kind() != AxialAction.Kind.NONE || !beam.isAxial(restraint))
                .toList();
        Elimination elimination = new Elimination();
        List<Equation> equilibrium = new BeamStatics(beam, acting).equations();
        List<Step> statics = elimination.solve(equilibrium);
        List<Equation> spare = elimination.independent(equilibrium);

        Curves general = Curves.of(beam, acting, axial).given(elimination.known());
        List<Equation> conditions = new ArrayList<>(new Macaulay(beam, axial, general).conditions(acting));
        conditions.addAll(spare);
        List<Step> boundary = elimination.solve(conditions);
        if (!elimination.open(conditions).isEmpty()) {
            throw NotApplicable.tooFewDigits();
        }
        Map<Unknown, Double> values = new LinkedHashMap<>(elimination.known());
        beam.restraints().forEach(restraint -> values.putIfAbsent(restraint, 0.0));
        Curves solved = general.given(values);
        requireDigits(solved.deflection());
        return new BeamWorking(beam, axial, statics, spare, general, boundary, solved, values);
    }

    private static void requireDigits(Brackets deflection) {
        double terms = deflection.at(Place.after(deflection.length())).magnitude();
        if (terms > WORST_CANCELLATION * deflection.pieces().bound()) {
            throw NotApplicable.tooFewDigits();
        }
    }

    private List<Equation> conditions(List<Restraint> restraints) {
        Stream<Equation> supports = restraints.stream()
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
        Place place = beam.place(restraint);
        if (restraint.isMoment()) {
            return curves.slope().termsAt(place);
        }
        double alongFactor = beam.along(restraint);
        if (beam.isOblique(restraint)) {
            alongFactor *= axial.rigidity().isEmpty()
                    ? 0
                    : beam.rigidityFor("an oblique support") / axial.rigidity().getAsDouble();
        }
        return Stream.concat(
                        scaled(curves.deflection(), place, beam.across(restraint)),
                        scaled(curves.shift(), place, alongFactor))
                .toList();
    }

    private static Stream<Term> scaled(Brackets curve, Place place, double factor) {
        return curve.termsAt(place).stream()
                .map(term -> term.unknown() == null ? Term.ofLoad(1, factor * term.load()) : term.times(factor));
    }

    /** M = k·Δθ, and the unknown is EI·Δθ. */
    private Equation atSemiRigidJoint(Kink kink) {
        return new Equation(
                new Basis.SemiRigid(kink),
                curves.moment().termsAt(kink.place()),
                List.of(Term.of(kink.stiffness() / beam.rigidityFor("a semi-rigid joint"), kink)));
    }
}
