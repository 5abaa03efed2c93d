package org.gusset.internal.polynomial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.gusset.internal.numeric.Vectors;

/** A smooth function as a piecewise polynomial, to about twelve digits, by halving pieces until Legendre's series converges. */
public final class Approximation {

    /** The error allowed in a piece, relative to the largest value in it. */
    public static final double TOLERANCE = 1e-12;

    /** Higher degrees would need fewer pieces, but their powers cancel. */
    private static final GaussRule RULE = GaussRule.of(14);

    /** Ends the halving of a function that is only rounding. A kink takes about 30 pieces, and a 20:1 taper 15. */
    private static final int MOST_PIECES = 1000;

    private final DoubleUnaryOperator function;
    private final double narrowest;
    private final DoubleStream.Builder breaks = DoubleStream.builder().add(0);
    private final List<Polynomial> pieces = new ArrayList<>();

    private Approximation(DoubleUnaryOperator function, double length) {
        this.function = function;
        narrowest = 4 * Places.SAME_PLACE * length;
    }

    /** The function is never evaluated at a break, so it may jump there. */
    public static Piecewise of(DoubleUnaryOperator function, double[] breaks) {
        Approximation fit = new Approximation(function, breaks[breaks.length - 1]);
        for (int piece = 1; piece < breaks.length; piece++) {
            fit.cover(breaks[piece - 1], breaks[piece]);
        }
        return new Piecewise(fit.breaks.build().toArray(), fit.pieces.toArray(Polynomial[]::new));
    }

    private void cover(double from, double to) {
        double middle = (from + to) / 2;
        double[] values = new double[RULE.order()];
        Arrays.setAll(values, j -> function.applyAsDouble(from + (to - from) * RULE.point(j)));
        double tail = Math.abs(RULE.amplitude(values, values.length - 1))
                + Math.abs(RULE.amplitude(values, values.length - 2));
        if (tail <= TOLERANCE * Vectors.largest(values)) {
            pieces.add(RULE.through(values, to - from));
            breaks.add(to);
        } else if (to - from <= narrowest || pieces.size() >= MOST_PIECES) {
            pieces.add(Polynomial.of(RULE.amplitude(values, 0)));
            breaks.add(to);
        } else {
            cover(from, middle);
            cover(middle, to);
        }
    }
}
