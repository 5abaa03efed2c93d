package org.gusset.internal.hand;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gusset.model.Load;
import org.gusset.model.MemberProperties.Carries;
import org.gusset.model.Model;

/** The factored loads of one case or combination, sorted by where they act. */
public final class Loading {
    /** A load on a member, and the combination's factor on it. */
    public record Factored(Load.OnMember load, double factor) {}

    private final Model model;
    private final String name;
    private final Map<Integer, double[]> forces = new HashMap<>();
    private final Map<Integer, double[]> settlements = new HashMap<>();
    private final Map<Integer, List<Factored>> onMembers = new HashMap<>();
    private double ownWeight;

    /**
     * Sorts the loads of the named case or combination.
     *
     * @throws NotApplicable if a load acts on a node that is no part of the structure
     */
    public Loading(Model model, String name) {
        this.model = model;
        this.name = name;
        model.combinations().getOrDefault(name, Map.of(name, 1.0)).forEach((loadCase, factor) -> {
            if (factor != 0) {
                model.loads(loadCase).forEach(load -> add(load, factor));
            }
        });
    }

    private void add(Load load, double factor) {
        if (load instanceof Load.Nodal nodal) {
            addAtNode(forces, nodal.node(), factor, nodal.fx(), nodal.fy(), nodal.mz());
        } else if (load instanceof Load.Settlement moved) {
            addAtNode(settlements, moved.node(), factor, moved.dx(), moved.dy(), moved.drz());
        } else if (load instanceof Load.OnMember onMember) {
            onMembers
                    .computeIfAbsent(model.memberIndex(onMember.member()), member -> new ArrayList<>())
                    .add(new Factored(onMember, factor));
        } else {
            ownWeight += factor;
        }
    }

    private void addAtNode(Map<Integer, double[]> totals, String nodeName, double factor, double... components) {
        int node = model.nodeIndex(nodeName);
        if (!model.isConnected(node)) {
            throw new NotApplicable("node " + nodeName + " is loaded, but no member meets it");
        }
        double[] total = totals.computeIfAbsent(node, absent -> new double[3]);
        Arrays.setAll(total, axis -> Sum.of(total[axis], factor * components[axis]));
    }

    public Model model() {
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

    public List<Factored> on(int member) {
        return onMembers.getOrDefault(member, List.of());
    }

    /** Why a member cannot carry this tension; absent if it can. The hand methods keep every member in place. */
    public Optional<String> slackness(int member, double tension) {
        Carries carries = model.properties(member).carries();
        if (!(carries == Carries.TENSION ? tension < 0 : carries == Carries.COMPRESSION && tension > 0)) {
            return Optional.empty();
        }
        return Optional.of("member " + model.memberName(member) + " carries only "
                + (tension < 0 ? "tension" : "compression") + " and goes slack"
                + (name.equals(Model.DEFAULT_CASE) ? "" : " in case " + name));
    }

    /** The factor on the members' own weight. */
    public double ownWeight() {
        return ownWeight;
    }

    /** How much longer temperature and lack of fit make the member. */
    public double freeStretch(int member) {
        Sum stretch = new Sum();
        for (Factored factored : on(member)) {
            if (factored.load() instanceof Load.Misfit misfit) {
                stretch.add(factored.factor() * misfit.excess());
            } else if (factored.load() instanceof Load.Temperature heat) {
                stretch.add(factored.factor() * expansion(member) * heat.rise() * model.length(member));
            }
        }
        return stretch.value();
    }

    /** The curvature −α·ΔT/h that a gradient gives the member, in its own axes: a warmer top makes it hog. */
    public double freeCurvature(int member) {
        Sum curvature = new Sum();
        for (Factored factored : on(member)) {
            if (factored.load() instanceof Load.Temperature heat && heat.gradient() != 0) {
                double depth =
                        model.properties(member).section().orElseThrow().depth().orElseThrow();
                curvature.add(-factored.factor() * expansion(member) * heat.gradient() / depth);
            }
        }
        return curvature.value();
    }

    private double expansion(int member) {
        return model.properties(member).material().orElseThrow().expansion().orElseThrow();
    }

    /** Whether there is any settlement, temperature or lack of fit. */
    public boolean imposesMovement() {
        return !settlements.isEmpty()
                || onMembers.keySet().stream()
                        .anyMatch(member -> freeStretch(member) != 0 || freeCurvature(member) != 0);
    }
}
