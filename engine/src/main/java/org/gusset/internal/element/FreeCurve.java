package org.gusset.internal.element;

import org.gusset.internal.load.Dislocation;
import org.gusset.internal.polynomial.Piecewise;

/**
 * An element's bending integrated from a start that neither moves nor turns: θ′ = κ and v′ = θ − V/GAs.
 *
 * @param endTurn θ at the far node, which is beyond any cut at the very end
 * @param endRise v there
 */
record FreeCurve(Piecewise turn, Piecewise rise, double endTurn, double endRise) {

    static FreeCurve of(Strains strains, FreeStrain free) {
        Piecewise curvature = free.curvature().map(strains.curvature()::plus).orElse(strains.curvature());
        Piecewise turn = free.integral(curvature, Dislocation::kink);
        Piecewise slope = turn.plus(strains.shear().times(-1));
        Piecewise rise = free.integral(slope, Dislocation::slip);
        return free.cuts().isEmpty()
                ? new FreeCurve(turn, rise, turn.last(), rise.last())
                : new FreeCurve(
                        turn,
                        rise,
                        curvature.area() + free.sum(Dislocation::kink),
                        slope.area() + free.sum(Dislocation::slip));
    }

    EndRotations endRotations() {
        double start = endRise / rise.length();
        return new EndRotations(start, endTurn - start);
    }

    /** The deflection when the element is moved bodily so that its ends have moved by so much. */
    Piecewise deflection(double start, double end) {
        return rise.plusLine(start, (end - start - endRise) / rise.length());
    }
}
