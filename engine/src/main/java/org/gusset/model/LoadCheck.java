package org.gusset.model;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.gusset.ModelException;
import org.gusset.internal.check.Require;
import org.gusset.internal.polynomial.Places;
import org.gusset.internal.text.Words;
import org.gusset.section.Material;
import org.gusset.section.Section;

/** Checks that a load fits the structure, and moves distances that miss a member's end by rounding onto it. */
final class LoadCheck {
    private static final List<String> SETTLEMENT_KEYS = List.of("dx", "dy", "drz");
    /** A force this small a part of the load is what rounding leaves of resolving it along a support's axes. */
    private static final double RESOLVED_TO_ZERO = 1e-12;

    private final Model model;
    private boolean weightsChecked;

    LoadCheck(Model model) {
        this.model = model;
    }

    Load fit(Load load) {
        if (load instanceof Load.Nodal nodal) {
            check(nodal);
        } else if (load instanceof Load.Settlement settlement) {
            check(settlement);
        } else if (load instanceof Load.OnMember onMember) {
            return fitToMember(onMember);
        }
        return load;
    }

    /** Checks that the materials and sections give what a load that fits needs to have a size. */
    void requireData(Load load) {
        if (load instanceof Load.Temperature temperature) {
            check(temperature, model.properties(model.memberIndex(temperature.member())));
        } else if (load instanceof Load.SelfWeight && !weightsChecked) {
            weightsChecked = true;
            checkWeights();
        }
    }

    private void check(Load.Nodal load) {
        int node = node(load.node());
        if (load.mz() != 0 && !model.hasRotation(node)) {
            throw new ModelException(
                    "mz",
                    "node '" + load.node() + "' is a pinned joint, so nothing there can take a moment; "
                            + "put the couple on one member, at its end, or make the joint rigid");
        }
        if (!model.isConnected(node)
                && !model.support(node).map(support -> takes(support, load)).orElse(false)) {
            throw new ModelException(
                    "node",
                    "no member meets node '" + load.node()
                            + "', so nothing carries this load; join the node, or put the load at a place on a member");
        }
    }

    private static boolean takes(Support support, Load.Nodal load) {
        double rounding = RESOLVED_TO_ZERO * Math.hypot(load.fx(), load.fy());
        double along = load.fx() * support.cos() + load.fy() * support.sin();
        double across = load.fy() * support.cos() - load.fx() * support.sin();
        return (support.x() > 0 || Math.abs(along) <= rounding) && (support.y() > 0 || Math.abs(across) <= rounding);
    }

    private void check(Load.Settlement load) {
        int node = node(load.node());
        Support support = model.support(node)
                .orElseThrow(() -> new ModelException(
                        "node", "node '" + load.node() + "' has no support that could settle; give it one"));
        for (int axis = 0; axis < 3; axis++) {
            String key = SETTLEMENT_KEYS.get(axis);
            if (load.along(axis) != 0 && support.stiffness(axis) == Support.FREE) {
                throw new ModelException(
                        key,
                        "the support at '" + load.node() + "' is free in " + key.substring(1)
                                + ", so it cannot impose '" + key + "'; hold that direction, or remove the settlement");
            }
        }
        if (load.drz() != 0 && !model.hasRotation(node)) {
            throw new ModelException(
                    "drz",
                    "every member is pinned to node '" + load.node()
                            + "', so turning its support does nothing; remove 'drz'");
        }
    }

    private Load fitToMember(Load.OnMember load) {
        int member = model.memberIndex(load.member());
        if (member < 0) {
            throw new ModelException("member", "there is no member '" + load.member() + "'");
        }
        if (load instanceof Load.Point point) {
            checkCouple(point, member);
            return new Load.Point(
                    point.member(), place("at", point.at(), member), point.fx(), point.fy(), point.mz(), point.axes());
        }
        if (load instanceof Load.Distributed spread) {
            double from = place("from", spread.from(), member);
            double to = place("to", spread.to(), member);
            if (to - from <= 4 * Places.SAME_PLACE * model.length(member)) {
                throw new ModelException(
                        spread.to() == Load.END ? "from" : "to",
                        "the load runs from " + Require.show(from) + " to " + Require.show(to) + " on member '"
                                + load.member() + "'; 'to' must be beyond 'from'");
            }
            return spread.between(from, to);
        }
        if (load instanceof Load.Misfit misfit && misfit.excess() <= -model.length(member)) {
            throw new ModelException(
                    "misfit", "this misfit leaves member '" + load.member() + "' with no length; check its unit");
        }
        return load;
    }

    private void checkCouple(Load.Point load, int member) {
        for (int node : model.innerNodes(member)) {
            boolean atNode =
                    Math.abs(load.at() - model.placeOf(member, node)) <= Places.SAME_PLACE * model.length(member);
            if (atNode && load.mz() != 0 && !model.isContinuousAt(member, node)) {
                throw new ModelException(
                        "mz",
                        "member '" + load.member() + "' is pinned at node '" + model.nodeName(node)
                                + "', so a couple there could act on either side; move it to one side of the node");
            }
        }
    }

    private double place(String key, double distance, int member) {
        double length = model.length(member);
        return distance == Load.END
                ? length
                : Places.onMember(distance, length)
                        .orElseThrow(() -> new ModelException(
                                key,
                                "'" + key + "' is " + Words.number(distance, 10) + ", off member '"
                                        + model.memberName(member) + "', which is " + Words.number(length, 10)
                                        + " long; measure from its first node, or write 100% for its end"));
    }

    private static void check(Load.Temperature load, MemberProperties properties) {
        String key = load.gradient() != 0 ? "gradient" : "temperature";
        String member = "member '" + load.member() + "'";
        if (!properties.takesMaterial()) {
            throw new ModelException(
                    key, member + " is rigid or a spring, and has no material to expand; lengthen it with 'misfit'");
        }
        OptionalDouble expansion =
                properties.material().map(Material::expansion).orElse(OptionalDouble.empty());
        Require.present(key, expansion, member + " needs a material with 'alpha', its expansion per degree");
        List<Material> parts = properties
                .section()
                .map(section -> section.materials(properties.material().orElseThrow()))
                .orElse(List.of());
        Require.that(
                parts.stream().allMatch(part -> part.expansion().equals(expansion)),
                key,
                "the materials in " + member
                        + " differ in 'alpha', which would stress its section from within; model each as a member of its own");
        if (load.gradient() != 0) {
            Require.present(
                    key,
                    properties.section().map(Section::depth).orElse(OptionalDouble.empty()),
                    "a gradient acts over the section's depth; give the section of " + member + " an 'h' or a shape");
        }
    }

    private void checkWeights() {
        int[] unknown = IntStream.range(0, model.memberCount())
                .filter(member -> model.properties(member).weightPerLength().isEmpty())
                .toArray();
        if (unknown.length > 0) {
            boolean byRigidities = model.properties(unknown[0])
                    .section()
                    .filter(Section::givesRigidity)
                    .isPresent();
            throw new ModelException(
                    "self_weight",
                    "the weight of " + Words.list("member", unknown, model::memberName)
                            + " is not known; give the section an area"
                            + (byRigidities ? " and I in place of EA and EI" : "")
                            + ", and the material a 'unit_weight' (or a 'density', with 'units')");
        }
    }

    private int node(String name) {
        int node = model.nodeIndex(name);
        if (node < 0) {
            throw new ModelException("node", "there is no node '" + name + "'");
        }
        return node;
    }
}
