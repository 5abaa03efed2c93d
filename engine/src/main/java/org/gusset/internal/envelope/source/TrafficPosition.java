package org.gusset.internal.envelope.source;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gusset.internal.influence.Ordinates;
import org.gusset.internal.influence.Stance;
import org.gusset.internal.influence.Train;
import org.gusset.internal.polynomial.Places;
import org.gusset.model.Load;
import org.gusset.model.MovingLoad;
import org.gusset.model.MovingLoad.Gap;
import org.gusset.model.MovingLoad.Travel;
import org.gusset.result.Arrangement;
import org.jspecify.annotations.Nullable;

/**
 * Turns a moving load's position on an influence line into places on members.
 *
 * @param element the one whose section the line is for
 * @param vehicle null for a lane load alone
 */
record TrafficPosition(
        String loadCase, MovingLoad load, Roadway road, int element, Ordinates line, Train.@Nullable Position vehicle) {

    /** Front first. One at the section goes to its left if that changes nothing, so that V is that to its right. */
    List<Stance> axles() {
        return vehicle == null
                ? List.of()
                : vehicle.axles().stream().map(this::leftOfSection).toList();
    }

    private Stance leftOfSection(Stance stance) {
        if (!line.isAtCut(stance.distance()) || !line.isOnPath(stance)) {
            return stance;
        }
        Stance left =
                new Stance(stance.distance(), stance.lean(), ownPanel().leg().reversed() ? 1 : -1);
        return Math.abs(line.at(left) - line.at(stance)) <= 100 * line.noise() ? left : stance;
    }

    private Roadway.Panel ownPanel() {
        return road.panels().stream()
                .filter(panel -> panel.element() == element)
                .findFirst()
                .orElseThrow();
    }

    void describe(double factor, List<Ordinates.Reach> lanes, ArrangementBuilder arrangement) {
        if (vehicle != null) {
            arrangement.add(describe(vehicle.direction(), factor, arrangement));
        }
        for (Ordinates.Reach reach : lanes) {
            arrangement.add(new Arrangement.Lane(loadCase, load, reach.from(), reach.to()));
            arrangement.addLoads(() -> road.panels().stream()
                    .flatMap(panel -> laneOn(panel, reach, factor * load.lane()).stream())
                    .toList());
        }
    }

    private Arrangement.Vehicle describe(Travel direction, double factor, ArrangementBuilder arrangement) {
        List<Stance> stances = axles();
        if (stances.isEmpty()) {
            double waiting = direction == Travel.FORWARD ? -1 : road.route().length() + 1;
            return new Arrangement.Vehicle(
                    loadCase,
                    waiting,
                    direction,
                    load.spacing().stream().map(Gap::least).toList(),
                    List.of());
        }
        List<Arrangement.Axle> onPath = new ArrayList<>();
        for (int axle = 0; axle < stances.size(); axle++) {
            if (line.isOnPath(stances.get(axle))) {
                Roadway.Panel panel = panelUnder(stances.get(axle));
                double place = panel.onMember(stances.get(axle).distance());
                double weight = factor * load.axles().get(axle);
                onPath.add(new Arrangement.Axle(panel.leg().member(), place, weight));
                arrangement.addLoads(() -> panel.beam() == null
                        ? panel.onJoints(place, weight)
                        : List.of(Load.point(memberOf(panel), place, -weight)));
            }
        }
        List<Double> gaps = IntStream.range(0, load.spacing().size())
                .mapToObj(gap -> within(
                        load.spacing().get(gap),
                        Math.abs(stances.get(gap + 1).distance()
                                - stances.get(gap).distance())))
                .toList();
        return new Arrangement.Vehicle(loadCase, stances.get(0).distance(), direction, gaps, onPath);
    }

    /** A gap without the rounding of the distances that it is the difference of. */
    private double within(Gap range, double gap) {
        return gap <= range.least() + line.tolerance()
                ? range.least()
                : gap >= range.most() - line.tolerance() ? range.most() : gap;
    }

    private Roadway.Panel panelUnder(Stance stance) {
        if (stance.ofCut() != 0 && line.isAtCut(stance.distance())) {
            return ownPanel();
        }
        double distance = stance.distance() + (stance.lean() < 0 ? -line.tolerance() : line.tolerance());
        return road.panels().stream()
                .filter(panel -> panel.end() > distance)
                .findFirst()
                .orElse(road.panels().get(road.panels().size() - 1));
    }

    private List<Load> laneOn(Roadway.Panel panel, Ordinates.Reach reach, double intensity) {
        double from = Math.min(panel.onMember(reach.from()), panel.onMember(reach.to()));
        double to = Math.max(panel.onMember(reach.from()), panel.onMember(reach.to()));
        if (to - from <= 10 * Places.SAME_PLACE * panel.leg().length()) {
            return List.of();
        }
        return panel.beam() == null
                ? panel.onJoints((from + to) / 2, intensity * (to - from))
                : List.of(Load.uniform(memberOf(panel), -intensity).between(from, to));
    }

    private String memberOf(Roadway.Panel panel) {
        return road.model().memberName(panel.leg().member());
    }
}
