package org.gusset.internal.hand.beam;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.gusset.internal.hand.Bracket;
import org.gusset.internal.hand.Brackets;
import org.gusset.internal.hand.Place;
import org.gusset.internal.hand.Stretch;
import org.gusset.internal.hand.Unknown;
import org.gusset.internal.hand.Unknown.Constant;
import org.gusset.internal.hand.Unknown.Restraint;

/**
 * A beam's bending moment and its integrals, in brackets.
 *
 * @param curvature EI·v″: the moment, and what a temperature gradient adds
 * @param slope EI·v′
 * @param deflection EI·v
 * @param tension N
 * @param shift EA·u; without temperature and lack of fit where EA is not given
 */
public record Curves(
        Brackets moment, Brackets curvature, Brackets slope, Brackets deflection, Brackets tension, Brackets shift) {

    static Curves of(Beam beam, List<Restraint> restraints, AxialAction axial) {
        List<Bracket> pulling = new ArrayList<>();
        restraints.forEach(
                restraint -> pulling.add(new Bracket(-beam.along(restraint), beam.place(restraint), 0, restraint)));
        beam.loads().forEach(load -> pulling.addAll(load.tension()));
        Brackets moment = new BeamStatics(beam, restraints).bendingMoment();
        Brackets curvature = moment.plus(overMembers(beam, stretch -> thermalMoment(beam, stretch)));
        Brackets slope = curvature
                .integral(Constant.SLOPE)
                .plus(beam.kinks().stream()
                        .map(kink -> new Bracket(1, kink.place(), 0, kink))
                        .toList());
        Brackets tension = Brackets.gathered(pulling, beam.line().length());
        Brackets strain = tension.plus(overMembers(
                beam,
                stretch -> axial.rigidity().orElse(0)
                        * beam.loading().on(stretch.member()).freeStretch()
                        / (stretch.high() - stretch.low())));
        return new Curves(
                moment,
                curvature,
                slope,
                slope.integral(Constant.DEFLECTION),
                tension,
                strain.integral(Constant.SHIFT));
    }

    private static double thermalMoment(Beam beam, Stretch stretch) {
        double curvature = beam.freeCurvature(stretch, stretch.start());
        return curvature == 0 ? 0 : beam.rigidityFor("a temperature gradient") * curvature;
    }

    /** A function that is constant on each member. */
    private static List<Bracket> overMembers(Beam beam, ToDoubleFunction<Stretch> value) {
        List<Bracket> terms = new ArrayList<>();
        for (Stretch stretch : beam.line().members()) {
            terms.add(Bracket.known(value.applyAsDouble(stretch), Place.node(stretch.low()), 0));
            terms.add(Bracket.known(-value.applyAsDouble(stretch), Place.node(stretch.high()), 0));
        }
        return terms;
    }

    /** The four curves at a place, as the supports' conditions need them. */
    SupportConditions.Expressions at(Place place) {
        return new SupportConditions.Expressions(
                moment.termsAt(place), slope.termsAt(place), deflection.termsAt(place), shift.termsAt(place));
    }

    Curves given(Map<Unknown, Double> known) {
        return new Curves(
                moment.given(known),
                curvature.given(known),
                slope.given(known),
                deflection.given(known),
                tension.given(known),
                shift.given(known));
    }
}
