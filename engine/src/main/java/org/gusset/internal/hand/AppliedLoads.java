package org.gusset.internal.hand;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gusset.internal.load.LoadSet;
import org.gusset.internal.load.LoadVisitor;
import org.gusset.model.Load;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.model.Support;
import org.gusset.result.Reaction;

/** The factored loads of one case or combination, sorted by where they act. */
public final class AppliedLoads {
    private final SplitModel model;
    private final String name;
    private final Map<Integer, double[]> forces = new HashMap<>();
    private final Map<Integer, double[]> settlements = new HashMap<>();
    private final Map<Integer, MemberLoads> onMembers = new HashMap<>();
    private double ownWeight;

    /**
     * Sorts the loads of the named case or combination.
     *
     * @throws NotApplicable if it is variable, or a load acts on a node that is no part of the structure
     */
    public AppliedLoads(SplitModel model, String name) {
        this.model = model;
        this.name = name;
        if (model.whole().isVariable(name)) {
            throw new NotApplicable(
                    "case " + name + " has patterned or moving loads, and so an envelope but no single result");
        }
        Sorter sorter = new Sorter();
        LoadSet.of(model.whole(), name).loads().stream()
                .filter(load -> load.factor() != 0)
                .forEach(load -> load.accept(sorter));
    }

    private final class Sorter implements LoadVisitor {
        @Override
        public void nodal(Load.Nodal load, double factor) {
            addAtNode(forces, load.node(), factor, load.fx(), load.fy(), load.mz());
        }

        @Override
        public void settlement(Load.Settlement load, double factor) {
            addAtNode(settlements, load.node(), factor, load.dx(), load.dy(), load.drz());
        }

        @Override
        public void point(Load.Point load, double factor) {
            partsUnder(load).forEach(part -> part.add(load, factor));
        }

        @Override
        public void distributed(Load.Distributed load, double factor) {
            partsUnder(load).forEach(part -> part.add(load, factor));
        }

        @Override
        public void temperature(Load.Temperature load, double factor) {
            partsUnder(load).forEach(part -> part.add(load, factor));
        }

        @Override
        public void misfit(Load.Misfit load, double factor) {
            partsUnder(load).forEach(part -> part.add(load, factor));
        }

        @Override
        public void selfWeight(double factor) {
            ownWeight += factor;
        }

        private Stream<MemberLoads> partsUnder(Load.OnMember load) {
            return model.partsOf(model.whole().memberIndex(load.member())).mapToObj(AppliedLoads.this::on);
        }

        private void addAtNode(Map<Integer, double[]> totals, String nodeName, double factor, double... components) {
            int node = model.whole().nodeIndex(nodeName);
            if (!model.isConnected(node)) {
                throw new NotApplicable("node " + nodeName + " is loaded, but no member meets it");
            }
            double[] total = totals.computeIfAbsent(node, absent -> new double[3]);
            Arrays.setAll(total, axis -> Sum.of(total[axis], factor * components[axis]));
        }
    }

    public SplitModel model() {
        return model;
    }

    /** The load on a node along global axis 0 (x), 1 (y) or 2 (rz). */
    public double force(int node, int axis) {
        double[] total = forces.get(node);
        return total == null ? 0 : total[axis];
    }

    /** The movement imposed along an axis of the node's support. */
    public double settlement(int node, int axis) {
        double[] total = settlements.get(node);
        return total == null ? 0 : total[axis];
    }

    /** All that acts on a member but its own weight. */
    public MemberLoads on(int member) {
        return onMembers.computeIfAbsent(member, absent -> new MemberLoads(model.segment(member)));
    }

    /** The factor on the members' own weight. */
    public double ownWeight() {
        return ownWeight;
    }

    /** Whether there is any settlement, temperature or lack of fit. */
    public boolean imposesMovement() {
        return !settlements.isEmpty()
                || onMembers.values().stream().anyMatch(loads -> loads.freeStretch() != 0 || loads.hasGradient());
    }

    /** Why a member cannot carry this tension; absent if it can. The hand methods keep every member in place. */
    public Optional<String> slackness(int member, double tension) {
        MemberProperties.Carries carries = model.properties(member).carries();
        if (!(carries == MemberProperties.Carries.TENSION
                ? tension < 0
                : carries == MemberProperties.Carries.COMPRESSION && tension > 0)) {
            return Optional.empty();
        }
        return Optional.of("member " + model.memberName(member) + " carries only "
                + (tension < 0 ? "tension" : "compression") + " and goes slack" + inCase());
    }

    /**
     * Confirms that every one-way support pushes, as a working takes it to.
     *
     * @param reactions by node, in global axes
     * @throws NotApplicable if one would have to pull
     */
    public void requireContact(Map<Integer, Reaction> reactions) {
        reactions.forEach((node, reaction) -> {
            Support support = model.support(node).orElseThrow();
            Direction own = new Direction(support.cos(), support.sin());
            support.stop().map(Support.Stop::sense).ifPresent(sense -> {
                Direction axis = sense.axis() == 0 ? own : own.normal();
                if (sense.sign() * axis.component(reaction.fx(), reaction.fy()) < 0) {
                    throw new NotApplicable("the support at " + model.nodeName(node) + " can only push "
                            + sense.name().toLowerCase(Locale.ROOT) + " and would have to pull" + inCase()
                            + ", so the structure lifts off it, which one linear solution cannot follow");
                }
            });
        });
    }

    private String inCase() {
        return name.equals(Model.DEFAULT_CASE) ? "" : " in case " + name;
    }
}
