package org.gusset.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gusset.ModelException;
import org.gusset.internal.check.Require;
import org.gusset.internal.polynomial.Places;
import org.gusset.internal.text.Words;

/** The nodes that members run through, and the moves that put them exactly on those members' lines. */
final class InnerNodes {

    /** How far off the line an inner node may be typed, relative to the member's length. */
    private static final double FARTHEST_OFF = 1e-3;

    /** The part of a coordinate by which rounding leaves a node off a line. */
    private static final double ROUNDING = 1e-15;

    /** Lines that meet at a smaller sine than this have no well-defined crossing. */
    private static final double PARALLEL = 1e-3;

    private static final int MOST_SWEEPS = 200;

    private final Layout layout;
    private final Map<Integer, List<Integer>> ofMember = new HashMap<>();
    private final Map<Integer, List<Integer>> membersThrough = new LinkedHashMap<>();
    private final Map<Integer, Set<Integer>> pivots = new HashMap<>();
    private boolean straight = true;

    InnerNodes(Layout layout) {
        this.layout = layout;
    }

    List<Integer> of(int member) {
        return ofMember.isEmpty() ? List.of() : ofMember.getOrDefault(member, List.of());
    }

    boolean isPivot(int member, int node) {
        return pivots.getOrDefault(member, Set.of()).contains(node);
    }

    /** Checks that nodes lie in order along the line from start to end. */
    void check(String member, int start, int end, List<Integer> nodes) {
        double length = layout.distance(start, end);
        double reached = 0;
        for (int node : nodes) {
            String name = "node '" + layout.nodeNames.get(node) + "'";
            double off = Math.abs(across(start, end, node));
            Require.that(
                    off <= FARTHEST_OFF * length * (1 + 1e-9),
                    "nodes",
                    name + " is " + Words.number(off, 4) + " off the line of member '" + member
                            + "', which is straight; move the node, or use one member for each straight part");
            double along = along(start, end, node);
            double apart = 4 * Places.SAME_PLACE * length;
            Require.that(
                    along > reached + apart && along < length - apart,
                    "nodes",
                    name + " is out of order on member '" + member
                            + "'; list the nodes as they lie along it, each once");
            reached = along;
        }
    }

    void add(int member, List<Integer> nodes) {
        ofMember.put(member, List.copyOf(nodes));
        nodes.forEach(node ->
                membersThrough.computeIfAbsent(node, key -> new ArrayList<>()).add(member));
        straight = false;
    }

    void addPivot(int member, int node) {
        pivots.computeIfAbsent(member, key -> new HashSet<>()).add(node);
    }

    /** Moves every inner node onto its lines. It may be the end of another such member, so this is repeated. */
    void straighten() {
        for (int sweep = 0; !straight && sweep < MOST_SWEEPS; sweep++) {
            straight = true;
            membersThrough.forEach((node, members) -> {
                if (!members.stream().allMatch(member -> liesOn(member, node, ROUNDING))) {
                    moveOnto(node, members);
                    straight = false;
                }
            });
        }
        straight = true;
    }

    /** The nodes that no move could put on all their lines. */
    List<ModelException.Problem> problems() {
        List<ModelException.Problem> problems = new ArrayList<>();
        membersThrough.forEach(
                (node, members) -> members.stream()
                        .filter(member -> !liesOn(member, node, 1000 * ROUNDING))
                        .limit(1)
                        .forEach(
                                member -> problems.add(
                                        new ModelException.Problem(
                                                ModelException.Part.MEMBER,
                                                member,
                                                "nodes",
                                                Words.list(
                                                                "member",
                                                                members.stream()
                                                                        .mapToInt(Integer::intValue)
                                                                        .toArray(),
                                                                layout.memberNames::get)
                                                        + " run through node '" + layout.nodeNames.get(node)
                                                        + "' but do not cross at one point there; correct their ends, or split one at the node"))));
        return problems;
    }

    /** Square onto the first line, and then along it to where the line at the greatest angle crosses. */
    private void moveOnto(int node, List<Integer> members) {
        int first = members.get(0);
        double off = across(first, node);
        move(node, off * sin(first), -off * cos(first));
        int second = Collections.max(members, Comparator.comparingDouble(other -> Math.abs(sine(first, other))));
        if (Math.abs(sine(first, second)) > PARALLEL) {
            double slide = across(second, node) / sine(first, second);
            if (Math.abs(slide) <= 10 * FARTHEST_OFF * layout.length(first)) {
                move(node, slide * cos(first), slide * sin(first));
            }
        }
    }

    private void move(int node, double dx, double dy) {
        layout.coordinates[2 * node] += dx;
        layout.coordinates[2 * node + 1] += dy;
    }

    private boolean liesOn(int member, int node, double rounding) {
        double reach = Math.max(layout.reach(layout.ends[2 * member]), layout.reach(layout.ends[2 * member + 1]));
        return Math.abs(across(member, node)) <= rounding * reach;
    }

    private double sine(int first, int second) {
        return cos(first) * sin(second) - sin(first) * cos(second);
    }

    private double cos(int member) {
        return run(layout.ends[2 * member], layout.ends[2 * member + 1], 0) / layout.length(member);
    }

    private double sin(int member) {
        return run(layout.ends[2 * member], layout.ends[2 * member + 1], 1) / layout.length(member);
    }

    private double across(int member, int node) {
        return across(layout.ends[2 * member], layout.ends[2 * member + 1], node);
    }

    /** How far the node is to the left of the line from start to end. */
    private double across(int start, int end, int node) {
        return (run(start, end, 0) * run(start, node, 1) - run(start, end, 1) * run(start, node, 0))
                / layout.distance(start, end);
    }

    private double along(int start, int end, int node) {
        return (run(start, end, 0) * run(start, node, 0) + run(start, end, 1) * run(start, node, 1))
                / layout.distance(start, end);
    }

    private double run(int from, int to, int axis) {
        return layout.coordinates[2 * to + axis] - layout.coordinates[2 * from + axis];
    }
}
