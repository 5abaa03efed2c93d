package org.gusset.internal.element;

import java.util.List;
import java.util.Optional;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.internal.polynomial.Places;

/**
 * How an element would deform with no force in it.
 *
 * @param stretch from temperature and lack of fit, spread evenly
 * @param curvature from a temperature gradient, if there is one
 * @param hinges the plastic hinges of a collapse mechanism
 */
public record FreeStrain(double stretch, Optional<Piecewise> curvature, List<PlasticHinge> hinges) {
    public static final FreeStrain NONE = new FreeStrain(0, Optional.empty(), List.of());

    /** A jump in the section's rotation, from left to right, at a distance along the element. */
    public record PlasticHinge(double at, double rotation) {}

    /** Whether it leaves the element straight. */
    public boolean isStraight() {
        return curvature.isEmpty() && hinges.isEmpty();
    }

    double hingeRotation() {
        return hinges.stream().mapToDouble(PlasticHinge::rotation).sum();
    }

    /** The integral of a curvature, stepping at each hinge. A hinge at the far end is beyond the last piece. */
    Piecewise rotationFrom(Piecewise whole) {
        if (hinges.isEmpty()) {
            return whole.integral();
        }
        double[] breaks = Places.union(
                whole.breaks(), hinges.stream().mapToDouble(PlasticHinge::at).toArray());
        double[] steps = new double[breaks.length];
        hinges.forEach(hinge -> steps[Places.nearest(breaks, hinge.at())] += hinge.rotation());
        return whole.on(breaks).integral(steps);
    }
}
