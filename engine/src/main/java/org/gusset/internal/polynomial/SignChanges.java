package org.gusset.internal.polynomial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** Where a piecewise polynomial changes sign, when values within some noise of zero have no sign. */
public final class SignChanges {
    private final Piecewise function;
    private final double noise;
    private final List<Double> places = new ArrayList<>();

    private double lastSign;
    /** Where the function has been zero since it last had a sign, or NaN. */
    private double zeroAt = Double.NaN;

    private boolean zeroAtBreak;

    private SignChanges(Piecewise function, double noise) {
        this.function = function;
        this.noise = noise;
    }

    /** The places in order. A jump across zero is one; a stretch of zero between opposite signs counts at its start. */
    public static List<Double> of(Piecewise function, double noise) {
        SignChanges walk = new SignChanges(function, noise);
        for (int piece = 0; piece < function.pieceCount(); piece++) {
            walk.through(piece);
        }
        return List.copyOf(walk.places);
    }

    /** The same function with a break at each of those places, so that every piece keeps its sign. */
    public static Piecewise split(Piecewise function, double noise) {
        DoubleStream changes = of(function, noise).stream().mapToDouble(Double::doubleValue);
        return function.on(Places.distinct(
                DoubleStream.concat(Arrays.stream(function.breaks()), changes).toArray()));
    }

    /** Between turning points a polynomial is monotonic, so its values at them show every change of sign. */
    private void through(int piece) {
        double width = function.width(piece);
        double from = 0;
        step(piece, 0, 0, true);
        for (double turn : function.piece(piece).derivative().roots(0, width)) {
            step(piece, from, turn, false);
            from = turn;
        }
        step(piece, from, width, true);
    }

    private void step(int piece, double from, double to, boolean isBreak) {
        double value = function.piece(piece).at(to);
        double place = to == function.width(piece) ? function.breakAt(piece + 1) : function.breakAt(piece) + to;
        if (Math.abs(value) <= noise) {
            // Rounding splits a multiple root into several near it; a break among them is the true one.
            if (Double.isNaN(zeroAt) || (isBreak && !zeroAtBreak)) {
                zeroAt = place;
                zeroAtBreak = isBreak;
            }
            return;
        }
        if (Math.signum(value) == -lastSign) {
            places.add(!Double.isNaN(zeroAt) ? zeroAt : from == to ? place : root(piece, from, to));
        }
        lastSign = Math.signum(value);
        zeroAt = Double.NaN;
    }

    /**
     * The root in a monotonic stretch. Rounding blurs a triple root by its cube root, but there the second derivative
     * has a simple root, which is sharp.
     */
    private double root(int piece, double from, double to) {
        Polynomial polynomial = function.piece(piece);
        for (double inflection : polynomial.derivative().derivative().roots(from, to)) {
            if (Math.abs(polynomial.at(inflection)) <= noise) {
                return function.breakAt(piece) + inflection;
            }
        }
        double[] roots = polynomial.roots(from, to);
        if (roots.length > 0) {
            return function.breakAt(piece) + roots[0];
        }
        return function.breakAt(piece) + (Math.abs(polynomial.at(from)) < Math.abs(polynomial.at(to)) ? from : to);
    }
}
