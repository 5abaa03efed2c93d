package org.gusset.model;

import java.util.List;
import org.gusset.internal.check.Require;

/**
 * A vehicle that takes every position on a path, and a lane load that lies wherever on it is worst. Either may be
 * absent. Weights are positive and act down.
 *
 * @param along the path's members, end to end
 * @param axles the weights, front first
 * @param spacing the gaps between the axles, of which one may vary
 * @param lane the weight per length of path, or zero
 */
public record MovingLoad(List<String> along, List<Double> axles, List<Gap> spacing, double lane, Travel direction) {

    /** Forward is with the front axle leading toward greater distance along the path. */
    public enum Travel {
        BOTH,
        FORWARD,
        BACKWARD
    }

    /** The distance between two axles, which takes its worst value from the least to the most. */
    public record Gap(double least, double most) {
        public Gap {
            Require.that(
                    least > 0 && Double.isFinite(most), "spacing", "the gap between two axles must be more than zero");
            Require.that(least <= most, "spacing", "a range of spacing gives the least first, then the most");
        }

        public static Gap of(double distance) {
            return new Gap(distance, distance);
        }

        public boolean varies() {
            return most > least;
        }
    }

    public MovingLoad {
        along = List.copyOf(along);
        axles = List.copyOf(axles);
        spacing = List.copyOf(spacing);
        for (int axle = 0; axle < axles.size(); axle++) {
            Require.that(
                    axles.get(axle) >= 0 && Double.isFinite(axles.get(axle)),
                    "axles." + axle,
                    "an axle is a weight, which acts down; give it as a positive number");
        }
        Require.that(
                lane >= 0 && Double.isFinite(lane),
                "lane",
                "a lane load is a weight per length, which acts down; give it as a positive number");
        int gaps = Math.max(0, axles.size() - 1);
        Require.that(
                spacing.size() == gaps,
                spacing.isEmpty() ? "axles" : "spacing",
                "the spacing must give one gap fewer than there are axles: " + gaps + ", not " + spacing.size());
        Require.that(
                spacing.stream().filter(Gap::varies).count() <= 1,
                "spacing",
                "only one gap between axles may be a range");
    }

    /** Axles at fixed spacings that travel both ways, with no lane load. */
    public static MovingLoad vehicle(List<String> along, List<Double> axles, List<Double> spacing) {
        return new MovingLoad(along, axles, spacing.stream().map(Gap::of).toList(), 0, Travel.BOTH);
    }

    /** The same with a lane load. */
    public MovingLoad withLane(double weightPerLength) {
        return new MovingLoad(along, axles, spacing, weightPerLength, direction);
    }
}
