package org.gusset.internal.mesh;

import org.gusset.internal.element.Axis;

/**
 * A generated node, at which a member meets one of the model's nodes: it follows that node but for the movements that
 * the joint leaves free. So every kind of element has releases and pivots without knowing of them.
 *
 * @param axis the member's
 * @param turns whether it has a rotation of its own, as at a pivot
 */
public record Joint(
        int member, int node, int follower, Axis axis, boolean slidesAlong, boolean slidesAcross, boolean turns) {

    /** Whether it is free along (0) or across (1) the member, or in rotation (2). */
    public boolean isFree(int direction) {
        return direction == 0 ? slidesAlong : direction == 1 ? slidesAcross : turns;
    }
}
