package org.gusset.limit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.gusset.internal.check.Require;
import org.gusset.internal.span.Framing;
import org.gusset.model.Model;
import org.gusset.result.CaseResult;
import org.gusset.result.LoadingEnvelope;
import org.gusset.result.Quantity;
import org.gusset.result.Solution;

/** The difference in sway between the two ends of each column, against a part of its height. */
final class DriftCriterion implements Criterion {

    /** A member with a smaller slope is level but for the rounding of its nodes' coordinates. */
    private static final double LEVEL = 1e-6;

    private record Storey(int member, int from, int to, double height) {}

    private final Model model;
    private final Limit limit;
    private final List<Storey> storeys = new ArrayList<>();

    DriftCriterion(Model model, Limit limit) {
        this.model = model;
        this.limit = limit;
        boolean listed = !limit.members().isEmpty();
        for (int member : Coverage.members(model, limit)) {
            List<Integer> nodes = Framing.nodesOf(model, member);
            for (int i = 1; i < nodes.size(); i++) {
                int from = nodes.get(i - 1);
                int to = nodes.get(i);
                double run = Math.abs(model.x(to) - model.x(from));
                double height = Math.abs(model.y(to) - model.y(from));
                if (listed ? height > LEVEL * run : Framing.isSteep(run, height)) {
                    storeys.add(new Storey(member, from, to, height));
                }
            }
        }
        Require.that(
                !storeys.isEmpty(),
                "members",
                listed
                        ? "these members are level, so they have no drift and the limit covers nothing"
                        : "no member is steeper than 45°, so the limit covers nothing; list its 'members'");
    }

    @Override
    public Demand worst(Solution solution, List<String> loadings, Consumer<String> warnings) {
        List<LoadingEnvelope> results = Coverage.displaced(solution, loadings);
        return storeys.stream()
                .flatMap(storey -> results.stream().map(result -> demand(storey, result)))
                .reduce(Demand::worse)
                .orElseThrow();
    }

    private Demand demand(Storey storey, LoadingEnvelope result) {
        double found = Math.abs(result.effect(state -> sway(state, storey.to()) - sway(state, storey.from()))
                .largest()
                .value());
        double drift = found <= result.rounding(Quantity.DISPLACEMENT_X) ? 0 : found;
        return new Demand(
                drift * limit.value() / storey.height(),
                model.memberName(storey.member()),
                result.name(),
                drift,
                storey.height(),
                Framing.nameOf(model, storey.member(), storey.from(), storey.to()));
    }

    private static double sway(CaseResult state, int node) {
        return state.displacement(node).orElseThrow().ux();
    }
}
