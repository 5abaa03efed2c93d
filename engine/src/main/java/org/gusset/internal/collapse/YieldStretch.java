package org.gusset.internal.collapse;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gusset.internal.element.Basic;
import org.gusset.internal.element.SpanForces;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.internal.polynomial.Places;
import org.gusset.internal.polynomial.Polynomial;

/**
 * A stretch of an element over which its load and its capacity are polynomials, and the places in it at which yield is
 * checked. Yield must hold at every place, so the checks are moved to wherever it is found to be broken.
 */
final class YieldStretch {

    /** A check this near a new one, relative to the stretch, is moved there: two so alike would make the programme singular. */
    private static final double NEAR = 1e-6;

    /** A peak within this part of the stretch from a hinge's checked place is that hinge. */
    private static final double SAME_PEAK = 1e-3;

    private final int element;
    private final boolean axial;
    private final double elementLength;
    private final double from;
    private final double width;

    /** The simple span's force under the unfactored loads. This and the capacity are in the distance from {@link #from}. */
    private final Polynomial load;

    private final Polynomial capacity;
    private final TreeSet<Double> places = new TreeSet<>();

    private YieldStretch(int element, boolean axial, Piecewise load, Piecewise capacity, int piece) {
        this.element = element;
        this.axial = axial;
        this.load = load.piece(piece);
        this.capacity = capacity.piece(piece);
        elementLength = load.length();
        from = load.breakAt(piece);
        width = load.width(piece);
        int intervals = degree() <= 1 ? 1 : 2;
        IntStream.rangeClosed(0, intervals).forEach(place -> places.add(width * place / intervals));
    }

    /** The stretches of one element, whose axial force or else whose moment is limited. */
    static List<YieldStretch> of(int element, boolean axial, SpanForces span, Piecewise capacity) {
        Piecewise load = axial ? span.axial() : span.moment();
        double[] breaks = Places.union(load.breaks(), capacity.breaks());
        Piecewise onLoad = load.on(breaks);
        Piecewise onCapacity = capacity.on(breaks);
        return IntStream.range(0, breaks.length - 1)
                .mapToObj(piece -> new YieldStretch(element, axial, onLoad, onCapacity, piece))
                .toList();
    }

    private int degree() {
        return Math.max(load.degree(), capacity.degree());
    }

    /** Yield at the checked places alone. It is necessary, so the factor that it allows is an upper bound. */
    Stream<YieldCondition> atPlaces() {
        return places.stream().flatMap(x -> bothSenses(x, 0));
    }

    /**
     * Yield at the control points of the Bézier curves between the checked places. A curve lies within the hull of its
     * control points, so up to the third degree this is sufficient; at a checked place that is a peak it loses nothing.
     */
    Stream<YieldCondition> atControlPoints() {
        Stream.Builder<YieldCondition> conditions = Stream.builder();
        Stream.concat(bothSenses(0, 0), bothSenses(width, 0)).forEach(conditions);
        for (double left : degree() <= 1 ? Set.<Double>of() : places.headSet(width)) {
            double right = places.ceiling(Math.nextUp(left));
            if (degree() == 2) {
                bothSenses(left, (right - left) / 2).forEach(conditions);
            } else {
                Stream.concat(bothSenses(left, (right - left) / 3), bothSenses(right, (left - right) / 3))
                        .forEach(conditions);
            }
        }
        return conditions.build();
    }

    /** The conditions on the tangents at x, a step further on, without those that the stretch's two ends imply. */
    private Stream<YieldCondition> bothSenses(double x, double step) {
        double place = x + step;
        double force = load.at(x) + step * load.derivative().at(x);
        double strength = capacity.at(x) + step * capacity.derivative().at(x);
        boolean inner = place > 0 && place < width;
        boolean weakened = strength < chord(capacity, place);
        return Stream.of(1, -1)
                .filter(sign -> !inner || weakened || sign * (force - chord(load, place)) > 0)
                .map(sign -> {
                    double along = Math.min(1, (from + place) / elementLength);
                    double[] weights =
                            axial ? new double[] {sign, 0, 0} : new double[] {0, sign * (1 - along), sign * along};
                    return new YieldCondition(element, from + place, sign, weights, sign * force, strength);
                });
    }

    private double chord(Polynomial function, double x) {
        return function.at(0) + (function.at(width) - function.at(0)) * (x / width);
    }

    /** The greatest force over its capacity anywhere in the stretch. */
    double utilisation(PlasticState state) {
        Polynomial force = force(state);
        return DoubleStream.concat(DoubleStream.of(0, width), peaks(force))
                .map(x -> Math.abs(force.at(x)) / capacity.at(x))
                .max()
                .orElseThrow();
    }

    /** Checks yield also at each peak whose utilisation is above the given one. */
    void checkPeaks(PlasticState state, double above) {
        Polynomial force = force(state);
        peaks(force).filter(x -> Math.abs(force.at(x)) > above * capacity.at(x)).forEach(this::check);
    }

    /** The condition at the peak beside a checked place inside this stretch. The factor is stationary in a hinge's place, so a checked place can be off by the root of the factor's error, while the peak is as exact as the forces. */
    Optional<YieldCondition> atPeakBeside(YieldCondition condition, PlasticState state) {
        double x = condition.at() - from;
        if (condition.element() != element
                || condition.capacity() == 0
                || x <= NEAR * width
                || x >= (1 - NEAR) * width) {
            return Optional.empty();
        }
        return peaks(force(state))
                .filter(peak -> Math.abs(peak - x) < SAME_PEAK * width)
                .mapToObj(peak -> new YieldCondition(
                        element,
                        from + peak,
                        condition.sign(),
                        condition.weights(),
                        condition.load(),
                        capacity.at(peak)))
                .findFirst();
    }

    /** Halves each interval that has a control point at yield.  */
    void checkBetween(PlasticState state) {
        atControlPoints()
                .filter(condition -> condition.demand(state) >= (1 - 1e-9) * condition.capacity())
                .toList()
                .forEach(condition -> {
                    double x = condition.at() - from;
                    Double left = places.lower(x);
                    Double right = places.higher(x);
                    if (degree() > 1 && left != null && right != null && condition.at() < from + width) {
                        check((left + right) / 2);
                    }
                });
    }

    private void check(double x) {
        if (x > NEAR * width && x < (1 - NEAR) * width) {
            places.subSet(x - NEAR * width, x + NEAR * width).clear();
            places.add(x);
        }
    }

    private Polynomial force(PlasticState state) {
        double start = state.force(element, Basic.START);
        double slope = (state.force(element, Basic.END) - start) / elementLength;
        return load.times(state.factor())
                .plus(
                        axial
                                ? Polynomial.of(state.force(element, Basic.AXIAL))
                                : Polynomial.of(start + slope * from, slope));
    }

    /** Where force over capacity is stationary. */
    private DoubleStream peaks(Polynomial force) {
        return Arrays.stream(force.derivative()
                .times(capacity)
                .plus(force.times(capacity.derivative()).times(-1))
                .roots(0, width));
    }
}
