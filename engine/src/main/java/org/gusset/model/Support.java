package org.gusset.model;

import java.util.Objects;
import org.gusset.internal.check.Require;

/**
 * How a node is held: a stiffness along each of the support's own axes, from {@link #FREE} to {@link #HELD}.
 *
 * @param angle how far the support's axes are turned from the global ones, counter-clockwise in radians
 */
public record Support(double x, double y, double rz, double angle) {
    public static final double FREE = 0;
    public static final double HELD = Double.POSITIVE_INFINITY;

    public static final Support PIN = new Support(HELD, HELD, FREE, 0);
    public static final Support FIXED = new Support(HELD, HELD, HELD, 0);
    /** Rolls along x. */
    public static final Support ROLLER = new Support(FREE, HELD, FREE, 0);
    /** Rolls along y. */
    public static final Support ROLLER_Y = new Support(HELD, FREE, FREE, 0);
    /** Slides along x without turning. */
    public static final Support GUIDED = new Support(FREE, HELD, HELD, 0);
    /** Slides along y without turning. */
    public static final Support GUIDED_Y = new Support(HELD, FREE, HELD, 0);

    /** How close to a quarter turn, relative to it, an angle in radians comes when it means exactly that. */
    private static final double QUARTER_TURN_ROUNDING = 1e-15;

    public Support {
        Require.that(x >= 0, "x", "a stiffness cannot be negative");
        Require.that(y >= 0, "y", "a stiffness cannot be negative");
        Require.that(rz >= 0, "rz", "a stiffness cannot be negative");
        Require.finite("angle", angle);
    }

    public Support turned(double radians) {
        return new Support(x, y, rz, angle + radians);
    }

    /** The stiffness along axis 0 (x), 1 (y) or 2 (rz). */
    public double stiffness(int axis) {
        return Objects.checkIndex(axis, 3) == 0 ? x : axis == 1 ? y : rz;
    }

    /** The cosine of the angle, exactly zero at a quarter turn. */
    public double cos() {
        return exactAtQuarterTurns(Math.cos(angle));
    }

    /** The sine of the angle, exactly zero at a half turn. */
    public double sin() {
        return exactAtQuarterTurns(Math.sin(angle));
    }

    private double exactAtQuarterTurns(double component) {
        return Math.abs(component) <= QUARTER_TURN_ROUNDING * Math.abs(angle) ? 0 : component;
    }
}
