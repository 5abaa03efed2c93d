package org.gusset.internal.mass;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gusset.internal.element.Axis;
import org.gusset.internal.load.FactoredLoad;
import org.gusset.internal.load.LoadVisitor;
import org.gusset.model.Intensity;
import org.gusset.model.Load;
import org.gusset.model.Model;

/**
 * The vertical parts of some loads, positive downward, by where they act. Own weight is left out, and so are couples
 * and imposed deformations, which weigh nothing.
 */
final class Weights implements LoadVisitor {
    /** A vertical part below this share of its force is the rounding of a horizontal one. */
    private static final double LEVEL = 1e-12;

    /** A weight at a distance along a member. */
    record AtPoint(double at, double weight) {}

    /** A weight per length between two distances along a member. */
    record Spread(double from, double to, Intensity weight) {

        /** By Simpson's rule, which is exact for a parabola. */
        double total() {
            return (to - from) * (weight.start() + 4 * weight.middle() + weight.end()) / 6;
        }
    }

    private final Model model;
    private final Map<Integer, Double> onNodes = new HashMap<>();
    private final Map<Integer, List<AtPoint>> points = new HashMap<>();
    private final Map<Integer, List<Spread>> spreads = new HashMap<>();
    private final List<String> lifted = new ArrayList<>();

    Weights(Model model) {
        this.model = model;
    }

    /** Adds a load case times a factor, with its patterned loads in full. */
    Weights add(String loadCase, double factor) {
        for (List<Load> loads : List.of(model.loads(loadCase), model.patternedLoads(loadCase))) {
            loads.forEach(load -> new FactoredLoad(load, factor).accept(this));
        }
        return this;
    }

    Map<Integer, Double> onNodes() {
        return onNodes;
    }

    List<AtPoint> pointsOn(int member) {
        return points.getOrDefault(member, List.of());
    }

    List<Spread> spreadsOn(int member) {
        return spreads.getOrDefault(member, List.of());
    }

    double onMembers() {
        return points.values().stream()
                        .flatMap(List::stream)
                        .mapToDouble(AtPoint::weight)
                        .sum()
                + spreads.values().stream()
                        .flatMap(List::stream)
                        .mapToDouble(Spread::total)
                        .sum();
    }

    /** "node A" or "member AB", for each load that acts upward anywhere. */
    List<String> lifted() {
        return lifted;
    }

    @Override
    public void nodal(Load.Nodal load, double factor) {
        double weight = downward(factor * load.fx(), factor * load.fy());
        if (weight != 0) {
            onNodes.merge(model.nodeIndex(load.node()), weight, Double::sum);
        }
        if (weight < 0) {
            lifted.add("node " + load.node());
        }
    }

    @Override
    public void point(Load.Point load, double factor) {
        int member = model.memberIndex(load.member());
        double weight = downward(member, load.axes(), factor * load.fx(), factor * load.fy());
        if (weight != 0) {
            points.computeIfAbsent(member, key -> new ArrayList<>()).add(new AtPoint(load.at(), weight));
        }
        if (weight < 0) {
            lifted.add("member " + load.member());
        }
    }

    @Override
    public void distributed(Load.Distributed load, double factor) {
        int member = model.memberIndex(load.member());
        Intensity weight = new Intensity(
                downward(
                        member,
                        load.axes(),
                        factor * load.wx().start(),
                        factor * load.wy().start()),
                downward(
                        member,
                        load.axes(),
                        factor * load.wx().middle(),
                        factor * load.wy().middle()),
                downward(
                        member,
                        load.axes(),
                        factor * load.wx().end(),
                        factor * load.wy().end()));
        if (weight.start() != 0 || weight.middle() != 0 || weight.end() != 0) {
            spreads.computeIfAbsent(member, key -> new ArrayList<>()).add(new Spread(load.from(), load.to(), weight));
        }
        if (dipsBelowZero(weight)) {
            lifted.add("member " + load.member());
        }
    }

    @Override
    public void settlement(Load.Settlement load, double factor) {}

    @Override
    public void temperature(Load.Temperature load, double factor) {}

    @Override
    public void misfit(Load.Misfit load, double factor) {}

    @Override
    public void selfWeight(double factor) {}

    private double downward(int member, Load.Axes axes, double x, double y) {
        Axis axis = Axis.of(model, member);
        return switch (axes) {
            case GLOBAL -> downward(x, y);
            case LOCAL -> downward(axis.globalX(x, y), axis.globalY(x, y));
            case PROJECTED -> downward(x * Math.abs(axis.sin()), y * Math.abs(axis.cos()));
        };
    }

    private static double downward(double x, double y) {
        return Math.abs(y) > LEVEL * Math.abs(x) ? -y : 0;
    }

    /** A parabola's least value is at an end or at its vertex. */
    private static boolean dipsBelowZero(Intensity weight) {
        double bulge = 2 * (2 * weight.middle() - weight.start() - weight.end());
        double vertex = bulge < 0 ? Math.max(0, Math.min(1, (1 + (weight.end() - weight.start()) / bulge) / 2)) : 0;
        return Math.min(weight.start(), weight.end()) < 0
                || weight.at(vertex) < -LEVEL * (weight.start() + weight.end());
    }
}
