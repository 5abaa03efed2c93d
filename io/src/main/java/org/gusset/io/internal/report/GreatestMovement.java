package org.gusset.io.internal.report;

import org.gusset.model.Model;
import org.gusset.result.CaseResult;
import org.gusset.result.Extremes;
import org.gusset.result.MemberResult;
import org.gusset.result.Quantity;

/**
 * The largest ux or uy anywhere in the structure: the one figure that tables and drawings both give.
 *
 * @param member −1 where it is at a node
 */
public record GreatestMovement(double value, int node, int member, double at) {

    /** For a case that has displacements. A node is named unless a place between nodes moves further. */
    public static GreatestMovement of(Model model, CaseResult result, Quantity quantity) {
        GreatestMovement most = atNodes(model, result, quantity);
        for (int member = 0; member < model.memberCount(); member++) {
            most = most.orAlong(member, result.member(member), quantity, result.rounding(quantity));
        }
        return most;
    }

    static GreatestMovement atNodes(Model model, CaseResult result, Quantity quantity) {
        double rounding = result.rounding(quantity);
        GreatestMovement most = new GreatestMovement(0, 0, -1, 0);
        for (int node = 0; node < model.nodeCount(); node++) {
            double value = result.displacement(node)
                    .map(moved -> quantity == Quantity.DISPLACEMENT_X ? moved.ux() : moved.uy())
                    .orElse(0.0);
            if (Math.abs(value) > Math.abs(most.value) + rounding) {
                most = new GreatestMovement(value, node, -1, 0);
            }
        }
        return most;
    }

    /** This, unless some place on a member moves further by more than the rounding. */
    GreatestMovement orAlong(int other, MemberResult found, Quantity quantity, double rounding) {
        // A plain bar stays straight, and a slack member's shape is not known.
        Extremes range = found.isPlainBar() || found.isSlack()
                ? null
                : found.extremes(quantity).orElse(null);
        if (range == null || range.magnitude() <= Math.abs(value) + rounding) {
            return this;
        }
        return range.max() >= -range.min()
                ? new GreatestMovement(range.max(), -1, other, range.maxAt())
                : new GreatestMovement(range.min(), -1, other, range.minAt());
    }

    /** This, unless the other is larger by more than the rounding. */
    GreatestMovement or(GreatestMovement other, double rounding) {
        return Math.abs(other.value) > Math.abs(value) + rounding ? other : this;
    }
}
