package org.gusset.internal.hand;

import org.gusset.model.Support;

/** Something that a hand method solves for. */
public sealed interface Unknown {
    /** The tension in a pin-ended member: its mean, where loads act along the member. */
    record BarForce(int member) implements Unknown {}

    /**
     * One reaction of a support.
     *
     * @param axis 0 or 1 for the support's first or second force, 2 for its moment
     * @param direction of a force; of no meaning for a moment
     * @param settlement the movement imposed in the same sense
     */
    record Restraint(int node, int axis, Direction direction, double stiffness, double settlement) implements Unknown {
        public boolean isMoment() {
            return axis == 2;
        }

        public boolean isSpring() {
            return stiffness != Support.HELD;
        }

        /** What a unit value of this reaction gives in the direction of a force. */
        public double component(Direction onto) {
            return isMoment() ? 0 : onto.component(direction);
        }
    }

    /**
     * EI times the jump in a beam's slope at a hinge or semi-rigid joint, just before or just after the node.
     *
     * @param isSecond whether there is another before it at the same node
     */
    record Kink(int node, Place place, double stiffness, boolean isSecond) implements Unknown {}

    /** EI times the slope, or the deflection, of a beam at the node whose tangent the moment-area theorems start from. */
    record Tangent(int node, boolean isSlope) implements Unknown {}

    /** A constant of integration: EI·θ, EI·v or EA·u at the start of a beam. */
    enum Constant implements Unknown {
        SLOPE,
        DEFLECTION,
        SHIFT
    }
}
