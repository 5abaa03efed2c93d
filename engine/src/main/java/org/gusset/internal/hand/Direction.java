package org.gusset.internal.hand;

/** A unit vector in global axes. */
public record Direction(double cos, double sin) {
    public static final Direction X = new Direction(1, 0);
    public static final Direction Y = new Direction(0, 1);

    /** An angle in radians that is only the rounding of coordinates such as L·cos 90°. */
    private static final double NO_ANGLE = 1e-12;

    public Direction {
        cos = Math.abs(cos) <= NO_ANGLE ? 0 : cos;
        sin = Math.abs(sin) <= NO_ANGLE ? 0 : sin;
    }

    public static Direction between(SplitModel model, int from, int to) {
        double dx = model.x(to) - model.x(from);
        double dy = model.y(to) - model.y(from);
        double length = Math.hypot(dx, dy);
        return new Direction(dx / length, dy / length);
    }

    public static Direction ofMember(SplitModel model, int member) {
        return between(model, model.startNode(member), model.endNode(member));
    }

    /** This, turned a quarter turn counter-clockwise. */
    public Direction normal() {
        return new Direction(-sin, cos);
    }

    public Direction reversed() {
        return new Direction(-cos, -sin);
    }

    /** This or its reverse: the one that points up, or to the right if level. */
    public Direction upward() {
        return sin < 0 || (sin == 0 && cos < 0) ? reversed() : this;
    }

    /** The component of a vector in this direction. */
    public double component(double x, double y) {
        return Sum.of(x * cos, y * sin);
    }

    public double component(Direction other) {
        return component(other.cos, other.sin);
    }

    public boolean isParallelTo(Direction other) {
        return normal().component(other) == 0;
    }
}
