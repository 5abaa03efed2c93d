package org.gusset.internal.eigen;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.gusset.internal.element.Element;
import org.gusset.internal.polynomial.GaussRule;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.internal.polynomial.Places;
import org.jspecify.annotations.Nullable;

/**
 * Gauss points along an element, the same number in each piece. A function is held as its values there, each times the
 * root of its weight, so that the dot product of two is the integral of their product.
 */
final class Grid {
    /** The most radians of a wave in one piece. More would need a degree whose powers cancel badly. */
    private static final double WAVE_PER_PIECE = 6;

    private static final int HIGHEST_ORDER = 20;
    /** The size of the first term of a wave's series that may be left out. */
    private static final double TRUNCATION = 1e-9;

    /** The same for a mode, whose eigenvalue then errs by about the square, and whose shape is smoother than its load. */
    private static final double MODE_TRUNCATION = 1e-5;

    /** The further points in each piece that follow a varying section, or the waves of a bed. */
    private static final int FOR_VARIATION = 7;

    private final double[] breaks;
    private final GaussRule rule;
    private final int order;

    private Grid(double[] breaks, int order) {
        this.breaks = breaks;
        this.order = order;
        rule = GaussRule.of(order);
    }

    /** A grid that is fine enough for a uniform element, refined where this one's section or ground varies. */
    static Grid on(Element element, double[] breaks, int order) {
        return element.isUniform()
                ? new Grid(breaks, order)
                : new Grid(
                        Places.union(breaks, SmoothStretches.of(element)),
                        Math.min(HIGHEST_ORDER, Math.max(3, order) + FOR_VARIATION));
    }

    /** The grid that holds whatever this one or the other does. */
    Grid with(Grid other) {
        return new Grid(Places.union(breaks, other.breaks), Math.max(order, other.order));
    }

    /** The matrix with each row times its weight. */
    static DMatrixRMaj weighted(double[] weights, DMatrixRMaj matrix) {
        DMatrixRMaj product = matrix.copy();
        CommonOps_DDRM.multRows(weights, product);
        return product;
    }

    /** The order that holds a polynomial of the given degree together with a wave of so many radians in a piece. */
    static int orderFor(double radians, int degree) {
        return Math.min(HIGHEST_ORDER, Math.max(3, terms(radians, TRUNCATION)) + degree);
    }

    /** The order that holds a mode's wave in a uniform element under a uniform force or mass. */
    static int orderForMode(double radians, int least) {
        return Math.max(least, terms(radians, MODE_TRUNCATION));
    }

    private static int terms(double radians, double truncation) {
        int count = 0;
        for (double term = 1; term > truncation; term *= Math.min(radians, WAVE_PER_PIECE) / 4 / count) {
            count++;
        }
        return count;
    }

    /** Even breaks, the first and last included, for a wave of so many radians in all that need show only some modes. */
    static DoubleStream even(double from, double to, double radians, int modes) {
        int pieces = (int) Math.max(1, Math.min(2 * modes + 6, Math.ceil(radians / WAVE_PER_PIECE)));
        return IntStream.rangeClosed(0, pieces).mapToDouble(i -> i == pieces ? to : from + (to - from) * i / pieces);
    }

    /** Whether a wave of so many radians, or a disturbance that decays by as many powers of e, needs no breaks. */
    static boolean fitsOnePiece(double radians) {
        return radians <= WAVE_PER_PIECE;
    }

    /** Breaks for a disturbance that decays from each end, by so many powers of e in all: the pieces double inward. */
    static DoubleStream graded(double from, double to, double decay) {
        DoubleStream.Builder breaks = DoubleStream.builder().add(from).add(to);
        for (double fraction = 0.5;
                fraction * decay > WAVE_PER_PIECE / 2 && fraction > Places.SAME_PLACE;
                fraction /= 2) {
            breaks.add(from + fraction * (to - from)).add(to - fraction * (to - from));
        }
        return breaks.build();
    }

    /** Breaks that close in on a place by thirds, until they are within the given part of the stretch from it. */
    static DoubleStream toward(double place, double from, double to, double nearest) {
        return DoubleStream.iterate(1.0 / 3, fraction -> fraction > nearest, fraction -> fraction / 3)
                .flatMap(fraction ->
                        DoubleStream.of(place + fraction * (from - place), place + fraction * (to - place)));
    }

    int size() {
        return (breaks.length - 1) * order;
    }

    /** Not to be changed. */
    double[] breaks() {
        return breaks;
    }

    double length() {
        return breaks[breaks.length - 1];
    }

    /** The grid of one order more, which holds this one's integrals exactly. */
    Grid finer() {
        return new Grid(breaks, order + 1);
    }

    Grid coarser() {
        return new Grid(breaks, order - 1);
    }

    /** A function's plain values at the points. */
    double[] at(DoubleUnaryOperator function) {
        double[] values = new double[size()];
        Arrays.setAll(
                values, i -> function.applyAsDouble(breaks[i / order] + width(i / order) * rule.point(i % order)));
        return values;
    }

    /** A function as a column of weighted samples. */
    DMatrixRMaj sample(DoubleUnaryOperator function) {
        DMatrixRMaj samples = new DMatrixRMaj(at(function));
        Arrays.setAll(samples.data, i -> samples.data[i] * rootOfWeight(i));
        return samples;
    }

    /** The function that has these weighted samples. */
    Piecewise interpolate(double[] samples) {
        return Piecewise.of(breaks, piece -> {
            double[] values = new double[order];
            Arrays.setAll(values, j -> samples[piece * order + j] / rootOfWeight(piece * order + j));
            return rule.through(values, width(piece));
        });
    }

    /** The matrix that takes a function to its integral from 0, on the {@linkplain #finer finer} grid. */
    DMatrixRMaj integration() {
        Grid finer = finer();
        double[][] within = rule.integrals();
        DMatrixRMaj matrix = new DMatrixRMaj(finer.size(), size());
        for (int i = 0; i < matrix.numRows; i++) {
            int piece = i / finer.order;
            for (int j = 0; j < (piece + 1) * order; j++) {
                double integral = j < piece * order ? rule.weight(j % order) : within[i % finer.order][j % order];
                matrix.set(i, j, finer.rootOfWeight(i) * width(j / order) * integral / rootOfWeight(j));
            }
        }
        return matrix;
    }

    /** The matrix that takes away a function's mean. */
    DMatrixRMaj lessMean() {
        DMatrixRMaj one = sample(x -> 1);
        DMatrixRMaj matrix = CommonOps_DDRM.identity(size());
        CommonOps_DDRM.multAddTransB(-1 / length(), one, one, matrix);
        return matrix;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Grid grid && order == grid.order && Arrays.equals(breaks, grid.breaks);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(breaks) + order;
    }

    private double width(int piece) {
        return breaks[piece + 1] - breaks[piece];
    }

    private double rootOfWeight(int point) {
        return Math.sqrt(width(point / order) * rule.weight(point % order));
    }
}
