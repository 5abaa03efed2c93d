package org.gusset.internal.element;

import org.gusset.internal.polynomial.Piecewise;

/**
 * An element's bending integrated from a start that neither moves nor turns: θ′ = κ and v′ = θ − V/GAs.
 *
 * @param endTurn θ at the far node, which is beyond any hinge at the very end
 */
record FreeCurve(Piecewise turn, Piecewise rise, double endTurn) {

    static FreeCurve of(Strains strains, FreeStrain free) {
        Piecewise curvature = free.curvature().map(strains.curvature()::plus).orElse(strains.curvature());
        Piecewise turn = free.rotationFrom(curvature);
        Piecewise slope = turn.plus(strains.shear().times(-1));
        Piecewise rise = slope.integral();
        double endTurn = free.hinges().isEmpty() ? turn.last() : curvature.area() + free.hingeRotation();
        return new FreeCurve(turn, rise, endTurn);
    }

    /** v at the far node. */
    double endRise() {
        return rise.last();
    }

    EndRotations endRotations() {
        double start = endRise() / rise.length();
        return new EndRotations(start, endTurn - start);
    }

    /** The deflection when the element is moved bodily so that its ends have moved by so much. */
    Piecewise deflection(double start, double end) {
        return rise.plusLine(start, (end - start - endRise()) / rise.length());
    }
}
