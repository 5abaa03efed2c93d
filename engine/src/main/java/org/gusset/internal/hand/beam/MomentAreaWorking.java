package org.gusset.internal.hand.beam;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.gusset.internal.hand.Brackets;
import org.gusset.internal.hand.Peak;
import org.gusset.internal.hand.Place;
import org.gusset.internal.hand.Step;
import org.gusset.internal.hand.Sum;
import org.gusset.internal.hand.Term;
import org.gusset.internal.hand.Unknown;
import org.gusset.internal.polynomial.Piecewise;

/**
 * The moment-area method, worked.
 *
 * @param boundary the steps that fit the reference tangent, and the turn at each hinge, to the supports
 */
public record MomentAreaWorking(
        Beam beam,
        AxialAction axial,
        List<Step> statics,
        Brackets moment,
        ReferenceTangent tangent,
        List<Step> boundary,
        Map<Unknown, Double> values)
        implements SolvedBeam {

    public List<BeamPanel> panels() {
        return tangent.panels();
    }

    @Override
    public double slope(Place place) {
        return value(tangent.slope(place));
    }

    @Override
    public double deflection(Place place) {
        return value(tangent.deflection(place));
    }

    private double value(List<Term> terms) {
        return Sum.of(terms.stream()
                .mapToDouble(term -> term.factor()
                        * (term.unknown() == null ? term.load() : Objects.requireNonNull(values.get(term.unknown()))))
                .toArray());
    }

    /** Each with the panel in which the slope vanishes, whatever pieces a taper is held in. */
    @Override
    public List<Peak> greatestDeflections() {
        return Peak.of(elasticCurve()).stream()
                .map(peak -> panels().stream()
                        .filter(panel -> peak.x() > panel.from() && peak.x() < panel.to())
                        .findFirst()
                        .map(panel -> new Peak(peak.x(), peak.value(), panel.from(), panel.to()))
                        .orElse(peak))
                .toList();
    }

    /** Within each panel, the theorems from its start. */
    @Override
    public Piecewise elasticCurve() {
        return Piecewise.joined(
                panels().stream()
                        .map(panel -> panel.curvature()
                                .integral()
                                .integral()
                                .plusLine(deflection(Place.after(panel.from())), slope(Place.after(panel.from()))))
                        .toList(),
                DoubleStream.concat(DoubleStream.of(0), panels().stream().mapToDouble(BeamPanel::to))
                        .toArray());
    }
}
