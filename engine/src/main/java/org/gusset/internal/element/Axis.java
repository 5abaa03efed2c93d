package org.gusset.internal.element;

import org.gusset.model.Model;

/** A member's length and direction. */
public record Axis(double length, double cos, double sin) {

    public static Axis of(Model model, int member) {
        int start = model.startNode(member);
        int end = model.endNode(member);
        double length = model.length(member);
        return new Axis(length, (model.x(end) - model.x(start)) / length, (model.y(end) - model.y(start)) / length);
    }

    /** The part of a global vector that lies along the member. */
    public double along(double x, double y) {
        return x * cos + y * sin;
    }

    /** The part of a global vector that lies across the member. */
    public double across(double x, double y) {
        return y * cos - x * sin;
    }

    public double globalX(double along, double across) {
        return along * cos - across * sin;
    }

    public double globalY(double along, double across) {
        return along * sin + across * cos;
    }
}
