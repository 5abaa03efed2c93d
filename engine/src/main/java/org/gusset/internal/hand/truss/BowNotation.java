package org.gusset.internal.hand.truss;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.gusset.internal.hand.NotApplicable;
import org.gusset.internal.hand.SplitModel;
import org.jspecify.annotations.Nullable;

/**
 * The spaces into which a truss's members and its external forces divide the paper. The outer spaces come first,
 * clockwise from the one after the leftmost support; the panels follow, from left to right.
 */
public final class BowNotation {
    /**
     * The gap between two members at a joint, on the outside of the truss.
     *
     * @param from the angle in radians at which it starts
     * @param sweep how far it runs counter-clockwise from there
     */
    public record Corner(int node, double from, double sweep) {
        /** A line nearer than this to a member, in radians, would be taken for it. */
        private static final double CLEARANCE = 0.3;

        /** The angle within the corner at which to draw a force: pushing if there is room, or pulling, or else in the middle. */
        public double turnFor(LoadedBar.Force force) {
            return DoubleStream.of(-1, 1)
                    .map(sign -> positive(Math.atan2(sign * force.y(), sign * force.x()) - from))
                    .filter(turn -> !force.isZero() && turn > CLEARANCE && turn < sweep - CLEARANCE)
                    .findFirst()
                    .orElse(sweep / 2);
        }
    }

    /** The whole load on a joint or the whole reaction there, which lies clockwise after one space and before another. */
    public record External(Corner corner, boolean isReaction, int before, int after) {}

    private static final int LETTERS = 26;

    private final SplitModel model;
    private final PlaneFaces faces;
    private final List<External> externals = new ArrayList<>();
    private final int[] spaceLeftOf;
    private final List<List<Integer>> panels = new ArrayList<>();
    private final int outerSpaces;

    /**
     * Letters the spaces.
     *
     * @param reactions the reaction at each support that may have one; zero where it is not yet known
     * @throws NotApplicable if members cross, or a force acts on a joint inside the truss
     */
    BowNotation(Truss truss, Map<Integer, LoadedBar.Force> reactions) {
        model = truss.model();
        faces = new PlaneFaces(truss);
        spaceLeftOf = new int[2 * model.memberCount()];
        List<Integer> outline = new ArrayList<>(faces.outline());
        Map<Integer, Integer> widest = new HashMap<>();
        outline.forEach(side -> widest.merge(
                faces.tail(side),
                side,
                (one, other) -> corner(other).sweep() > corner(one).sweep() ? other : one));
        truss.joints().filter(node -> !widest.containsKey(node)).forEach(node -> {
            if (reactions.containsKey(node) || !truss.load(node).isZero()) {
                throw new NotApplicable("joint " + model.nodeName(node)
                        + " is inside the truss, and Bow's notation has no space for the "
                        + (reactions.containsKey(node) ? "reaction" : "load") + " on it");
            }
        });
        reactions.keySet().stream()
                .min(Comparator.comparingDouble(model::x).thenComparingDouble(model::y))
                .ifPresent(first -> Collections.rotate(outline, -outline.indexOf(widest.get(first))));

        int forces = reactions.size()
                + (int) truss.joints()
                        .filter(node -> !truss.load(node).isZero())
                        .count();
        outerSpaces = Math.max(1, forces);
        int space = outerSpaces - 1;
        for (int side : outline) {
            int node = faces.tail(side);
            if (Objects.equals(widest.get(node), side)) {
                for (boolean isReaction : clockwise(corner(side), truss.load(node), reactions.get(node))) {
                    externals.add(new External(corner(side), isReaction, space, (space + 1) % outerSpaces));
                    space = (space + 1) % outerSpaces;
                }
            }
            spaceLeftOf[side] = space;
        }
        for (List<Integer> panel : faces.panels()) {
            panel.forEach(side -> spaceLeftOf[side] = spaceCount());
            panels.add(panel.stream().map(faces::tail).toList());
        }
    }

    /** The forces at a corner in the order in which they are passed: true for the reaction, false for the load. */
    private static List<Boolean> clockwise(Corner corner, LoadedBar.Force load, LoadedBar.@Nullable Force reaction) {
        if (reaction == null || load.isZero()) {
            return reaction != null ? List.of(true) : load.isZero() ? List.of() : List.of(false);
        }
        return corner.turnFor(reaction) >= corner.turnFor(load) ? List.of(true, false) : List.of(false, true);
    }

    private Corner corner(int side) {
        double from = faces.angle(side);
        double sweep = positive(faces.angle(faces.nextCounterClockwise(side)) - from);
        return new Corner(faces.tail(side), from, sweep == 0 ? 2 * Math.PI : sweep);
    }

    private static double positive(double angle) {
        return angle - 2 * Math.PI * Math.floor(angle / (2 * Math.PI));
    }

    public int spaceCount() {
        return outerSpaces + panels.size();
    }

    public int outerSpaces() {
        return outerSpaces;
    }

    /** a, b, … z, aa, ab, … outside the truss, and 1, 2, … inside it. */
    public String name(int space) {
        if (space >= outerSpaces) {
            return String.valueOf(space - outerSpaces + 1);
        }
        return (space < LETTERS ? "" : name(space / LETTERS - 1)) + (char) ('a' + space % LETTERS);
    }

    /** In clockwise order round the truss. */
    public List<External> externals() {
        return Collections.unmodifiableList(externals);
    }

    /** The space on the left of a member, looking from its first node. */
    public int leftOf(int member) {
        return spaceLeftOf[2 * member];
    }

    public int rightOf(int member) {
        return spaceLeftOf[2 * member + 1];
    }

    /** The joints round a panel, counter-clockwise. */
    public List<Integer> jointsRound(int panel) {
        return panels.get(panel - outerSpaces);
    }
}
