package org.gusset.internal.hand;

/** A place along a beam. At a node, the side says whether a couple there acts before or after a hinge. */
public record Place(double x, Side side) {
    /** What is met in passing a node, in order. */
    public enum Side {
        MEMBER_BEFORE,
        JOINT_BEFORE,
        NODE,
        JOINT_AFTER,
        MEMBER_AFTER
    }

    public static Place before(double x) {
        return new Place(x, Side.MEMBER_BEFORE);
    }

    public static Place node(double x) {
        return new Place(x, Side.NODE);
    }

    public static Place after(double x) {
        return new Place(x, Side.MEMBER_AFTER);
    }

    public boolean isBeyond(Place other) {
        return x > other.x || (x == other.x && side.compareTo(other.side) > 0);
    }
}
