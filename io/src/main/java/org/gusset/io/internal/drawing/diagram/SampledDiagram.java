package org.gusset.io.internal.drawing.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gusset.internal.polynomial.Places;
import org.gusset.io.internal.drawing.plan.MemberRun;
import org.gusset.io.internal.drawing.plan.MemberRun.Leg;
import org.gusset.io.internal.drawing.plan.Plan;
import org.gusset.io.internal.drawing.symbol.Contact;
import org.gusset.io.internal.report.loading.LoadingView;
import org.gusset.io.internal.report.loading.LoadingView.Bounds;
import org.gusset.result.Extremes;
import org.gusset.result.Quantity;

/** A quantity sampled along a run, with a sample at each side of every jump, at every peak and at every zero. */
final class SampledDiagram {

    /** In pixels. */
    private static final double STEP = 4;

    /** The steps that a short piece needs to look smooth, so long as each is a pixel or more. */
    private static final int SMOOTH = 16;

    /** Enough to narrow a step, by halves or by thirds, to the precision of a label. */
    private static final int NARROWINGS = 50;

    /** Each of an envelope's values is a search, so its lesser peaks are placed only to the four figures of a label. */
    private static final int ENVELOPE_NARROWINGS = 22;

    /** Enough to find a place that is only drawn, as where an envelope passes through zero. */
    private static final int UNLABELLED_NARROWINGS = 6;

    enum Kind {
        BETWEEN,
        /** Where the curve may jump or kink. */
        BREAK,
        /** Where it passes through zero. */
        ZERO
    }

    /** A value at a distance from the start of a leg. */
    record Sample(Leg leg, double distance, double value, Kind kind) {
        double alongRun() {
            return leg.offset() + distance;
        }

        boolean isAtNode() {
            return distance == 0 || distance == leg.length();
        }
    }

    private final List<Sample> samples = new ArrayList<>();
    private final MemberRun run;
    private final Quantity quantity;
    private final int bound;
    private final double rounding;

    private SampledDiagram(MemberRun run, Quantity quantity, int bound, double rounding) {
        this.run = run;
        this.quantity = quantity;
        this.bound = bound;
        this.rounding = rounding;
    }

    /** One for each run, or two for an envelope; none where the quantity is unknown or is zero everywhere. */
    static List<SampledDiagram> of(Plan plan, LoadingView loading, Quantity quantity) {
        List<SampledDiagram> traces = new ArrayList<>();
        for (MemberRun run : plan.runs()) {
            List<SampledDiagram> bounds = (loading.isEnvelope() ? Stream.of(1, -1) : Stream.of(0))
                    .map(bound -> new SampledDiagram(run, quantity, bound, loading.rounding(quantity)))
                    .toList();
            for (Leg leg : run.legs()) {
                if (!plan.isStraightBeam() && Contact.in(loading).isSlack(plan.model(), leg.member())) {
                    continue;
                }
                Bounds curves = loading.bounds(leg.member(), quantity).orElse(null);
                if (curves == null && quantity == Quantity.GROUND_PRESSURE) {
                    bounds.forEach(trace -> trace.addZero(leg));
                    continue;
                }
                if (curves == null) {
                    return List.of();
                }
                bounds.forEach(
                        trace -> trace.add(leg, curves, STEP / plan.view().scale()));
            }
            bounds.stream().filter(trace -> !trace.samples.isEmpty()).forEach(traces::add);
        }
        return extreme(traces, 1) == 0 && extreme(traces, -1) == 0 ? List.of() : traces;
    }

    /** How far the traces reach from zero on the side of the given sign. */
    static double extreme(List<SampledDiagram> traces, int sign) {
        return traces.stream()
                .flatMap(trace -> trace.samples.stream())
                .mapToDouble(sample -> sign * sample.value())
                .reduce(0, Math::max);
    }

    List<Sample> samples() {
        return samples;
    }

    MemberRun run() {
        return run;
    }

    /** 1 for the greatest values over an envelope's cases, −1 for the least, and 0 for a single case. */
    int bound() {
        return bound;
    }

    double rounding() {
        return rounding;
    }

    private void addZero(Leg leg) {
        samples.add(new Sample(leg, 0, 0, Kind.BREAK));
        samples.add(new Sample(leg, leg.length(), 0, Kind.BREAK));
    }

