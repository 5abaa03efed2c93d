package org.gusset.internal.hand.truss;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gusset.internal.hand.Direction;
import org.gusset.internal.hand.NotApplicable;
import org.gusset.internal.hand.SplitModel;
import org.gusset.internal.hand.Sum;

/**
 * The faces of a truss as a plane graph. Each member has two sides: 2m runs from its first node and 2m + 1 from its
 * second, and each has its face on its left. A face is traced by taking at each joint the next member clockwise, which
 * goes counter-clockwise round a panel and clockwise round the whole truss.
 */
final class PlaneFaces {
    private final SplitModel model;

    /** For each node, the sides that leave it, in counter-clockwise order. */
    private final Map<Integer, List<Integer>> leaving;

    private final List<List<Integer>> faces = new ArrayList<>();

    /**
     * Traces the faces.
     *
     * @throws NotApplicable if members cross, or the truss is in several pieces
     */
    PlaneFaces(Truss truss) {
        model = truss.model();
        for (int member = 0; member < model.memberCount(); member++) {
            for (int other = 0; other < member; other++) {
                if (cross(other, member)) {
                    throw new NotApplicable("members " + model.memberName(other) + " and " + model.memberName(member)
                            + " cross, so the truss has no spaces for Bow's notation");
                }
            }
        }
        if (new TrussPieces(truss).without(List.of()).size() > 1) {
            throw new NotApplicable("the model is several separate trusses, and a force diagram is drawn for one");
        }
        leaving = IntStream.range(0, 2 * model.memberCount())
                .boxed()
                .sorted(Comparator.comparingDouble(this::angle))
                .collect(Collectors.groupingBy(this::tail));
        BitSet traced = new BitSet();
        for (int first = 0; first < 2 * model.memberCount(); first = traced.nextClearBit(first)) {
            List<Integer> face = new ArrayList<>();
            for (int side = first; !traced.get(side); side = neighbour(side ^ 1, -1)) {
                traced.set(side);
                face.add(side);
            }
            faces.add(face);
        }
        faces.sort(Comparator.comparingDouble(this::area));
    }

    /** The sides round the outside, whose face alone has no positive area. */
    List<Integer> outline() {
        return faces.get(0);
    }

    /** The other faces, from left to right. */
    List<List<Integer>> panels() {
        return faces.stream()
                .skip(1)
                .sorted(Comparator.comparingDouble((List<Integer> face) -> mean(face, model::x))
                        .thenComparingDouble(face -> mean(face, model::y)))
                .toList();
    }

    int tail(int side) {
        return side % 2 == 0 ? model.startNode(side / 2) : model.endNode(side / 2);
    }

    double angle(int side) {
        Direction direction = Direction.between(model, tail(side), tail(side ^ 1));
        return Math.atan2(direction.sin(), direction.cos());
    }

    int nextCounterClockwise(int side) {
        return neighbour(side, 1);
    }

    private int neighbour(int side, int step) {
        List<Integer> sides = Objects.requireNonNull(leaving.get(tail(side)));
        return sides.get(Math.floorMod(sides.indexOf(side) + step, sides.size()));
    }

    private double area(List<Integer> face) {
        return face.stream()
                        .mapToDouble(side -> turn(tail(face.get(0)), tail(side), tail(side ^ 1)))
                        .sum()
                / 2;
    }

    private double mean(List<Integer> face, IntToDoubleFunction coordinate) {
        return face.stream()
                .mapToInt(this::tail)
                .mapToDouble(coordinate)
                .average()
                .orElseThrow();
    }

    /** Whether two members meet anywhere but at a joint of both. */
    private boolean cross(int one, int other) {
        return (straddles(one, other) && straddles(other, one))
                || passesOverAnEnd(one, other)
                || passesOverAnEnd(other, one);
    }

    private boolean straddles(int member, int line) {
        int start = model.startNode(line);
        int end = model.endNode(line);
        return turn(start, end, model.startNode(member)) * turn(start, end, model.endNode(member)) < 0;
    }

    private boolean passesOverAnEnd(int member, int other) {
        int start = model.startNode(member);
        int end = model.endNode(member);
        return IntStream.of(model.startNode(other), model.endNode(other))
                .filter(node -> node != start && node != end && turn(start, end, node) == 0)
                .anyMatch(node -> (model.x(node) - model.x(start)) * (model.x(node) - model.x(end))
                                + (model.y(node) - model.y(start)) * (model.y(node) - model.y(end))
                        <= 0);
    }

    /** Twice the area of a triangle of nodes, positive if they go counter-clockwise. */
    private double turn(int a, int b, int c) {
        return Sum.beside(
                model.size() * model.size(),
                (model.x(b) - model.x(a)) * (model.y(c) - model.y(a))
                        - (model.y(b) - model.y(a)) * (model.x(c) - model.x(a)));
    }
}
