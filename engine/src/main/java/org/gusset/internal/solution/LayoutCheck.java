package org.gusset.internal.solution;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.gusset.internal.element.Axis;
import org.gusset.internal.mesh.Mesh;
import org.gusset.internal.text.Words;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;

/** Finds what is legal in a model's layout but probably not meant. */
public final class LayoutCheck {
    /** Things closer than this part of the members about them are taken to touch: a millimetre in a metre. */
    private static final double TOUCHING = 1e-3;

    private static final int MOST_WARNINGS = 10;
    private static final int BATCH = 128;

    private final Mesh mesh;
    private final Model model;
    private final Set<String> warnings = new LinkedHashSet<>();
    /** The length of the shortest member at each node. */
    private final double[] shortest;

    private LayoutCheck(Mesh mesh) {
        this.mesh = mesh;
        model = mesh.model();
        shortest = new double[model.nodeCount()];
        Arrays.fill(shortest, Double.POSITIVE_INFINITY);
        for (int member = 0; member < model.memberCount(); member++) {
            double length = mesh.segment(mesh.firstElement(member)).memberLength();
            shortest[model.startNode(member)] = Math.min(shortest[model.startNode(member)], length);
            shortest[model.endNode(member)] = Math.min(shortest[model.endNode(member)], length);
            for (int node : model.innerNodes(member)) {
                shortest[node] = Math.min(shortest[node], length);
            }
        }
    }

    public static List<String> warnings(Mesh mesh) {

        LayoutCheck check = new LayoutCheck(mesh);
        check.unusedNodes();
        check.missedJoints(mesh.spatialOrder().elements());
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

    private void missedJoints(int[] elements) {
        NodeTree tree = new NodeTree(mesh, node -> mesh.isGenerated(node) ? 0 : TOUCHING * shortest[node]);
        // Read in a short loop of their own, the ends' cache misses overlap.
        int[] ends = new int[2 * BATCH];
        for (int from = 0; from < elements.length; from += BATCH) {
            int count = Math.min(BATCH, elements.length - from);
            for (int at = 0; at < count; at++) {
                ends[2 * at] = model.startNode(mesh.memberOf(elements[from + at]));
                ends[2 * at + 1] = model.endNode(mesh.memberOf(elements[from + at]));
            }
            for (int at = 0; at < count; at++) {
                int member = mesh.memberOf(elements[from + at]);
                if (mesh.firstElement(member) == elements[from + at]) {
                    searchAlong(tree, member, ends[2 * at], ends[2 * at + 1]);
                }
            }
            if (warnings.size() >= MOST_WARNINGS) {
                warnings.add("more nodes may touch without being joined; only the first are listed");
                return;
            }
        }
    }

    private void searchAlong(NodeTree tree, int member, int start, int end) {
        double dx = model.x(end) - model.x(start);
        double dy = model.y(end) - model.y(start);
        double distance = TOUCHING * Math.sqrt(dx * dx + dy * dy);
        tree.near(model.x(start), model.y(start), model.x(end), model.y(end), distance, node -> {
            if (node != start
                    && node != end
                    && !mesh.isGenerated(node)
                    && !model.innerNodes(member).contains(node)
                    && warnings.size() < MOST_WARNINGS) {
                examine(member, node);
            }
        });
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
