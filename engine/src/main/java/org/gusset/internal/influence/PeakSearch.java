package org.gusset.internal.influence;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.gusset.internal.numeric.Interrupts;

/**
 * The global maximum of a function whose curvature is bounded on one side, f″ ≥ −K, as an envelope's is. Between two
 * known values it lies below the chord plus K·(x − a)(b − x)/2, so an interval is cut at the top of that parabola until
 * none could hold a higher value: branch and bound, in the manner of Breiman and Cutler.
 */
public final class PeakSearch {
    /** A function that may jump at the ends of its intervals. */
    public interface Curve {
        double at(double x, boolean left);
    }

    /** A value, its place on its curve, and that place among all the curves. */
    public record Peak(Curve curve, double x, boolean left, double place, double value) {}

    /**
     * An interval of a curve on which f″ ≥ −curvature.
     *
     * @param offset what turns the curve's x into a place
     * @param length the whole curve's
     * @param fromNode whether it starts at a node, where all loadings may tie and so hide a small peak close by
     */
    public record Stretch(
            Curve curve,
            double offset,
            double length,
            double from,
            double to,
            double curvature,
            boolean fromNode,
            boolean toNode) {}

    /** Values this close, relative to the largest, tie, and the first place is given. */
    public static final double TIE = 1e-9;

    /** How far above the value found the true maximum may be, relative to the largest value. */
    private static final double ACCURACY = 1e-11;

    private static final double ROUNDING = 1e-14;

    /**
     * Where the function is level, as a moment of zero with the vehicle off the span is, the bound would need 10⁵ cuts
     * to close. So after this many, the curvature seen in a short interval stands in for K, except next to a node.
     */
    private static final int CUTS_BY_BOUND_ALONE = 300;

    private static final double SHORT = 1.0 / 16;
    private static final double MARGIN_ON_SEEN_CURVATURE = 4;

    private record Sample(Stretch stretch, double x, boolean left, double value) {
        double place() {
            return stretch.offset() + x;
        }
    }

    /** {@code seen} is the curvature that the samples around it show. */
    private record Interval(Sample start, Sample end, double seen, double bound) {}

    private final List<Sample> samples = new ArrayList<>();
    private final PriorityQueue<Interval> open = new PriorityQueue<>((a, b) -> Double.compare(b.bound, a.bound));
    private final double noise;
    private double best = Double.NEGATIVE_INFINITY;
    private double bestPlace;
    private double scale;

    private PeakSearch(double noise) {
        this.noise = noise;
    }

    /** The first place at which the stretches reach their greatest value; absent if that is not above the floor. */
    public static Optional<Peak> above(double floor, List<Stretch> stretches, double noise) {
        PeakSearch search = new PeakSearch(noise);
        for (Stretch stretch : stretches) {
            search.open(
                    search.sample(stretch, stretch.from(), false),
                    search.sample(stretch, stretch.to(), true),
                    stretch.curvature());
        }
        search.close(floor);
        if (search.best <= floor) {
            return Optional.empty();
        }
        Sample top = search.polished(search.firstPeak());
        return Optional.of(new Peak(top.stretch.curve(), top.x, top.left, top.place(), top.value));
    }

    private Sample sample(Stretch stretch, double x, boolean left) {
        Sample sample = new Sample(stretch, x, left, stretch.curve().at(x, left));
        samples.add(sample);
        scale = Math.max(scale, Math.abs(sample.value));
        if (sample.value > best) {
            best = sample.value;
            bestPlace = sample.place();
        }
        return sample;
    }

    private void open(Sample start, Sample end, double seen) {
        open.add(new Interval(start, end, seen, bound(start, end, start.stretch.curvature())));
    }

    private static double bound(Sample start, Sample end, double curvature) {
        double t = summit(start, end, curvature);
        double width = end.x - start.x;
        return start.value + t * (end.value - start.value) + curvature * width * width * t * (1 - t) / 2;
    }

