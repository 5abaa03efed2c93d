package org.gusset.io.internal.drawing.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.gusset.io.internal.drawing.diagram.SampledDiagram.Kind;
import org.gusset.io.internal.drawing.diagram.SampledDiagram.Sample;

/** The places on a trace that a reader wants a number for. */
final class Landmarks {

    /** In pixels: a smaller step is not seen as a jump. */
    private static final double VISIBLE_JUMP = 1.5;

    /** A smaller change of slope on the paper is not seen as a kink. */
    private static final double VISIBLE_KINK = 0.06;

    /** In pixels: samples this close along the run are at one place. */
    private static final double SAME_PLACE = 1e-6;

    /**
     * A value to be labelled.
     *
     * @param lean 1 or −1 where the label belongs further along the run or further back, as at a jump
     * @param turning whether it is a smooth peak, whose place the reader cannot tell from the loads
     * @param level whether the value holds over a stretch, so that the label may move along it
     *
     */
    record Landmark(Sample sample, int lean, boolean peak, boolean turning, boolean level) {}

    /** Consecutive samples of one value. */
    private record Level(int first, int last) {}

    private final SampledDiagram trace;
    private final List<Sample> samples;
    private final double lengthScale;
    private final double valueScale;

    /** The scales are in pixels per unit. */
    Landmarks(SampledDiagram trace, double lengthScale, double valueScale) {
        this.trace = trace;
        this.samples = trace.samples();
        this.lengthScale = lengthScale;
        this.valueScale = Math.abs(valueScale);
    }

    /** Peaks, plateaus, both sides of jumps, kinks and ends: the peaks first, and then by size. */
    List<Landmark> values() {
        List<Landmark> found = new ArrayList<>();
        int first = 0;
        for (int next = 1; next <= samples.size(); next++) {
            if (next == samples.size() || Math.abs(value(next) - value(first)) > trace.rounding()) {
                if (value(first) != 0 && trace.bound() * value(first) >= 0) {
                    landmark(new Level(first, next - 1)).ifPresent(found::add);
                }
                first = next;
            }
        }
        found.sort(Comparator.comparing((Landmark mark) -> !mark.peak())
                .thenComparingDouble(mark -> -Math.abs(mark.sample().value())));
        return found;
    }

    /** For a dense frame: a curve that looks level, as under own weight alone, is labelled once, with its largest value. */
    List<Landmark> fewest() {
        DoubleSummaryStatistics range =
                samples.stream().mapToDouble(Sample::value).summaryStatistics();
        if (range.getMin() * range.getMax() <= 0 || (range.getMax() - range.getMin()) * valueScale > VISIBLE_JUMP) {
            return values();
        }
        Sample middle = samples.get(samples.size() / 2);
        double largest = range.getMax() > 0 ? range.getMax() : range.getMin();
        Sample shown = new Sample(middle.leg(), middle.leg().length() / 2, largest, Kind.BETWEEN);
        return trace.bound() * largest < 0 ? List.of() : List.of(new Landmark(shown, 0, true, false, true));
    }

    /** Where the curve passes through zero, other than by a jump. A stretch of zero counts at its start. */
    List<Sample> crossings() {
        List<Sample> found = new ArrayList<>();
        int signed = -1;
        for (int i = 0; i < samples.size(); i++) {
            if (value(i) != 0) {
                if (signed >= 0 && i > signed + 1 && Math.signum(value(i)) != Math.signum(value(signed))) {
                    found.add(samples.get(signed + 1));
                }
                signed = i;
            }
        }
        return found;
    }

    /** The first and last sample of each stretch of a member on which the value is zero. */
    List<List<Sample>> idleStretches() {
        List<List<Sample>> found = new ArrayList<>();
        for (int first = 0, next = 1; next <= samples.size(); next++) {
            if (next == samples.size()
                    || value(next) != 0
                    || value(first) != 0
                    || !samples.get(next).leg().equals(samples.get(first).leg())) {
                if (value(first) == 0 && gap(first, next - 1) > SAME_PLACE) {
                    found.add(List.of(samples.get(first), samples.get(next - 1)));
                }
                first = next;
            }
        }
        return found;
    }

    private Optional<Landmark> landmark(Level level) {
        int before = Math.max(0, level.first() - 1);
        int after = Math.min(samples.size() - 1, level.last() + 1);
        double value = value(level.first());
        double rise = before == level.first() ? 0 : Math.signum(value - value(before));
        double fall = after == level.last() ? 0 : Math.signum(value - value(after));
        boolean outermost = rise * value >= 0 && fall * value >= 0;
        if (gap(level.first(), level.last()) > SAME_PLACE) {
            double middle = (samples.get(level.first()).alongRun()
                            + samples.get(level.last()).alongRun())
                    / 2;
            Sample nearest = samples.subList(level.first(), level.last() + 1).stream()
                    .min(Comparator.comparingDouble(sample -> Math.abs(sample.alongRun() - middle)))
                    .orElseThrow();
            return Optional.of(new Landmark(nearest, 0, outermost, false, true));
        }
        Sample sample = samples.get(level.first());
        boolean opens = rise == 0 || jumps(before, level.first());
        boolean closes = fall == 0 || jumps(level.last(), after);
        if (opens || closes) {
            return Optional.of(new Landmark(sample, opens ? 1 : -1, outermost, false, false));
        }
        boolean turns = rise == fall && (outermost || trace.bound() == 0);
        boolean kinks = trace.bound() == 0 && sample.kind() == Kind.BREAK && kinks(before, level, after);
        return turns || kinks
                ? Optional.of(new Landmark(sample, 0, outermost, turns && sample.kind() != Kind.BREAK, false))
                : Optional.empty();
    }

    private boolean jumps(int from, int to) {
        return gap(from, to) <= SAME_PLACE && Math.abs(value(to) - value(from)) * valueScale > VISIBLE_JUMP;
    }

    private boolean kinks(int before, Level level, int after) {
        return gap(before, level.first()) > SAME_PLACE
                && gap(level.last(), after) > SAME_PLACE
                && Math.abs(slope(before, level.first()) - slope(level.last(), after)) > VISIBLE_KINK;
    }

    private double slope(int from, int to) {
        return (value(to) - value(from)) * valueScale / gap(from, to);
    }

    private double gap(int from, int to) {
        return (samples.get(to).alongRun() - samples.get(from).alongRun()) * lengthScale;
    }

    private double value(int index) {
        return samples.get(index).value();
    }
}
