package org.gusset.internal.hand.truss;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gusset.AnalysisException;
import org.gusset.internal.hand.Supports;
import org.gusset.internal.hand.Unknown;
import org.gusset.result.Reaction;

/** The stages of a truss's solution, in order, and the values that they found. */
public record TrussWorking(Truss truss, List<Stage> stages, Map<Unknown, Double> values) {
    /**
     * This working, which has found every force, once its one-way members and supports are seen to act.
     *
     * @throws AnalysisException if a member goes slack, which leaves a determinate truss a mechanism
     */
    TrussWorking confirmed() {
        for (BarResult bar : bars()) {
            truss.loading().slackness(bar.member(), bar.mean()).ifPresent(reason -> {
                throw new AnalysisException(
                        reason + ", and without it the truss is a mechanism; brace it the other way too");
            });
        }
        truss.loading().requireContact(reactions());
        return this;
    }

    /** The members whose forces were found, in the model's order. */
    public List<BarResult> bars() {
        List<BarResult> bars = new ArrayList<>();
        for (int member = 0; member < truss.model().memberCount(); member++) {
            Double mean = values.get(new Unknown.BarForce(member));
            if (mean != null) {
                bars.add(truss.result(member, mean));
            }
        }
        return bars;
    }

    /** The reactions by node, in global axes; empty unless all were found. */
    public Map<Integer, Reaction> reactions() {
        return values.keySet().containsAll(truss.restraints())
                ? Supports.reactions(truss.restraints(), values)
                : Map.of();
    }
}
