package org.gusset.section;

import static org.gusset.internal.check.Require.show;

import org.gusset.ModelException;
import org.gusset.internal.check.Require;
import org.jspecify.annotations.Nullable;

/**
 * Where in a section a stress is asked for: {@code Fibre.at(40).below().in(timber)}.
 *
 * @param height above the centroid
 * @param side needed only where the stress jumps at that height
 * @param material needed only where materials with different stresses share that height
 */
public record Fibre(
        double height, Fibre.Approach side, @Nullable Material material) {

    /** The side from which a height is approached. */
    public enum Approach {
        EITHER,
        ABOVE,
        BELOW
    }

    public Fibre {
        Require.finite("y", height);
    }

    public static Fibre at(double height) {
        return new Fibre(height, Approach.EITHER, null);
    }

    public Fibre above() {
        return new Fibre(height, Approach.ABOVE, material);
    }

    public Fibre below() {
        return new Fibre(height, Approach.BELOW, material);
    }

    public Fibre in(Material material) {
        return new Fibre(height, side, material);
    }

    ModelException outside(double bottom, double top) {
        return new ModelException(
                "y",
                "y = " + show(height) + " is outside the section, which runs from " + show(bottom) + " to " + show(top)
                        + "; heights are measured from the centroid");
    }
}
