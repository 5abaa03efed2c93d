package org.gusset.internal.hand.beam;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.gusset.internal.hand.Place;
import org.gusset.internal.hand.Sum;
import org.gusset.internal.hand.Term;
import org.gusset.internal.hand.Unknown.Kink;
import org.gusset.internal.hand.Unknown.Restraint;
import org.gusset.internal.hand.Unknown.Tangent;

/**
 * A beam's slope and deflection anywhere, from those at one support, by the two moment-area theorems: the slope changes
 * by the area of the M/EI diagram that is passed, and a point lies above the tangent by that area's moment about it.
 * A hinge or a semi-rigid joint is an unknown area Δθ, all at one place.
 */
public record ReferenceTangent(Beam beam, int node, List<BeamPanel> panels) {
    /** At a support that holds the slope if there is one, as a cantilever's does, and otherwise at the first. */
    static ReferenceTangent of(Beam beam, List<BeamPanel> panels) {
        Restraint reference = beam.restraints().stream()
                .filter(restraint -> !beam.isAxial(restraint))
                .min(Comparator.comparing((Restraint restraint) -> !restraint.isMoment())
                        .thenComparingDouble(restraint -> beam.place(restraint).x()))
                .orElseThrow();
        return new ReferenceTangent(beam, reference.node(), panels);
    }

    public double x() {
        return beam.line().x(node);
    }

    /** EI·θ at a place that is the end of a panel. */
    List<Term> slope(Place place) {
        double sense = place.isBeyond(Place.node(x())) ? 1 : -1;
        List<Term> terms = new ArrayList<>(List.of(Term.of(1, new Tangent(node, true))));
        partsUpTo(place.x()).forEach(part -> terms.add(Term.ofLoad(sense, part.area())));
        kinksUpTo(place).forEach(kink -> terms.add(Term.of(sense, kink)));
        return terms;
    }

    /** EI·v at the same. */
    List<Term> deflection(Place place) {
        List<Term> terms = new ArrayList<>(
                List.of(Term.of(1, new Tangent(node, false)), Term.of(place.x() - x(), new Tangent(node, true))));
        if (areaMoment(place.x()) != 0) {
            terms.add(Term.ofLoad(1, areaMoment(place.x())));
        }
        kinksUpTo(place)
                .forEach(kink ->
                        terms.add(Term.of(Math.abs(place.x() - kink.place().x()), kink)));
        return terms;
    }

    /** The moment about the end of a panel of all the parts from the reference to there. */
    public double areaMoment(double end) {
        return Sum.of(partsUpTo(end).stream()
                .mapToDouble(part -> part.area() * Math.abs(end - part.centroid()))
                .toArray());
    }

    /** The parts between the reference and the end of a panel. */
    public List<AreaPart> partsUpTo(double end) {
        return panels.stream()
                .filter(panel -> (panel.middle() > x()) != (panel.middle() > end))
                .flatMap(panel -> panel.parts().stream())
                .toList();
    }

    /** The hinges and semi-rigid joints between the reference and a place. */
    public List<Kink> kinksUpTo(Place place) {
        return beam.kinks().stream()
                .filter(kink -> place.isBeyond(kink.place()) != Place.node(x()).isBeyond(kink.place()))
                .toList();
    }
}
