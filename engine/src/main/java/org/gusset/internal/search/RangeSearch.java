package org.gusset.internal.search;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Finds the lightest value of one continuous variable that passes, with the others fixed.
 *
 * <p>Neither the weight nor the ratio need be monotonic. The range is cut into intervals, and again at each minimum of
 * the weight, so that the lightest value that passes is an interval's end or a value at which the ratio crosses 1.
 * Crossings are found by bisection. Where both ends fail, a dip of the ratio is followed down by golden section, which
 * finds a passing window narrower than an interval.
 */
final class RangeSearch {
    private static final int INTERVALS = 200;

    /** For a search that is repeated for each choice of the other variables. */
    private static final int FEWER_INTERVALS = 24;

    /** Only decimals this short are tried, so that the one that is printed is the one that passed. */
    private static final MathContext DIGITS = new MathContext(10);

    private static final int MOST_STEPS = 60;
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    /** The half-width of a central difference, relative to the value: about the cube root of a weight's precision. */
    private static final double DIFFERENCE = 5e-5;

    private final Trials trials;
    private final List<Double> others;
    private final int variable;
    private final double[] grid;

    RangeSearch(Trials trials, List<Double> others, int variable, boolean isRepeated) {
        this.trials = trials;
        this.others = others;
        this.variable = variable;
        grid = withLightestPoints(grid(trials.domains().get(variable), isRepeated));
    }

    /** Equal ratios suit a size, which may range over decades; a range that reaches zero gets equal steps. */
    static double[] grid(DesignSpace.Domain range, boolean isRepeated) {
        int intervals = isRepeated ? FEWER_INTERVALS : INTERVALS;
        double from = range.values().get(0);
        double to = range.values().get(1);
        DoubleStream inner = IntStream.range(1, intervals)
                .mapToDouble(i -> (double) i / intervals)
                .map(part -> rounded(from > 0 ? from * Math.pow(to / from, part) : from + part * (to - from)))
                .filter(value -> value > from && value < to);
        return DoubleStream.concat(DoubleStream.of(from, to), inner)
                .sorted()
                .distinct()
                .toArray();
    }

    /** Absent if nothing lighter than this passes. Of equal weights, the least value is given. */
    Optional<List<Double>> lighterThan(double toBeat) {
        List<Integer> intervals = IntStream.range(0, grid.length - 1)
                .boxed()
                .sorted(Comparator.comparingDouble(this::leastWeight))
                .toList();
        double bestWeight = toBeat;
        Optional<List<Double>> best = Optional.empty();
        for (int interval : intervals) {
            if (leastWeight(interval) >= bestWeight) {
                break;
            }
            OptionalDouble found = lightestIn(interval);
            if (found.isPresent() && weight(found.getAsDouble()) < bestWeight) {
                bestWeight = weight(found.getAsDouble());
                best = Optional.of(at(found.getAsDouble()));
            }
        }
        return best;
    }

    /** Next to a value that cannot be built, such as a depth less than two flanges, there is no bound. */
    private double leastWeight(int interval) {
        double first = weight(grid[interval]);
        double second = weight(grid[interval + 1]);
        return Double.isFinite(first) == Double.isFinite(second) ? Math.min(first, second) : 0;
    }

    private OptionalDouble lightestIn(int interval) {
        double low = grid[interval];
        double high = grid[interval + 1];
        DoubleStream passing = DoubleStream.of(low, high).filter(this::passes);
        if (!passes(low) && !passes(high) && (isDip(interval) || isDip(interval + 1))) {
            passing = DoubleStream.of(lowestRatio(low, high)).filter(this::passes);
        }
        return passing.flatMap(inside -> DoubleStream.of(edge(inside, low), edge(inside, high)))
                .sorted()
                .reduce((first, second) -> weight(second) < weight(first) ? second : first);
    }

    private boolean isDip(int point) {
        double here = ratio(grid[point]);
        double before = ratio(grid[Math.max(0, point - 1)]);
        double after = ratio(grid[Math.min(grid.length - 1, point + 1)]);
        // In single precision, so that rounding on a plateau is no dip.
        return (float) here <= (float) Math.min(before, after) && (float) here < (float) Math.max(before, after);
    }

    /** The last value that passes, going from one that does toward an end of its interval that may be lighter. */
    private double edge(double inside, double end) {
        if (passes(end)) {
            return end;
        }
        if (Double.isFinite(weight(end)) && weight(end) > weight(inside)) {
            return inside;
        }
        return bisect(inside, end, value -> passes(value) ? 1 : -1);
    }

    /** The last value, from {@code positive} on, at which the function is still positive. */
    private static double bisect(double positive, double negative, DoubleUnaryOperator function) {
        double good = positive;
        double bad = negative;
        for (int step = 0; step < MOST_STEPS; step++) {
            double middle = rounded((good + bad) / 2);
            if (middle <= Math.min(good, bad) || middle >= Math.max(good, bad)) {
                break;
            }
            if (function.applyAsDouble(middle) > 0) {
                good = middle;
            } else {
                bad = middle;
            }
        }
        return good;
    }

    /** Golden-section search, which stops at the first value that passes. */
    private double lowestRatio(double from, double to) {
        double low = from;
        double high = to;
        double left = rounded(high - GOLDEN * (high - low));
        double right = rounded(low + GOLDEN * (high - low));
        for (int step = 0; step < MOST_STEPS && left < right && !passes(left) && !passes(right); step++) {
            if (ratio(left) < ratio(right)) {
                high = right;
                right = left;
                left = rounded(high - GOLDEN * (high - low));
            } else {
                low = left;
                left = right;
                right = rounded(low + GOLDEN * (high - low));
            }
        }
        return Math.max(from, Math.min(to, ratio(left) <= ratio(right) ? left : right));
    }

    /** The weight is flat at a minimum, so it is found more exactly as the place where the slope changes sign. */
    private double[] withLightestPoints(double[] points) {
        TreeSet<Double> all = new TreeSet<>();
        for (int i = 0; i < points.length; i++) {
            all.add(points[i]);
            double before = points[Math.max(0, i - 1)];
            double after = points[Math.min(points.length - 1, i + 1)];
            boolean lowest = weight(points[i]) <= Math.min(weight(before), weight(after));
            if (lowest && fall(before) > 0 && fall(after) < 0) {
                all.add(bisect(before, after, this::fall));
            }
        }
        return all.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** How much the weight falls across a value. */
    private double fall(double value) {
        List<Double> range = trials.domains().get(variable).values();
        double half = DIFFERENCE * (range.get(0) > 0 ? value : range.get(1) - range.get(0));
        return weight(value - half) - weight(value + half);
    }

    /** A value is placed on the passing side, with no allowance for rounding. */
    private boolean passes(double value) {
        return trials.passes(at(value)) && ratio(value) <= 1;
    }

    private double ratio(double value) {
        return trials.ratio(at(value));
    }

    private double weight(double value) {
        return trials.weight(at(value));
    }

    private List<Double> at(double value) {
        return Trials.changed(others, variable, value);
    }

    private static double rounded(double value) {
        return new BigDecimal(value, DIGITS).doubleValue();
    }
}
