package org.gusset.internal.hand;

import java.util.ArrayList;
import java.util.List;
import org.gusset.model.Intensity;
import org.gusset.model.Load;
import org.gusset.model.Model;

/** Where a member lies on a line: the distances of its first and second nodes. It may run against the line. */
public record Stretch(int member, double start, double end) {
    public double low() {
        return Math.min(start, end);
    }

    public double high() {
        return Math.max(start, end);
    }

    /** 1 where the member runs with the line, −1 where against it. */
    public int sense() {
        return end > start ? 1 : -1;
    }

    /** The member's forces and own weight, in the line's axes. */
    public List<LineLoad> loads(Loading loading) {
        Model model = loading.model();
        List<LineLoad> loads = new ArrayList<>();
        for (Loading.Factored factored : loading.on(member)) {
            if (factored.load() instanceof Load.Point point) {
                loads.add(point(model, point, factored.factor()));
            } else if (factored.load() instanceof Load.Distributed spread) {
                loads.add(spread(model, spread, factored.factor(), false));
            }
        }
        double weight = loading.ownWeight() == 0
                ? 0
                : model.properties(member).weightPerLength().orElseThrow();
        if (weight != 0) {
            Load.Distributed own =
                    Load.uniform(model.memberName(member), -weight).between(0, model.length(member));
            loads.add(spread(model, own, loading.ownWeight(), true));
        }
        return loads;
    }

    private LineLoad point(Model model, Load.Point load, double factor) {
        double x = position(model, load.at());
        Direction along = axis(model, load.axes());
        return new LineLoad.Point(
                x == low() ? Place.after(x) : Place.before(x),
                factor * along.component(load.fx(), load.fy()),
                factor * along.normal().component(load.fx(), load.fy()),
                factor * load.mz());
    }

    private LineLoad spread(Model model, Load.Distributed load, double factor, boolean isOwnWeight) {
        Direction along = axis(model, load.axes());
        boolean projected = load.axes() == Load.Axes.PROJECTED;
        double xFactor = factor * (projected ? Math.abs(along.sin()) : 1);
        double yFactor = factor * (projected ? Math.abs(along.cos()) : 1);
        double from = position(model, load.from());
        double to = position(model, load.to());
        return new LineLoad.Spread(
                Math.min(from, to),
                Math.max(from, to),
                resolved(load, along, xFactor, yFactor),
                resolved(load, along.normal(), xFactor, yFactor),
                isOwnWeight);
    }

    private Intensity resolved(Load.Distributed load, Direction onto, double xFactor, double yFactor) {
        double first =
                onto.component(xFactor * load.wx().start(), yFactor * load.wy().start());
        double middle =
                onto.component(xFactor * load.wx().middle(), yFactor * load.wy().middle());
        double last =
                onto.component(xFactor * load.wx().end(), yFactor * load.wy().end());
        return sense() > 0 ? new Intensity(first, middle, last) : new Intensity(last, middle, first);
    }

    /** The line's direction in the axes of a load. */
    private Direction axis(Model model, Load.Axes axes) {
        Direction own = axes == Load.Axes.LOCAL ? Direction.X : Direction.ofMember(model, member);
        return sense() > 0 ? own : own.reversed();
    }

    private double position(Model model, double distance) {
        return distance == model.length(member) ? end : start + sense() * distance;
    }
}
