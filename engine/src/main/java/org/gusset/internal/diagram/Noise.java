package org.gusset.internal.diagram;

import org.gusset.internal.polynomial.Piecewise;
import org.gusset.result.Quantity;

/** The absolute error that a case's solution leaves in each kind of result, and the relative one in each diagram. */
public record Noise(
        double force, double moment, double displacement, double rotation, double pressure, double truncation) {

    /** The noise in a diagram of the quantity. */
    public double in(Piecewise function, Quantity quantity) {
        return of(quantity) + (truncation == 0 ? 0 : truncation * function.bound());
    }

    public double of(Quantity quantity) {
        return switch (quantity) {
            case AXIAL_FORCE, SHEAR -> force;
            case MOMENT -> moment;
            case ROTATION -> rotation;
            case GROUND_PRESSURE -> pressure;
            default -> displacement;
        };
    }
}
