package org.gusset.internal.hand.beam;

import java.util.List;
import java.util.Map;
import org.gusset.internal.hand.Brackets;
import org.gusset.internal.hand.Equation;
import org.gusset.internal.hand.Place;
import org.gusset.internal.hand.Step;
import org.gusset.internal.hand.Unknown;
import org.gusset.internal.polynomial.Piecewise;

/**
 * Macaulay's method, worked.
 *
 * @param statics the reactions that equilibrium gives on its own
 * @param spareStatics the equations of equilibrium that must wait for the boundary conditions
 * @param general the curves, with the constants and the redundant reactions still unknown
 * @param boundary the steps that find those
 * @param solved the curves in numbers
 */
public record MacaulayWorking(
        Beam beam,
        AxialAction axial,
        List<Step> statics,
        List<Equation> spareStatics,
        Curves general,
        List<Step> boundary,
        Curves solved,
        Map<Unknown, Double> values)
        implements SolvedBeam {

    @Override
    public Brackets moment() {
        return solved.moment();
    }

    @Override
    public double slope(Place place) {
        return solved.slope().at(place).value();
    }

    @Override
    public double deflection(Place place) {
        return solved.deflection().at(place).value();
    }

    @Override
    public Piecewise elasticCurve() {
        return solved.deflection().pieces();
    }
}
