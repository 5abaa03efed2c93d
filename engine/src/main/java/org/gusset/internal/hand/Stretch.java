package org.gusset.internal.hand;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.gusset.internal.element.SectionProfile;
import org.gusset.model.Intensity;
import org.gusset.model.Load;
import org.gusset.section.Material;

/** Where a member lies on a line: the distances of its first and second nodes. It may run against the line. */
public record Stretch(int member, double start, double end) {
    /** A weight that is within this part of itself of a parabola is one, but for rounding. */
    private static final double PARABOLIC = 1e-10;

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

    /** The distance along the member from its first node, of a place on the line. */
    public double along(double x) {
        return sense() * (x - start);
    }

    /**
     * The member's forces and own weight, in the line's axes.
     *
     * @throws NotApplicable if its weight varies along it by more than a parabola can follow
     */
    public List<LineLoad> loads(AppliedLoads loading) {
        SplitModel model = loading.model();
        List<LineLoad> loads = new ArrayList<>();
        loading.on(member).points().forEach(load -> loads.add(point(model, load)));
        loading.on(member).spreads().forEach(load -> loads.add(spread(model, load, false)));
        if (loading.ownWeight() != 0 && model.properties(member).takesMaterial()) {
            double[] breaks = model.segment(member).profile().breaks();
            for (int i = 1; i < breaks.length; i++) {
                Intensity weight = weight(model, breaks[i - 1], breaks[i], -loading.ownWeight());
                if (weight.middle() != 0) {
                    loads.add(spread(
                            model,
                            new Load.Distributed(
                                    model.memberName(member),
                                    Intensity.NONE,
                                    weight,
                                    breaks[i - 1],
                                    breaks[i],
                                    Load.Axes.GLOBAL),
                            true));
                }
            }
        }
        return loads;
    }

    /** Where the dimensions vary linearly, the area and so the weight vary as a parabola. */
    private Intensity weight(SplitModel model, double from, double to, double factor) {
        SectionProfile profile = model.segment(member).profile();
        Material material = model.properties(member).material().orElse(null);
        DoubleUnaryOperator at = fraction -> factor
                * profile.beside(from + fraction * (to - from), fraction > 0.5)
                        .weightPerLength(material)
                        .orElseThrow();
        Intensity weight = new Intensity(at.applyAsDouble(0), at.applyAsDouble(0.5), at.applyAsDouble(1));
        if (DoubleStream.of(0.2, 0.7)
                .anyMatch(fraction -> Math.abs(weight.at(fraction) - at.applyAsDouble(fraction))
                        > PARABOLIC * Math.abs(weight.middle()))) {
            throw new NotApplicable("the weight of member " + model.memberName(member)
                    + " varies along it by more than a parabola can follow");
        }
        return weight;
    }

    private LineLoad point(SplitModel model, Load.Point load) {
        double x = position(model, load.at());
        Direction along = axis(model, load.axes());
        return new LineLoad.Point(
                x == low() ? Place.after(x) : Place.before(x),
                along.component(load.fx(), load.fy()),
                along.normal().component(load.fx(), load.fy()),
                load.mz());
    }

    private LineLoad spread(SplitModel model, Load.Distributed load, boolean isOwnWeight) {
        Direction along = axis(model, load.axes());
        boolean projected = load.axes() == Load.Axes.PROJECTED;
        double xFactor = projected ? Math.abs(along.sin()) : 1;
        double yFactor = projected ? Math.abs(along.cos()) : 1;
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
    private Direction axis(SplitModel model, Load.Axes axes) {
        Direction own = axes == Load.Axes.LOCAL ? Direction.X : Direction.ofMember(model, member);
        return sense() > 0 ? own : own.reversed();
    }

    /** The place on the line of a distance along the member. */
    public double position(SplitModel model, double distance) {
        return distance == model.length(member) ? end : start + sense() * distance;
    }
}
