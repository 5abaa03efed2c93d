package org.gusset.internal.element;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.gusset.internal.load.Dislocation;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.internal.polynomial.Places;

/**
 * How an element would deform with no force in it.
 *
 * @param stretch from temperature and lack of fit, spread evenly
 * @param curvature from a temperature gradient, if there is one
 * @param cuts at distances along the element
 */
public record FreeStrain(double stretch, Optional<Piecewise> curvature, List<Dislocation> cuts) {

    public static final FreeStrain NONE = new FreeStrain(0, Optional.empty(), List.of());

    /** The stretch with the gaps at the cuts. */
    public double totalStretch() {
        return stretch + sum(Dislocation::gap);
    }

    /** Whether it leaves the element straight. */
    public boolean isStraight() {
        return curvature.isEmpty() && cuts.isEmpty();
    }

    double sum(ToDoubleFunction<Dislocation> jump) {
        return cuts.isEmpty() ? 0 : cuts.stream().mapToDouble(jump).sum();
    }

    /** The integral of a strain, stepping at each cut. A cut at the far end is beyond the last piece. */
    Piecewise integral(Piecewise strain, ToDoubleFunction<Dislocation> jump) {
        if (cuts.isEmpty()) {
            return strain.integral();
        }
        double[] breaks = Places.union(
                strain.breaks(), cuts.stream().mapToDouble(Dislocation::at).toArray());
        double[] steps = new double[breaks.length];
        cuts.forEach(cut -> steps[Places.nearest(breaks, cut.at())] += jump.applyAsDouble(cut));
        return strain.on(breaks).integral(steps);
    }
}
