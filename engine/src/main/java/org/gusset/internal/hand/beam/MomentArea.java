package org.gusset.internal.hand.beam;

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
import org.gusset.internal.hand.Step;
import org.gusset.internal.hand.Term;
import org.gusset.internal.hand.Unknown;

/** Finds a determinate beam's slopes and deflections from the areas of its M/EI diagram, whether or not EI varies. */
public final class MomentArea {
    private static final Set<Feature> KNOWN =
            EnumSet.of(Feature.TAPER, Feature.HAUNCH, Feature.END_SPRING, Feature.INNER_NODES);

    private MomentArea() {}

    /**
     * Works the beam.
     *
     * @throws NotApplicable if it is statically indeterminate, or needs something that the model does not give
     */
    public static MomentAreaWorking solve(Beam beam) {
        beam.model().requireOnly(KNOWN, "which the method leaves out");
        AxialAction axial = AxialAction.of(beam);
        BeamStatics equilibrium = new BeamStatics(beam, axial.acting(beam));
        Elimination elimination = new Elimination();
        List<Equation> equations = equilibrium.equations();
        List<Step> statics = elimination.solve(equations);
        int redundants = elimination.open(equations).size()
                - elimination.independent(equations).size();
        if (redundants > 0) {
            throw new NotApplicable("the beam is statically indeterminate to degree " + redundants
                    + ", so equilibrium alone cannot give its reactions");
        }
        if (axial.kind() == AxialAction.Kind.STRETCH) {
            throw new NotApplicable(
                    "a support acts obliquely, so the beam's stretch moves it sideways, which the theorems leave out");
        }
        Brackets moment = equilibrium.bendingMoment().given(elimination.known());
        ReferenceTangent tangent = ReferenceTangent.of(beam, CurvatureDiagram.of(beam, moment));
        List<Equation> conditions = new SupportConditions(
                        beam,
                        axial,
                        place -> new SupportConditions.Expressions(
                                List.of(Term.ofLoad(1, moment.at(place).value())),
                                tangent.slope(place),
                                tangent.deflection(place),
                                List.of()))
                .equations();
        List<Step> boundary = elimination.solve(conditions);
        if (!elimination.open(conditions).isEmpty()
                || !elimination.open(equations).isEmpty()) {
            throw NotApplicable.tooFewDigits();
        }
        Map<Unknown, Double> values = new LinkedHashMap<>(elimination.known());
        beam.restraints().forEach(restraint -> values.putIfAbsent(restraint, 0.0));
        MomentAreaWorking working = new MomentAreaWorking(beam, axial, statics, moment, tangent, boundary, values);
        beam.loading().requireContact(working.reactions());
        return working;
    }
}
