package org.gusset.internal.mass;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.gusset.internal.polynomial.GaussRule;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.internal.polynomial.Places;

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

    /** About the greatest mass per length between two neighbouring {@link #stretches}. */
    public double heaviest(int stretch) {
        double width = stretches[stretch + 1] - stretches[stretch];
        GaussRule rule = GaussRule.of(SAMPLES);
        return IntStream.range(0, SAMPLES)
                .mapToDouble(i -> perLength.at(stretches[stretch] + width * rule.point(i)))
                .max()
                .orElseThrow();
    }

    /**
     * ∫f(u)·dm over the element, for a displacement u and an f of at most the second degree. Gauss's rule is exact, and
     * spares the cancellation in a product of two long polynomials.
     */
    public double weigh(Piecewise displacement, DoubleUnaryOperator function) {
        double[] breaks = Places.union(displacement.breaks(), perLength.breaks());
        Piecewise u = displacement.on(breaks);
        Piecewise m = perLength.on(breaks);
        double sum = 0;
        for (int piece = 0; piece < u.pieceCount(); piece++) {
            GaussRule rule =
                    GaussRule.of(u.piece(piece).degree() + m.piece(piece).degree() / 2 + 1);
            for (int i = 0; i < rule.order(); i++) {
                double x = u.width(piece) * rule.point(i);
                sum += u.width(piece)
                        * rule.weight(i)
                        * m.piece(piece).at(x)
                        * function.applyAsDouble(u.piece(piece).at(x));
            }
        }
        for (Lump lump : lumps) {
            sum += lump.mass() * function.applyAsDouble(displacement.at(lump.at()));
        }
        return sum;
    }

    double total() {
        return perLength.area() + lumps.stream().mapToDouble(Lump::mass).sum();
    }
}
