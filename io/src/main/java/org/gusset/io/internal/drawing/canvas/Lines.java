package org.gusset.io.internal.drawing.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Arcs, coils and zigzags, as points to be joined. */
public final class Lines {

    /** A distance in pixels that shows neither on a screen nor in print. */
    private static final double UNSEEN = 0.06;

    /** Keeps simplifying linear in time. */
    private static final int MOST_SKIPPED = 64;

    private Lines() {}

    /** From the unit direction {@code start}, counter-clockwise through {@code sweep} radians. */
    public static List<Xy> arc(Xy centre, double radius, Xy start, double sweep) {
        return spiral(centre, radius, radius, start, sweep);
    }

    public static List<Xy> spiral(Xy centre, double inner, double outer, Xy start, double sweep) {
        // A chord then strays from its arc by an eighth of a pixel.
        int steps = 2 + (int) (Math.abs(sweep) * Math.sqrt(outer));
        return IntStream.rangeClosed(0, steps)
                .mapToObj(
                        step -> centre.plus(inner + (outer - inner) * step / steps, start.turned(sweep * step / steps)))
                .toList();
    }

    /** A spring: straight at both ends, with teeth between. */
    public static List<Xy> zigzag(Xy from, Xy to) {
        double length = from.distance(to);
        double toothed = Math.min(0.62 * length, 54);
        int teeth = toothed > 30 ? 10 : 6;
        Xy along = to.minus(from).unit();
        Xy first = from.plus((length - toothed) / 2, along);
        List<Xy> points = new ArrayList<>(List.of(from, first));
        for (int tooth = 0; tooth < teeth; tooth++) {
            points.add(first.plus((tooth + 0.5) * toothed / teeth, along)
                    .plus(tooth % 2 == 0 ? 5.5 : -5.5, along.across()));
        }
        points.addAll(List.of(first.plus(toothed, along), to));
        return points;
    }

    /** The same line without the points that lie on it anyway. */
    public static List<Xy> simplified(List<Xy> points) {
        List<Xy> kept = new ArrayList<>();
        int last = 0;
        for (int i = 0; i < points.size(); i++) {
            if (i == 0 || i == points.size() - 1 || i - last == MOST_SKIPPED || !isStraight(points, last, i + 1)) {
                kept.add(points.get(i));
                last = i;
            }
        }
        return kept;
    }

    /** Whether the points between two lie on the segment that joins them. This is the inner loop of every diagram. */
    private static boolean isStraight(List<Xy> points, int first, int last) {
        Xy start = points.get(first);
        double dx = points.get(last).x() - start.x();
        double dy = points.get(last).y() - start.y();
        double squared = dx * dx + dy * dy;
        for (int i = first + 1; i < last; i++) {
            double x = points.get(i).x() - start.x();
            double y = points.get(i).y() - start.y();
            double fraction = squared == 0 ? 0 : Math.max(0, Math.min(1, (x * dx + y * dy) / squared));
            x -= fraction * dx;
            y -= fraction * dy;
            if (x * x + y * y >= UNSEEN * UNSEEN) {
                return false;
            }
        }
        return true;
    }
}
