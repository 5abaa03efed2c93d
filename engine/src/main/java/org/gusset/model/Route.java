package org.gusset.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gusset.ModelException;
import org.gusset.internal.check.Require;

/** The path of a moving load: members end to end. Distance runs from the free end of the first. */
public final class Route {
    /**
     * One member of the path.
     *
     * @param reversed whether the path runs from the member's second node to its first
     * @param start the distance along the path at which it enters the member
     */
    public record Leg(int member, boolean reversed, double start, double length) {
        /** The distance along the member of a place on the path, kept within the member. */
        public double onMember(double distance) {
            double within = Math.max(0, Math.min(length, distance - start));
            return reversed ? length - within : within;
        }

        /** The distance along the path of a place on the member. */
        public double onPath(double place) {
            return start + (reversed ? length - place : place);
        }

        public double end() {
            return start + length;
        }
    }

    private final List<Leg> legs;

    private Route(List<Leg> legs) {
        this.legs = List.copyOf(legs);
    }

    /** Throws a {@link ModelException} if a member is unknown or repeated, or is not joined to the one before it. */
    public static Route of(Model model, List<String> members) {
        Require.that(!members.isEmpty(), "along", "the path needs at least one member");
        Set<String> seen = new HashSet<>();
        for (String name : members) {
            Require.that(model.memberIndex(name) >= 0, "along", "there is no member '" + name + "'");
            Require.that(seen.add(name), "along", "the path runs along member '" + name + "' twice");
        }
        int first = model.memberIndex(members.get(0));
        int second = members.size() > 1 ? model.memberIndex(members.get(1)) : first;
        boolean turned = !endsAt(model, second, model.endNode(first)) && endsAt(model, second, model.startNode(first));
        int node = turned ? model.endNode(first) : model.startNode(first);
        List<Leg> legs = new ArrayList<>();
        double distance = 0;
        for (String name : members) {
            int member = model.memberIndex(name);
            if (!endsAt(model, member, node)) {
                throw new ModelException(
                        "along",
                        "the path has a break: it leaves member '" + members.get(legs.size() - 1) + "' at node '"
                                + model.nodeName(node) + "', where member '" + name
                                + "' has no end; list the members in order, end to end");
            }
            boolean reversed = model.startNode(member) != node;
            legs.add(new Leg(member, reversed, distance, model.length(member)));
            distance += model.length(member);
            node = reversed ? model.startNode(member) : model.endNode(member);
        }
        return new Route(legs);
    }

    private static boolean endsAt(Model model, int member, int node) {
        return model.startNode(member) == node || model.endNode(member) == node;
    }

    public List<Leg> legs() {
        return legs;
    }

    public double length() {
        return legs.get(legs.size() - 1).end();
    }
}