    /** The fraction of the interval at which the bounding parabola is highest. */
    private static double summit(Sample start, Sample end, double curvature) {
        double rise = end.value - start.value;
        double bulge = curvature * (end.x - start.x) * (end.x - start.x);
        return 2 * Math.abs(rise) >= bulge ? (rise > 0 ? 1 : 0) : 0.5 + rise / bulge;
    }

    private void close(double floor) {
        int cuts = 0;
        while (!open.isEmpty() && open.peek().bound > Math.max(floor, best - tie())) {
            Interval interval = open.remove();
            Sample start = interval.start;
            Sample end = interval.end;
            double curvature = start.stretch.curvature();
            if (cuts >= CUTS_BY_BOUND_ALONE && isShortAndInside(interval)) {
                curvature = Math.min(curvature, MARGIN_ON_SEEN_CURVATURE * interval.seen);
            }
            if (mayHoldThePeak(start, end, bound(start, end, curvature))) {
                Interrupts.check();
                cuts++;
                double t = Math.max(0.2, Math.min(0.8, summit(start, end, curvature)));
                Sample middle = sample(start.stretch, start.x + t * (end.x - start.x), false);
                double seen = Math.abs(curvatureThrough(start, middle, end));
                open(start, middle, seen);
                open(middle, end, seen);
            }
        }
    }

    private static boolean isShortAndInside(Interval interval) {
        Stretch stretch = interval.start.stretch;
        return interval.end.x - interval.start.x <= SHORT * stretch.length()
                && !(stretch.fromNode() && interval.start.x == stretch.from())
                && !(stretch.toNode() && interval.end.x == stretch.to());
    }

    /** Whether it could hold a higher value than the best, or an earlier place that ties with it. */
    private boolean mayHoldThePeak(Sample start, Sample end, double bound) {
        double accuracy = ACCURACY * scale + noise;
        return end.x - start.x > 1e-7 * start.stretch.length()
                && bound > Math.max(start.value, end.value) + accuracy
                && bound > (start.place() < bestPlace ? best - tie() : best + accuracy);
    }

    private double tie() {
        return TIE * scale + noise;
    }

    /** −f″ of the parabola through three samples. */
    private static double curvatureThrough(Sample before, Sample middle, Sample after) {
        return 2 * (slope(before, middle) - slope(middle, after)) / (after.x - before.x);
    }

    private static double slope(Sample from, Sample to) {
        return (to.value - from.value) / (to.x - from.x);
    }

    /** The top of the first rise that ties with the best. Of two sides of one place that tie, it is the right. */
    private Sample firstPeak() {
        samples.sort(Comparator.comparingDouble(Sample::place).thenComparing(sample -> !sample.left));
        int index = 0;
        while (samples.get(index).value < best - tie()) {
            index++;
        }
        for (; index + 1 < samples.size(); index++) {
            Sample here = samples.get(index);
            Sample next = samples.get(index + 1);
            boolean otherSide = next.place() - here.place() <= 1e-12 * here.stretch.length();
            if (next.value <= (otherSide ? here.value - tie() : here.value + ROUNDING * scale + noise)) {
                break;
            }
        }
        return samples.get(index);
    }

    /** A value good to 1e-11 leaves a smooth peak's place good to only 1e-5, which one step of Newton's method corrects. */
    private Sample polished(Sample top) {
        Stretch stretch = top.stretch;
        double step = Math.min(1e-5 * stretch.length(), Math.min(top.x - stretch.from(), stretch.to() - top.x) / 2);
        if (step <= 0) {
            return top;
        }
        Sample before = sample(stretch, top.x - step, false);
        Sample after = sample(stretch, top.x + step, false);
        double curvature = curvatureThrough(before, top, after);
        double x = top.x + slope(before, after) / curvature;
        boolean worthIt = curvature * step * step > ROUNDING * scale && Math.abs(x - top.x) > 1e-9 * stretch.length();
        Sample vertex = worthIt && x > stretch.from() && x < stretch.to() ? sample(stretch, x, false) : top;
        return vertex.value >= top.value - ROUNDING * scale ? vertex : top;
    }
}
