package org.gusset.internal.polynomial;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** A function on [0, length] that is a polynomial between breaks, each in the distance from its own piece's start. */
public final class Piecewise {
    private final double[] breaks;
    private final Polynomial[] pieces;

    /** Takes over both arrays. The breaks ascend from 0, and there is one more of them than of pieces. */
    public Piecewise(double[] breaks, Polynomial[] pieces) {
        this.breaks = breaks;
        this.pieces = pieces;
    }

    /** The function whose piece number i is {@code piece.apply(i)}. */
    public static Piecewise of(double[] breaks, IntFunction<Polynomial> piece) {
        Polynomial[] pieces = new Polynomial[breaks.length - 1];
        Arrays.setAll(pieces, piece);
        return new Piecewise(breaks, pieces);
    }

    public static Piecewise constant(double value, double length) {
        return new Piecewise(
                new double[] {0, length}, new Polynomial[] {value == 0 ? Polynomial.ZERO : Polynomial.of(value)});
    }

    /** Functions laid end to end. Each starts at its offset, and the last offset is the whole length. */
    public static Piecewise joined(List<Piecewise> parts, double[] offsets) {
        int count = parts.stream().mapToInt(Piecewise::pieceCount).sum();
        double[] breaks = new double[count + 1];
        Polynomial[] pieces = new Polynomial[count];
        int next = 0;
        for (int i = 0; i < parts.size(); i++) {
            Piecewise part = parts.get(i);
            for (int piece = 0; piece < part.pieces.length; piece++, next++) {
                breaks[next] = offsets[i] + part.breaks[piece];
                pieces[next] = part.pieces[piece];
            }
        }
        breaks[count] = offsets[parts.size()];
        return new Piecewise(breaks, pieces);
    }

    public int pieceCount() {
        return pieces.length;
    }

    public Polynomial piece(int index) {
        return pieces[index];
    }

    /** Where piece {@code index} starts; for the index after the last, the length. */
    public double breakAt(int index) {
        return breaks[index];
    }

    public double[] breaks() {
        return breaks.clone();
    }

    public double width(int index) {
        return breaks[index + 1] - breaks[index];
    }

    public double length() {
        return breaks[pieces.length];
    }

    public double startOf(int index) {
        return pieces[index].at(0);
    }

    public double endOf(int index) {
        return pieces[index].at(width(index));
    }

    /** The value just inside the far end. */
    public double last() {
        return endOf(pieces.length - 1);
    }

    /** The piece that holds x: at a break, the one that starts there. */
    public int pieceAt(double x) {
        int found = Arrays.binarySearch(breaks, x);
        return Math.max(0, Math.min(pieces.length - 1, found >= 0 ? found : -found - 2));
    }

    /** The piece on one side of x, which may miss a break by rounding. */
    public int pieceBeside(double x, boolean left) {
        return Places.pieceBeside(breaks, x, left);
    }

    public double at(double x) {
        int index = pieceAt(x);
        return pieces[index].at(x - breaks[index]);
    }

    public Piecewise times(double factor) {
        return of(breaks, i -> pieces[i].times(factor));
    }

    /** The product with a function of the same length. */
    public Piecewise times(Piecewise other) {
        double[] common = commonBreaks(other);
        Polynomial[] first = on(common).pieces;
        Polynomial[] second = other.on(common).pieces;
        return of(common, i -> first[i].times(second[i]));
    }

    /** The sum with a function of the same length. */
    public Piecewise plus(Piecewise other) {
        double[] common = commonBreaks(other);
        Polynomial[] first = on(common).pieces;
        Polynomial[] second = other.on(common).pieces;
        return of(common, i -> first[i].plus(second[i]));
    }

    private double[] commonBreaks(Piecewise other) {
        return Arrays.equals(breaks, other.breaks) ? breaks : Places.union(breaks, other.breaks);
    }

    /** The same without the highest powers that are lost in rounding, which repeated products would pile up. */
    public Piecewise trimmed() {
        return of(breaks, i -> pieces[i].trimmed(width(i)));
    }

    /** This plus {@code constant + slope·x}. */
    public Piecewise plusLine(double constant, double slope) {
        return of(breaks, i -> pieces[i].plusLine(constant + slope * breaks[i], slope));
    }

    public Piecewise derivative() {
        return of(breaks, i -> pieces[i].derivative());
    }

    /** The continuous integral that is zero at 0. */
    public Piecewise integral() {
        return integral(new double[pieces.length]);
    }

    /** The integral, stepping by {@code steps[i]} at the start of piece i: the integral of a point load there. */
    public Piecewise integral(double[] steps) {
        Polynomial[] integrals = new Polynomial[pieces.length];
        double reached = 0;
        for (int i = 0; i < pieces.length; i++) {
            integrals[i] = pieces[i].integral(reached + steps[i]);
            reached = integrals[i].at(width(i));
        }
        return new Piecewise(breaks, integrals);
    }

    /** The integral over the whole length. */
    public double area() {
        double sum = 0;
        for (int i = 0; i < pieces.length; i++) {
            sum += pieces[i].integral().at(width(i));
        }
        return sum;
    }

    /** The same function on finer breaks, which include its own. */
    public Piecewise on(double[] finer) {
        if (Arrays.equals(breaks, finer)) {
            return this;
        }
        return of(finer, i -> {
            int index = pieceAt((finer[i] + finer[i + 1]) / 2);
            return pieces[index].shifted(finer[i] - breaks[index]);
        });
    }

    /** Functions of one length, each on the breaks of them all. */
    public static List<Piecewise> onCommonBreaks(List<Piecewise> functions) {
        Piecewise finest = functions.get(0);
        for (Piecewise function : functions) {
            finest = finest.on(finest.commonBreaks(function));
        }
        double[] common = finest.breaks;
        return functions.stream().map(function -> function.on(common)).toList();
    }

    /** The part of the given length that starts at an offset, by the distance from there. */
    public Piecewise part(double offset, double length) {
        double[] within = Places.union(
                new double[] {0, length},
                Arrays.stream(breaks)
                        .map(place -> place - offset)
                        .filter(x -> x > 0 && x < length)
                        .toArray());
        return of(within, i -> {
            int index = pieceAt(offset + (within[i] + within[i + 1]) / 2);
            return pieces[index].shifted(offset + within[i] - breaks[index]);
        });
    }

    /** The same by the distance from the far end. */
    public Piecewise reversed() {
        int last = pieces.length - 1;
        double[] mirrored = new double[breaks.length];
        Arrays.setAll(mirrored, i -> length() - breaks[last + 1 - i]);
        return of(mirrored, i -> pieces[last - i].reversed(width(last - i)));
    }

    /** A cheap upper bound of the magnitude, which is also the size of the terms that rounding acts on. */
    public double bound() {
        double largest = 0;
        for (int i = 0; i < pieces.length; i++) {
            double sum = 0;
            for (int power = pieces[i].degree(); power >= 0; power--) {
                sum = sum * width(i) + Math.abs(pieces[i].coefficient(power));
            }
            largest = Math.max(largest, sum);
        }
        return largest;
    }
}
