package org.gusset.io.internal.drawing.symbol;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.gusset.io.internal.drawing.canvas.Xy;
import org.gusset.io.internal.drawing.plan.MemberRuns;
import org.gusset.model.Intensity;
import org.gusset.model.Load;
import org.gusset.model.Model;

/** The loads of a case or combination, factored, with those that act alike in the same place added together. */
final class CaseLoads {

    /** A place on a member, or a node where the member is −1. */
    record Site(int member, double at, int node) {}

    /** Forces and a couple in global axes, or a support's movement in its own. */
    record Action(double x, double y, double turning) {
        Action plus(Action other) {
            return new Action(x + other.x, y + other.y, turning + other.turning);
        }
    }

    /** A stretch of a member, loaded along one axis. */
    record Stretch(int member, double from, double to, Load.Axes axes, boolean alongX, boolean ownWeight) {}

    /** What changes a member's length or curvature without a force. */
    record Strained(double rise, double gradient, double misfit) {
        Strained plus(Strained other) {
            return new Strained(rise + other.rise, gradient + other.gradient, misfit + other.misfit);
        }
    }

    final Map<Site, Action> forces = new LinkedHashMap<>();
    final Map<Stretch, Intensity> spread = new LinkedHashMap<>();
    final Map<Integer, Action> settlements = new LinkedHashMap<>();
    final Map<Integer, Strained> strains = new LinkedHashMap<>();
    double ownWeightFactor;

    private final Model model;

    CaseLoads(Model model, String name) {
        this.model = model;
        model.combinations()
                .getOrDefault(name, Map.of(name, 1.0))
                .forEach((loadCase, factor) -> model.loads(loadCase).forEach(load -> add(load, factor)));
    }

    /** Adds each member's own weight as the distributed load that it is. */
    void spreadOwnWeight() {
        for (int member = 0; member < model.memberCount(); member++) {
            Stretch whole = new Stretch(member, 0, model.length(member), Load.Axes.GLOBAL, false, true);
            spread(
                    whole,
                    Intensity.uniform(
                            -model.properties(member).weightPerLength().orElse(0)),
                    ownWeightFactor);
        }
    }

    double totalOwnWeight() {
        return ownWeightFactor
                * IntStream.range(0, model.memberCount())
                        .mapToDouble(member ->
                                model.properties(member).weightPerLength().orElse(0) * model.length(member))
                        .sum();
    }

    private void add(Load load, double factor) {
        if (load instanceof Load.Nodal nodal) {
            Action action = new Action(factor * nodal.fx(), factor * nodal.fy(), factor * nodal.mz());
            forces.merge(new Site(-1, 0, model.nodeIndex(nodal.node())), action, Action::plus);
        } else if (load instanceof Load.Settlement moved) {
            Action action = new Action(factor * moved.dx(), factor * moved.dy(), factor * moved.drz());
            settlements.merge(model.nodeIndex(moved.node()), action, Action::plus);
        } else if (load instanceof Load.OnMember onMember) {
            add(onMember, model.memberIndex(onMember.member()), factor);
        } else {
            ownWeightFactor += factor;
        }
    }

    private void add(Load.OnMember load, int member, double factor) {
        if (load instanceof Load.Point point) {
            Xy x = point.axes() == Load.Axes.LOCAL ? MemberRuns.direction(model, member) : Xy.RIGHT;
            Xy force = x.times(factor * point.fx()).plus(factor * point.fy(), x.across());
            forces.merge(
                    new Site(member, point.at(), -1),
                    new Action(force.x(), -force.y(), factor * point.mz()),
                    Action::plus);
        } else if (load instanceof Load.Distributed given) {
            spread(new Stretch(member, given.from(), given.to(), given.axes(), true, false), given.wx(), factor);
            spread(new Stretch(member, given.from(), given.to(), given.axes(), false, false), given.wy(), factor);
        } else if (load instanceof Load.Temperature heat) {
            strains.merge(member, new Strained(factor * heat.rise(), factor * heat.gradient(), 0), Strained::plus);
        } else if (load instanceof Load.Misfit misfit) {
            strains.merge(member, new Strained(0, 0, factor * misfit.excess()), Strained::plus);
        }
    }

    private void spread(Stretch stretch, Intensity given, double factor) {
        Intensity before = spread.getOrDefault(stretch, Intensity.NONE);
        Intensity sum = new Intensity(
                before.start() + factor * given.start(),
                before.middle() + factor * given.middle(),
                before.end() + factor * given.end());
        if (Intensities.peak(sum) == 0) {
            spread.remove(stretch);
        } else {
            spread.put(stretch, sum);
        }
    }
}
