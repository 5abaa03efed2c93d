package org.gusset.internal.hand.beam;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gusset.internal.element.Feature;
import org.gusset.internal.hand.Brackets;
import org.gusset.internal.hand.Elimination;
import org.gusset.internal.hand.Equation;
import org.gusset.internal.hand.NotApplicable;
import org.gusset.internal.hand.Place;
import org.gusset.internal.hand.Step;
import org.gusset.internal.hand.Supports;
import org.gusset.internal.hand.Unknown;
import org.gusset.internal.hand.Unknown.Restraint;

/** Integrates EI·v″ = M twice, and fits the constants and any redundant reactions to the supports. */
public final class Macaulay {
    /** Brackets this many times the deflection that they add up to would cancel into the digits that are printed. */
    private static final double WORST_CANCELLATION = 1e8;

    private static final Set<Feature> KNOWN = EnumSet.of(Feature.END_SPRING, Feature.INNER_NODES);

    private Macaulay() {}

    /**
     * Works the beam.
     *
     * @throws NotApplicable if EI varies, or the beam needs something that the model does not give
     */
    public static MacaulayWorking solve(Beam beam) {
        beam.model().requireOnly(KNOWN, "and the method needs the same EI all along");
        if (!beam.isUniform()) {
            throw new NotApplicable("the members do not all have the same EI");
        }
        AxialAction axial = AxialAction.of(beam);
        List<Restraint> acting = axial.acting(beam);
        Elimination elimination = new Elimination();
        List<Equation> equilibrium = new BeamStatics(beam, acting).equations();
        List<Step> statics = elimination.solve(equilibrium);
        List<Equation> spare = elimination.independent(equilibrium);

        Curves general = Curves.of(beam, acting, axial).given(elimination.known());
        List<Equation> conditions = new ArrayList<>(new SupportConditions(beam, axial, general::at).equations());
        conditions.addAll(spare);
        List<Step> boundary = elimination.solve(conditions);
        if (!elimination.open(conditions).isEmpty()) {
            throw NotApplicable.tooFewDigits();
        }
        Map<Unknown, Double> values = new LinkedHashMap<>(elimination.known());
        beam.restraints().forEach(restraint -> values.putIfAbsent(restraint, 0.0));
        Curves solved = general.given(values);
        requireDigits(solved.deflection());
        beam.loading().requireContact(Supports.reactions(beam.restraints(), values));
        return new MacaulayWorking(beam, axial, statics, spare, general, boundary, solved, values);
    }

    private static void requireDigits(Brackets deflection) {
        double terms = deflection.at(Place.after(deflection.length())).magnitude();
        if (terms > WORST_CANCELLATION * deflection.pieces().bound()) {
            throw NotApplicable.tooFewDigits();
        }
    }
}
