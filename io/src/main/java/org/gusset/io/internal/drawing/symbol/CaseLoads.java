package org.gusset.io.internal.drawing.symbol;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gusset.internal.element.SectionProfile;
import org.gusset.internal.load.FactoredLoad;
import org.gusset.internal.load.LoadVisitor;
import org.gusset.io.internal.drawing.canvas.Tag;
import org.gusset.io.internal.drawing.canvas.Xy;
import org.gusset.io.internal.drawing.plan.MemberRuns;
import org.gusset.io.internal.drawing.plan.Plan;
import org.gusset.model.Intensity;
import org.gusset.model.Load;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;

/** The loads of a case or combination, factored, with those that act alike in the same place added together. */
final class CaseLoads implements LoadVisitor {

    /** A place on a member, or a node where the member is −1. */
    record Site(int member, double at, int node) {}

    /** A support that settles. */
    record Moved(int node) {}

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

    /** The key of the structure's own weight, for {@link #tag}. */
    static final String OWN_WEIGHT = "own weight";

    final Map<Site, Action> forces = new LinkedHashMap<>();
    final Map<Stretch, Intensity> spread = new LinkedHashMap<>();
    final Map<Moved, Action> settlements = new LinkedHashMap<>();
    final Map<Integer, Strained> strains = new LinkedHashMap<>();
    double ownWeightFactor;

    /** For each key of those maps, the loads that it sums: each as its case and its number in that case. */
    private final Map<Object, List<String>> sources = new HashMap<>();

    private final Model model;
    private String source = "";

    CaseLoads(Model model, Map<String, Double> factors) {
        this.model = model;
        factors.forEach((loadCase, factor) -> {
            String quoted = new String(JsonStringEncoder.getInstance().quoteAsString(loadCase));
            int index = 0;
            for (Load load : model.loads(loadCase)) {
                source = "[\"" + quoted + "\"," + index++ + "]";
                new FactoredLoad(load, factor).accept(this);
            }
        });
    }

    /** Names the loads behind the given keys, as a JSON list of pairs. */
    Tag tag(Plan plan, Object... keys) {
        return plan.tag(
                "data-load",
                Stream.of(keys)
                        .flatMap(key -> sources.getOrDefault(key, List.of()).stream())
                        .distinct()
                        .collect(Collectors.joining(",", "[", "]")));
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

    /** Drops the distributed loads under a fraction of the greatest, and says whether there were any. */
    boolean dropSpreadUnder(double fraction) {
        double least = fraction
                * spread.values().stream().mapToDouble(Intensities::peak).max().orElse(0);
        return spread.values().removeIf(intensity -> Intensities.peak(intensity) < least);
    }

    double totalOwnWeight() {
        return ownWeightFactor
                * IntStream.range(0, model.memberCount())
                        .mapToDouble(this::weight)
                        .sum();
    }

    private double weight(int member) {
        MemberProperties properties = model.properties(member);
        return properties.isUniform()
                ? properties.weightPerLength().orElse(0) * model.length(member)
                : SectionProfile.of(model, member)
                        .along(section -> section.weightPerLength(
                                        properties.material().orElse(null))
                                .orElse(0))
                        .area();
    }

    @Override
    public void nodal(Load.Nodal load, double factor) {
        Action action = new Action(factor * load.fx(), factor * load.fy(), factor * load.mz());
        forces.merge(traced(new Site(-1, 0, model.nodeIndex(load.node()))), action, Action::plus);
    }

    @Override
    public void settlement(Load.Settlement load, double factor) {
        Action action = new Action(factor * load.dx(), factor * load.dy(), factor * load.drz());
        settlements.merge(traced(new Moved(model.nodeIndex(load.node()))), action, Action::plus);
    }

    @Override
    public void point(Load.Point load, double factor) {
        int member = model.memberIndex(load.member());
        Xy x = load.axes() == Load.Axes.LOCAL ? MemberRuns.direction(model, member) : Xy.RIGHT;
        Xy force = x.times(factor * load.fx()).plus(factor * load.fy(), x.across());
        forces.merge(
                traced(new Site(member, load.at(), -1)),
                new Action(force.x(), -force.y(), factor * load.mz()),
                Action::plus);
    }

    @Override
    public void distributed(Load.Distributed load, double factor) {
        int member = model.memberIndex(load.member());
        spread(traced(new Stretch(member, load.from(), load.to(), load.axes(), true, false)), load.wx(), factor);
        spread(traced(new Stretch(member, load.from(), load.to(), load.axes(), false, false)), load.wy(), factor);
    }

    @Override
    public void temperature(Load.Temperature load, double factor) {
        strains.merge(
                traced(model.memberIndex(load.member())),
                new Strained(factor * load.rise(), factor * load.gradient(), 0),
                Strained::plus);
    }

    @Override
    public void misfit(Load.Misfit load, double factor) {
        strains.merge(
                traced(model.memberIndex(load.member())), new Strained(0, 0, factor * load.excess()), Strained::plus);
    }

    @Override
    public void selfWeight(double factor) {
        traced(OWN_WEIGHT);
        ownWeightFactor += factor;
    }

    private <K> K traced(K key) {
        if (!source.isEmpty()) {
            sources.computeIfAbsent(key, first -> new ArrayList<>(1)).add(source);
        }
        return key;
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
