package org.gusset.model;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.gusset.ModelException;
import org.gusset.internal.check.Require;

/**
 * How a node is held: a stiffness along each of the support's own axes, from {@link #FREE} to {@link #HELD}.
 *
 * @param angle how far the support's axes are turned from the global ones, counter-clockwise in radians
 * @param stop present if the support can push in only one sense along one of its axes
 */
public record Support(double x, double y, double rz, double angle, Optional<Stop> stop) {

    /** A sense along the support's own axes. */
    public enum Sense {
        UP,
        DOWN,
        LEFT,
        RIGHT;

        /** 0 for x, 1 for y. */
        public int axis() {
            return this == UP || this == DOWN ? 1 : 0;
        }

        /** 1 along the axis, −1 against it. */
        public int sign() {
            return this == UP || this == RIGHT ? 1 : -1;
        }
    }

    /**
     * The one sense in which a support can push.
     *
     * @param gap how far the node moves before it touches
     */
    public record Stop(Sense sense, double gap) {
        public Stop {
            Require.that(
                    Require.finite("gap", gap) >= 0,
                    "gap",
                    "a gap cannot be negative; to preload a support, give it a settlement");
        }
    }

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
        if (stop.isPresent() && (stop.get().sense().axis() == 0 ? x : y) == FREE) {
            String axis = stop.get().sense().axis() == 0 ? "x" : "y";
            throw new ModelException(
                    "only",
                    "the support is free in " + axis + ", so it cannot push "
                            + stop.get().sense().name().toLowerCase(Locale.ROOT) + "; hold it in " + axis
                            + ", or choose a sense that it holds");
        }
    }

    /** A support that acts in both senses. */
    public Support(double x, double y, double rz, double angle) {
        this(x, y, rz, angle, Optional.empty());
    }

    /** The same support, pushing in one sense alone on that axis, once the node has moved by the gap. */
    public Support only(Sense sense, double gap) {
        return new Support(x, y, rz, angle, Optional.of(new Stop(sense, gap)));
    }

    public Support turned(double radians) {
        return new Support(x, y, rz, angle + radians, stop);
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
