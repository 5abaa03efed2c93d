package org.gusset.model;

import org.gusset.internal.check.Require;

/**
 * A Winkler bed, which acts across a member and not along it.
 *
 * @param stiffness the force per length of member, per unit of deflection
 */
public record Foundation(double stiffness, Ground ground) {

    /** Where the ground is. All but {@link #BONDED} can only push, so the member may lift off. */
    public enum Ground {
        /** It pushes and pulls. */
        BONDED,
        BELOW,
        LEFT,
        RIGHT
    }

    public Foundation {
        Require.positive("foundation", stiffness);
    }

    /** A bed that pushes and pulls. */
    public static Foundation bonded(double stiffness) {
        return new Foundation(stiffness, Ground.BONDED);
    }

    /**
     * The sign of the only force that the ground can put on a member with the given direction cosines, along its +y.
     * Zero if the bed is bonded, or if the member has no such side.
     */
    public int sense(double cos, double sin) {
        double outward =
                switch (ground) {
                    case BONDED -> 0;
                    case BELOW -> cos;
                    case LEFT -> -sin;
                    case RIGHT -> sin;
                };
        // A member that is upright or level but for the rounding of its coordinates has no such side.
        return Math.abs(outward) <= 1e-9 ? 0 : (int) Math.signum(outward);
    }
}
