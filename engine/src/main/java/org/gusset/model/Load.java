package org.gusset.model;

import java.util.Objects;
import org.gusset.ModelException;
import org.gusset.internal.check.Require;

/** Something that acts on a structure. Distances are measured along a member from its first node. */
public sealed interface Load {

    /** The distance that stands for a member's far end, whatever its length. */
    double END = Double.POSITIVE_INFINITY;

    /** The axes in which a member's load is given. */
    enum Axes {
        /** Global x and y; a distributed load is per length of member. */
        GLOBAL,
        /** Along and across the member. */
        LOCAL,
        /** Global x and y; wy is per horizontal length and wx per vertical length. */
        PROJECTED
    }

    static Nodal onNode(String node, double fx, double fy) {
        return new Nodal(node, fx, fy, 0);
    }

    /** A force in global y. */
    static Point point(String member, double at, double fy) {
        return new Point(member, at, 0, fy, 0, Axes.GLOBAL);
    }

    /** A load in global y, per length, over the whole member. */
    static Distributed uniform(String member, double wy) {
        return new Distributed(member, Intensity.NONE, Intensity.uniform(wy), 0, END, Axes.GLOBAL);
    }

    /** A load that belongs to one member. */
    sealed interface OnMember extends Load {
        String member();
    }

    /** Forces and a couple on a node, in global axes. */
    record Nodal(String node, double fx, double fy, double mz) implements Load {
        public Nodal {
            Require.finite("fx", fx);
            Require.finite("fy", fy);
            Require.finite("mz", mz);
        }
    }

    /** Forces and a couple at one place on a member. */
    record Point(String member, double at, double fx, double fy, double mz, Axes axes) implements OnMember {
        public Point {
            Require.finite("fx", fx);
            Require.finite("fy", fy);
            Require.finite("mz", mz);
            if (axes == Axes.PROJECTED) {
                throw new ModelException("axes", "a point load has no projected length; use 'global' or 'local'");
            }
        }
    }

    record Distributed(String member, Intensity wx, Intensity wy, double from, double to, Axes axes)
            implements OnMember {
        public Distributed {
            if (!wx.isFinite() || !wy.isFinite()) {
                throw new ModelException(wx.isFinite() ? "wy" : "wx", "a distributed load must be finite");
            }
        }

        /** The same load over part of the member. */
        public Distributed between(double start, double end) {
            return new Distributed(member, wx, wy, start, end, axes);
        }
    }

    /** A movement of a support, along its own held or sprung axes. */
    record Settlement(String node, double dx, double dy, double drz) implements Load {
        public Settlement {
            Require.finite("dx", dx);
            Require.finite("dy", dy);
            Require.finite("drz", drz);
        }

        /** The movement along axis 0 (x), 1 (y) or 2 (rz). */
        public double along(int axis) {
            return Objects.checkIndex(axis, 3) == 0 ? dx : axis == 1 ? dy : drz;
        }
    }

    /**
     * A change of temperature.
     *
     * @param rise at the centroid
     * @param gradient top minus bottom, over the section's depth
     */
    record Temperature(String member, double rise, double gradient) implements OnMember {
        public Temperature {
            Require.finite("temperature", rise);
            Require.finite("gradient", gradient);
        }
    }

    /** A member made too long by {@code excess}. */
    record Misfit(String member, double excess) implements OnMember {
        public Misfit {
            Require.finite("misfit", excess);
        }
    }

    /** The weight of every frame and truss member, acting in −y. */
    record SelfWeight() implements Load {}
}
