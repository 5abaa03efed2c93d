package org.gusset.internal.mass;

import java.util.List;
import java.util.stream.IntStream;
import org.gusset.internal.polynomial.GaussRule;
import org.gusset.internal.polynomial.Piecewise;

/**
 * The mass along one element.
 *
 * @param stretches both ends, and the places where a load's mass starts, stops or is lumped
 */
public record ElementMass(Piecewise perLength, List<Lump> lumps, double[] stretches) {

    private static final int SAMPLES = 6;

    /** A mass at one place, which may be an end. */
    public record Lump(double at, double mass) {}

    public boolean isEmpty() {
        return lumps.isEmpty() && perLength.bound() == 0;
    }

    /** About the greatest mass per length between two places on one of the {@link #stretches}. */
    public double heaviest(double from, double to) {
        GaussRule rule = GaussRule.of(SAMPLES);
        return IntStream.range(0, SAMPLES)
                .mapToDouble(i -> perLength.at(from + (to - from) * rule.point(i)))
                .max()
                .orElseThrow();
    }

    double total() {
        return perLength.area() + lumps.stream().mapToDouble(Lump::mass).sum();
    }
}
