package org.gusset.internal.solution;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.gusset.internal.element.Axis;
import org.gusset.internal.text.Words;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;

/** Finds what is legal in a model's layout but probably not meant. */
public final class LayoutCheck {
    /** Things closer than this part of the members about them are taken to touch: a millimetre in a metre. */
    private static final double TOUCHING = 1e-3;

    private static final int MOST_WARNINGS = 10;

    private final Model model;
    private final Set<String> warnings = new LinkedHashSet<>();
    /** The length of the shortest member at each node. */
    private final double[] shortest;

    private LayoutCheck(Model model) {
        this.model = model;
        shortest = new double[model.nodeCount()];
        Arrays.fill(shortest, Double.POSITIVE_INFINITY);
        for (int member = 0; member < model.memberCount(); member++) {
            double length = model.length(member);
            shortest[model.startNode(member)] = Math.min(shortest[model.startNode(member)], length);
            shortest[model.endNode(member)] = Math.min(shortest[model.endNode(member)], length);
            for (int node : model.innerNodes(member)) {
                shortest[node] = Math.min(shortest[node], length);
            }
        }
    }

    public static List<String> warnings(Model model) {
        LayoutCheck check = new LayoutCheck(model);
        check.unusedNodes();
        check.missedJoints();
        check.barsWithoutArea();
        return List.copyOf(check.warnings);
    }

    private void unusedNodes() {
        int[] unused = IntStream.range(0, model.nodeCount())
                .filter(node -> !model.isConnected(node))
                .toArray();
        if (unused.length > 0) {
            warnings.add(Words.list("node", unused, model::nodeName) + (unused.length == 1 ? " has" : " have")
                    + " no members");
        }
    }

    private void barsWithoutArea() {
        int[] bars = IntStream.range(0, model.memberCount())
                .filter(member -> model.properties(member).type() == MemberProperties.Type.TRUSS
                        && model.properties(member)
                                .section()
                                .filter(section -> section.givesRigidity()
                                        ? section.axialRigidity(null).isEmpty()
                                        : section.area().isEmpty()
                                                && (section.inertia().isPresent()
                                                        || model.properties(member)
                                                                .material()
                                                                .isPresent()))
                                .isPresent())
                .toArray();
        if (bars.length > 0) {
            warnings.add("truss " + Words.list("member", bars, model::memberName)
                    + " will not stretch, as the section has no A");
        }
    }

    private void missedJoints() {
        NodeTree tree = new NodeTree(model, node -> TOUCHING * shortest[node]);
        for (int member : membersInOrderOf(tree.order())) {
            int start = model.startNode(member);
            int end = model.endNode(member);
            tree.near(
                    model.x(start),
                    model.y(start),
                    model.x(end),
                    model.y(end),
                    TOUCHING * model.length(member),
                    node -> {
                        if (node != start
                                && node != end
                                && !model.innerNodes(member).contains(node)
                                && warnings.size() < MOST_WARNINGS) {
                            examine(member, node);
                        }
                    });
            if (warnings.size() >= MOST_WARNINGS) {
                warnings.add("more nodes may touch without being joined; only the first are listed");
                return;
            }
        }
    }

    /** A counting sort by start node, so that each search finds the tree in the cache where the last left it. */
    private int[] membersInOrderOf(int[] nodes) {
        int[] next = new int[nodes.length];
        for (int member = 0; member < model.memberCount(); member++) {
            next[model.startNode(member)]++;
        }
        int placed = 0;
        for (int node : nodes) {
            placed += next[node];
            next[node] = placed - next[node];
        }
        int[] members = new int[placed];
        for (int member = 0; member < members.length; member++) {
            members[next[model.startNode(member)]++] = member;
        }
        return members;
    }

    private void examine(int member, int node) {
        Axis axis = Axis.of(model, member);
        double dx = model.x(node) - model.x(model.startNode(member));
        double dy = model.y(node) - model.y(model.startNode(member));
        double along = axis.along(dx, dy);
        double touching = TOUCHING * Math.min(axis.length(), shortest[node]);
        if (Math.abs(axis.across(dx, dy)) > touching || along < -touching || along > axis.length() + touching) {
            return;
        }
        if (along > touching && along < axis.length() - touching) {
            warnings.add("node " + model.nodeName(node) + " lies on member " + model.memberName(member)
                    + " without joining it; if they should meet, run the member through the node or split it there");
        } else {
            int twin = along <= touching ? model.startNode(member) : model.endNode(member);
            warnings.add(Words.list("node", new int[] {Math.min(node, twin), Math.max(node, twin)}, model::nodeName)
                    + " are in the same place without being joined; if they should be, use one node");
        }
    }
}
