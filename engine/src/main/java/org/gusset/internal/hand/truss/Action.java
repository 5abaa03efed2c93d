package org.gusset.internal.hand.truss;

import org.gusset.internal.hand.Basis;
import org.gusset.internal.hand.Direction;
import org.gusset.internal.hand.Sum;
import org.gusset.internal.hand.Term;

/** A force on a free body: a load, a reaction, or the pull of a member that has been cut. */
record Action(double x, double y, Direction direction, Term size) {
    /** A line that passes this near a point, relative to the truss's size, misses it only by rounding. */
    private static final double THROUGH = 1e-11;

    /** The counter-clockwise moment of a unit force about a point. */
    double arm(Basis.Moments centre, double trussSize) {
        double dx = x - centre.x();
        double dy = y - centre.y();
        double arm = dx * direction.sin() - dy * direction.cos();
        return Math.abs(arm) <= THROUGH * trussSize ? 0 : arm;
    }

    /** Where the line meets another, to which it is not parallel. */
    Basis.Moments meeting(Action other) {
        Direction across = other.direction.normal();
        double distance = across.component(other.x - x, other.y - y) / across.component(direction);
        return new Basis.Moments(
                Sum.of(x, distance * direction.cos()), Sum.of(y, distance * direction.sin()), Basis.NO_NODE);
    }
}
