package org.gusset.internal.hand.truss;

import java.util.List;
import java.util.Map;
import org.gusset.internal.hand.Direction;
import org.gusset.internal.hand.Unknown;

/**
 * A truss's Maxwell–Cremona diagram. Each space of Bow's notation is a point, and the line from one point to another is
 * the force that is crossed in going clockwise round a joint from the one space to the other.
 *
 * @param points by space, in units of force
 * @param moves the construction, which starts from the point at the origin
 * @param closing the members that the construction did not use, whose lines must come out parallel to them
 */
public record ForceDiagram(
        TrussWorking working,
        BowNotation spaces,
        List<LoadedBar.Force> points,
        int origin,
        List<Move> moves,
        List<Integer> closing) {

    /**
     * A force between two spaces: a known part, and an unknown multiple of each free direction.
     *
     * @param free the member's force, or the reactions that are not yet known
     */
    public record Line(int from, int to, LoadedBar.Force known, Map<Unknown, Direction> free) {
        /** The space across the line from the given one. */
        public int opposite(int space) {
            return space == from ? to : from;
        }
    }

    /** The load or the reaction between two outer spaces. */
    public LoadedBar.Force force(BowNotation.External external) {
        return points.get(external.after()).minus(points.get(external.before()));
    }

    /** How one point is found. */
    public sealed interface Move {
        int space();
    }

    /** A known external force is laid off from the point before. */
    public record LayOff(int space, Line line) implements Move {}

    /** Two lines of known direction are drawn through points found earlier. */
    public record Meet(int space, Line one, Line other) implements Move {}

    /** No two lines meet, so one member's force is found by a section, and laid off. */
    public record BySection(int space, Line line, Stage.Cut cut) implements Move {}
}
