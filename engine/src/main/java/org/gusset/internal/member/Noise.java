package org.gusset.internal.member;

import org.gusset.result.Quantity;

/** The absolute error that a case's solution leaves in each kind of result. */
public record Noise(double force, double moment, double displacement, double rotation) {

    public double of(Quantity quantity) {
        return switch (quantity) {
            case AXIAL_FORCE, SHEAR -> force;
            case MOMENT -> moment;
            case ROTATION -> rotation;
            default -> displacement;
        };
    }
}
