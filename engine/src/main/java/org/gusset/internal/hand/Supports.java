package org.gusset.internal.hand;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.gusset.internal.hand.Unknown.Restraint;
import org.gusset.model.Support;
import org.gusset.result.Reaction;

/** Turns supports into unknown reactions, and the reactions found back into global components. */
public final class Supports {
    private Supports() {}

    /** Every reaction on the structure. A support that is alike in all directions is resolved along and across the given one. */
    public static List<Restraint> restraints(AppliedLoads loading, Direction preferred) {
        SplitModel model = loading.model();
        return model.supportedNodes()
                .filter(model::isConnected)
                .sorted()
                .boxed()
                .flatMap(node -> at(loading, node, preferred).stream())
                .toList();
    }

    private static List<Restraint> at(AppliedLoads loading, int node, Direction preferred) {
        Support support = loading.model().support(node).orElseThrow();
        Direction own = new Direction(support.cos(), support.sin());
        Direction first = support.x() == support.y() ? preferred : own;
        List<Restraint> found = new ArrayList<>();
        for (int axis = 0; axis < 2; axis++) {
            Direction direction = axis == 0 ? first : first.normal();
            if (direction.cos() == 0 || direction.sin() == 0) {
                direction = direction.upward();
            }
            double settlement = Sum.of(
                    loading.settlement(node, 0) * direction.component(own),
                    loading.settlement(node, 1) * direction.component(own.normal()));
            if (support.stiffness(axis) != Support.FREE) {
                found.add(new Restraint(node, axis, direction, support.stiffness(axis), settlement));
            }
        }
        if (support.rz() != Support.FREE && loading.model().hasRotation(node)) {
            found.add(new Restraint(node, 2, first, support.rz(), loading.settlement(node, 2)));
        }
        return found;
    }

    /** The reactions by node, in global axes. Every restraint must have its value. */
    public static Map<Integer, Reaction> reactions(List<Restraint> restraints, Map<Unknown, Double> values) {
        Map<Integer, Reaction> reactions = new TreeMap<>();
        for (Restraint restraint : restraints) {
            double value = Objects.requireNonNull(values.get(restraint));
            Reaction part = new Reaction(
                    value * restraint.component(Direction.X),
                    value * restraint.component(Direction.Y),
                    restraint.isMoment() ? value : 0);
            reactions.merge(
                    restraint.node(),
                    part,
                    (one, other) -> new Reaction(
                            Sum.of(one.fx(), other.fx()), Sum.of(one.fy(), other.fy()), one.mz() + other.mz()));
        }
        return reactions;
    }
}