    private void add(Leg leg, Bounds curves, double step) {
        double[] breaks = curves.breaks().stream()
                .mapToDouble(leg::onMember)
                .sorted()
                .distinct()
                .toArray();
        Extremes range = curves.extremes();
        double[] peaks =
                DoubleStream.of(range.minAt(), range.maxAt()).map(leg::onMember).toArray();
        DoubleUnaryOperator after = distance -> value(leg, curves, distance, leg.reversed());
        for (int i = 1; i < breaks.length; i++) {
            List<Sample> piece = new ArrayList<>();
            piece.add(new Sample(leg, breaks[i - 1], after.applyAsDouble(breaks[i - 1]), Kind.BREAK));
            for (double distance : between(breaks[i - 1], breaks[i], step, peaks)) {
                piece.add(new Sample(leg, distance, after.applyAsDouble(distance), Kind.BETWEEN));
            }
            piece.add(new Sample(leg, breaks[i], value(leg, curves, breaks[i], !leg.reversed()), Kind.BREAK));
            sharpenPeaks(piece, after, peaks);
            addWithZeros(piece, after);
        }
    }

    /** Even steps, but for the exact peaks, which push aside their neighbours. */
    private static double[] between(double from, double to, double step, double[] peaks) {
        double even = (to - from) / step;
        int steps = (int) Math.max(Math.ceil(even), Math.max(2, Math.min(SMOOTH, STEP * even)));
        double near = (to - from) / steps / 2;
        double sameAsBreak = Places.SAME_PLACE * to;
        double[] inside = Arrays.stream(peaks)
                .filter(peak -> peak > from + sameAsBreak && peak < to - sameAsBreak)
                .toArray();
        DoubleStream regular = IntStream.range(1, steps)
                .mapToDouble(i -> from + (to - from) * i / steps)
                .filter(distance -> Arrays.stream(inside).allMatch(peak -> Math.abs(peak - distance) > near));
        return DoubleStream.concat(regular, Arrays.stream(inside))
                .sorted()
                .distinct()
                .toArray();
    }

    /** Where a reversed member changes the sign, its lower curve becomes the upper one. */
    private double value(Leg leg, Bounds curves, double distance, boolean leftOnMember) {
        double sign = leg.sign(quantity);
        double value = sign * curves.at(leg.onMember(distance), leftOnMember, sign < 0 ? -bound : bound);
        return Math.abs(value) <= rounding ? 0 : value;
    }

    /** Moves each sample that stands above or below both its neighbours to the true turning point, unless it is there already. */
    private void sharpenPeaks(List<Sample> piece, DoubleUnaryOperator curve, double[] exact) {
        for (int i = 1; i + 1 < piece.size(); i++) {
            Sample sample = piece.get(i);
            double rise = sample.value() - piece.get(i - 1).value();
            double sign = Math.signum(rise);
            if (Math.abs(rise) <= rounding
                    || Arrays.stream(exact).anyMatch(peak -> peak == sample.distance())
                    || sign * (sample.value() - piece.get(i + 1).value()) < -rounding) {
                continue;
            }
            double low = piece.get(i - 1).distance();
            double high = piece.get(i + 1).distance();
            for (int narrowing = 0; narrowing < (bound == 0 ? NARROWINGS : ENVELOPE_NARROWINGS); narrowing++) {
                double third = (high - low) / 3;
                if (sign * curve.applyAsDouble(low + third) < sign * curve.applyAsDouble(high - third)) {
                    low += third;
                } else {
                    high -= third;
                }
            }
            double place = (low + high) / 2;
            if (sign * (curve.applyAsDouble(place) - sample.value()) > rounding) {
                piece.set(i, new Sample(sample.leg(), place, curve.applyAsDouble(place), Kind.BETWEEN));
            }
        }
    }

    private void addWithZeros(List<Sample> piece, DoubleUnaryOperator curve) {
        Sample before = piece.get(0);
        for (Sample sample : piece) {
            if (Math.signum(before.value()) * Math.signum(sample.value()) < 0) {
                double low = before.distance();
                double high = sample.distance();
                for (int narrowing = 0; narrowing < (bound == 0 ? NARROWINGS : UNLABELLED_NARROWINGS); narrowing++) {
                    double middle = (low + high) / 2;
                    if (Math.signum(curve.applyAsDouble(middle)) == Math.signum(before.value())) {
                        low = middle;
                    } else {
                        high = middle;
                    }
                }
                samples.add(new Sample(sample.leg(), high, 0, Kind.ZERO));
            }
            samples.add(sample);
            before = sample;
        }
    }
}
