package org.gusset.internal.hand.stiffness;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.gusset.internal.hand.Direction;
import org.gusset.internal.hand.SplitModel;
import org.gusset.internal.stability.Stability;

/** Numbers the displacements that are not held, node by node, along the axes of each node's support. */
public final class Numbering {
    /** The number of a displacement that is held, or of the rotation that a pinned joint lacks. */
    public static final int NONE = -1;

    /** Axis 0 (x), 1 (y) or 2 (rz) of a node. */
    public record Freedom(int node, int axis) {}

    private final SplitModel model;
    private final List<Freedom> unknowns = new ArrayList<>();

    Numbering(SplitModel model) {
        this.model = model;
        for (int node = 0; node < model.nodeCount(); node++) {
            for (int axis = 0; axis < 3; axis++) {
                if (model.isConnected(node) && Stability.canMove(model.whole(), node, axis)) {
                    unknowns.add(new Freedom(node, axis));
                }
            }
        }
    }

    public List<Freedom> unknowns() {
        return Collections.unmodifiableList(unknowns);
    }

    /** From 0, or {@link #NONE}. */
    public int number(Freedom freedom) {
        return unknowns.indexOf(freedom);
    }

    /** The direction of a node's axis 0. */
    public Direction axes(int node) {
        return model.support(node)
                .map(support -> new Direction(support.cos(), support.sin()))
                .orElse(Direction.X);
    }

    /** The stiffness of a support's spring on an unknown, or zero. */
    public double spring(Freedom unknown) {
        return model.support(unknown.node())
                .map(support -> support.stiffness(unknown.axis()))
                .orElse(0.0);
    }

    /** A node's components (x, y, rz) along its own axes, from global ones. */
    double[] toOwnAxes(int node, double x, double y, double rz) {
        return new double[] {axes(node).component(x, y), axes(node).normal().component(x, y), rz};
    }

    double[] toGlobal(int node, double[] own) {
        Direction back = new Direction(axes(node).cos(), -axes(node).sin());
        return new double[] {back.component(own[0], own[1]), back.normal().component(own[0], own[1]), own[2]};
    }
}
