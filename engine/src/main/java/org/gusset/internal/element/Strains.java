package org.gusset.internal.element;

import org.gusset.internal.polynomial.Piecewise;

/** The elastic strains along an element: N/EA, the curvature M/EI, and V/GAs. */
public record Strains(Piecewise axial, Piecewise curvature, Piecewise shear) {

    /** ½∫(N²/EA + M²/EI + V²/GAs), for the forces that cause these strains. */
    public double energy(SpanForces forces) {
        return (axial.times(forces.axial()).area()
                        + curvature.times(forces.moment()).area()
                        + shear.times(forces.shear()).area())
                / 2;
    }
}
