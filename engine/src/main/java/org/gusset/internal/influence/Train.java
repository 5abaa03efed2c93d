package org.gusset.internal.influence;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gusset.model.MovingLoad;
import org.gusset.model.MovingLoad.Gap;
import org.gusset.model.MovingLoad.Travel;

/**
 * A vehicle, and its worst position on an influence line. Where one gap varies, either the gap is at an end of its range
 * and the vehicle is rigid, or the axles in front of the gap and those behind it are each at a peak of their own.
 */
public final class Train {
    /**
     * A vehicle's position.
     *
     * @param axles front first; empty if it is off the path, where it has no effect
     */
    public record Position(double effect, Travel direction, List<Stance> axles) {}

    /** Effects closer than this, relative to the greatest that the axles could have, tie; the first found is kept. */
    private static final double TIE = 1e-11;

    /** One direction of travel: the whole vehicle at each end of its range, and the two sides of a gap that varies. */
    private record Heading(Travel direction, List<AxleGroup> rigid, List<AxleGroup> parts) {}

    private record Peak(Stance first, double effect) {}

    private final MovingLoad load;
    private final double weight;
    /** The gap that varies, or −1. */
    private final int varying;

    private final List<Heading> headings;

    /** The load must have an axle. */
    public Train(MovingLoad load) {
        this.load = load;
        weight = load.axles().stream().mapToDouble(Double::doubleValue).sum();
        varying = IntStream.range(0, load.spacing().size())
                .filter(gap -> load.spacing().get(gap).varies())
                .findFirst()
                .orElse(-1);
        List<Travel> directions =
                load.direction() == Travel.BOTH ? List.of(Travel.FORWARD, Travel.BACKWARD) : List.of(load.direction());
        headings = directions.stream().map(this::heading).toList();
    }

    private Heading heading(Travel direction) {
        int count = load.axles().size();
        AxleGroup shortest = group(direction, 0, count, false);
        return varying < 0
                ? new Heading(direction, List.of(shortest), List.of())
                : new Heading(
                        direction,
                        List.of(shortest, group(direction, 0, count, true)),
                        List.of(group(direction, 0, varying + 1, false), group(direction, varying + 1, count, false)));
    }

    private AxleGroup group(Travel direction, int from, int to, boolean stretched) {
        double[] offsets = new double[to - from];
        for (int axle = 1; axle < offsets.length; axle++) {
            Gap gap = load.spacing().get(from + axle - 1);
            offsets[axle] = offsets[axle - 1] + behind(direction) * (stretched ? gap.most() : gap.least());
        }
        return new AxleGroup(
                load.axles().subList(from, to).stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray(),
                offsets);
    }

    /** The sense along the path in which the axles follow the front one. */
    private static int behind(Travel direction) {
        return direction == Travel.FORWARD ? -1 : 1;
    }

    public double weight() {
        return weight;
    }

    /** Every distance from one axle to another, of either sign, at both ends of a gap's range. */
    public double[] separations() {
        return headings.get(0).rigid().stream()
                .flatMapToDouble(group -> IntStream.range(0, group.size() * group.size())
                        .mapToDouble(pair -> group.offset(pair / group.size()) - group.offset(pair % group.size())))
                .distinct()
                .toArray();
    }

    /** The position of greatest effect, which is never below the zero of a vehicle that is off the path. */
    public Position worst(Ordinates line) {
        Search search = new Search(line);
        if (line.peak() > line.noise()) {
            headings.forEach(heading -> search.raiseFloor(heading.rigid().get(0).guess(line)));
            headings.forEach(search::through);
        }
        return search.result();
    }

    private final class Search {
        private final Ordinates line;
        private final double tie;
        /** What is known to be reached, less a tie. */
        private double floor;

        private double greatest;
        private Position best = new Position(0, headings.get(0).direction(), List.of());

        Search(Ordinates line) {
            this.line = line;
            tie = weight * (TIE * line.peak() + line.noise());
            floor = tie;
        }

        void raiseFloor(double reached) {
            floor = Math.max(floor, reached - 2 * tie);
        }

        Position result() {
            return new Position(greatest, best.direction(), best.axles());
        }

        void through(Heading heading) {
            for (AxleGroup vehicle : heading.rigid()) {
                vehicle.search(line, new AxleGroup.Peaks() {
                    @Override
                    public double threshold() {
                        return floor;
                    }

                    @Override
                    public void offer(Stance first, double effect) {
                        if (improves(effect)) {
                            best = new Position(effect, heading.direction(), stances(vehicle, first));
                        }
                    }
                });
            }
            if (varying >= 0) {
                pair(heading, heading.parts().get(0), heading.parts().get(1));
            }
        }

        private boolean improves(double effect) {
            if (effect <= floor) {
                return false;
            }
            raiseFloor(effect);
            greatest = Math.max(greatest, effect);
            return effect > best.effect() + tie;
        }

        private void pair(Heading heading, AxleGroup front, AxleGroup rear) {
            Gap range = load.spacing().get(varying);
            List<Peak> fronts = peaksAbove(front, floor - rear.weight() * line.peak());
            double frontMost = fronts.stream().mapToDouble(Peak::effect).max().orElse(Double.NEGATIVE_INFINITY);
            List<Peak> rears = peaksAbove(rear, floor - frontMost);
            for (Peak ahead : fronts) {
                double lastAxle = ahead.first().distance() + front.offset(front.size() - 1);
                for (Peak astern : rears) {
                    double gap = behind(heading.direction()) * (astern.first().distance() - lastAxle);
                    double effect = ahead.effect() + astern.effect();
                    if (gap > range.least() + line.tolerance()
                            && gap < range.most() - line.tolerance()
                            && improves(effect)) {
                        List<Stance> axles = stances(front, ahead.first());
                        axles.addAll(stances(rear, astern.first()));
                        best = new Position(effect, heading.direction(), axles);
                    }
                }
            }
        }

        private List<Peak> peaksAbove(AxleGroup group, double least) {
            List<Peak> peaks = new ArrayList<>();
            group.search(line, new AxleGroup.Peaks() {
                @Override
                public double threshold() {
                    return least;
                }

                @Override
                public void offer(Stance first, double effect) {
                    if (effect > least) {
                        peaks.add(new Peak(first, effect));
                    }
                }
            });
            return peaks;
        }
    }

    private static List<Stance> stances(AxleGroup group, Stance first) {
        List<Stance> stances = new ArrayList<>();
        for (int axle = 0; axle < group.size(); axle++) {
            stances.add(first.plus(group.offset(axle)));
        }
        return stances;
    }
}
