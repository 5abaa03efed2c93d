package org.gusset.internal.structure;

import java.util.LinkedHashMap;
import java.util.Map;
import org.gusset.internal.member.Axis;
import org.gusset.internal.stability.Stability;
import org.gusset.model.Model;
import org.gusset.model.Support;

/**
 * Numbers the displacements that are not held, node by node and along each support's own axes. A <em>nodal</em> vector,
 * by contrast, has x, y and rz in global axes for every node.
 */
final class Unknowns {
    static final int HELD = -1;

    private final int[] first;
    private final int[] unknownAt;
    /** The cosine and sine of each turned support, by node. */
    private final Map<Integer, Axis> turned = new LinkedHashMap<>();

    Unknowns(Model model) {
        first = new int[model.nodeCount() + 1];
        unknownAt = new int[3 * model.nodeCount()];
        int count = 0;
        for (int node = 0; node < model.nodeCount(); node++) {
            for (int axis = 0; axis < 3; axis++) {
                unknownAt[3 * node + axis] = Stability.canMove(model, node, axis) ? count++ : HELD;
            }
            first[node + 1] = count;
        }
        model.supportedNodes().forEach(node -> {
            Support support = model.support(node).orElseThrow();
            if (support.angle() != 0) {
                turned.put(node, new Axis(1, support.cos(), support.sin()));
            }
        });
    }

    int count() {
        return first[first.length - 1];
    }

    int[] firstOfEachNode() {
        return first;
    }

    int at(int node, int axis) {
        return unknownAt[3 * node + axis];
    }

    /** Resolves the global vector at {@code offset} along the node's own axes. */
    void toOwnAxes(int node, double[] vector, int offset) {
        Axis axes = turned.isEmpty() ? null : turned.get(node);
        if (axes != null) {
            double x = vector[offset];
            vector[offset] = axes.along(x, vector[offset + 1]);
            vector[offset + 1] = axes.across(x, vector[offset + 1]);
        }
    }

    /** The reverse of {@link #toOwnAxes}. */
    void toGlobalAxes(int node, double[] vector, int offset) {
        Axis axes = turned.isEmpty() ? null : turned.get(node);
        if (axes != null) {
            double along = vector[offset];
            vector[offset] = axes.globalX(along, vector[offset + 1]);
            vector[offset + 1] = axes.globalY(along, vector[offset + 1]);
        }
    }

    /** Takes the components of a nodal vector along the unknowns, and leaves only those in it, in the nodes' own axes. */
    void gather(double[] nodal, double[] unknowns) {
        turned.keySet().forEach(node -> toOwnAxes(node, nodal, 3 * node));
        for (int i = 0; i < unknownAt.length; i++) {
            if (unknownAt[i] == HELD) {
                nodal[i] = 0;
            } else {
                unknowns[unknownAt[i]] = nodal[i];
            }
        }
    }

    /** Writes values of the unknowns as a nodal vector. */
    void scatter(double[] unknowns, double[] nodal) {
        for (int i = 0; i < unknownAt.length; i++) {
            nodal[i] = unknownAt[i] == HELD ? 0 : unknowns[unknownAt[i]];
        }
        turned.keySet().forEach(node -> toGlobalAxes(node, nodal, 3 * node));
    }
}
