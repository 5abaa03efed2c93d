package org.gusset.internal.stability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gusset.internal.text.Words;
import org.gusset.model.Model;
import org.gusset.model.Support;

/** A connected part of a structure, and whether its supports let it slide or turn as a whole. */
final class LoosePart {
    /** Reactions this close to parallel or concurrent are described so. The verdict itself is the rank's. */
    private static final double ALIGNED = 1e-8;

    /** The line along which a support pushes. */
    private record Line(int node, double cos, double sin) {}

    private final Model model;
    private final int[] nodes;
    private final List<Line> reactions = new ArrayList<>();
    private final boolean holdsRotation;

    /** A fixed support would act as a pin where every member is pinned. */
    private final boolean canBeFixed;

    private LoosePart(Linkage linkage, int[] nodes) {
        model = linkage.model();
        this.nodes = nodes;
        holdsRotation = Arrays.stream(nodes).anyMatch(node -> linkage.holds(node, 2));
        canBeFixed = Arrays.stream(nodes)
                .anyMatch(node -> linkage.rotates(node) && model.support(node).isPresent());
        for (int node : nodes) {
            if (linkage.holds(node, 0)) {
                Support support = model.support(node).orElseThrow();
                reactions.add(new Line(node, support.cos(), support.sin()));
            }
            if (linkage.holds(node, 1)) {
                Support support = model.support(node).orElseThrow();
                reactions.add(new Line(node, -support.sin(), support.cos()));
            }
        }
    }

    static LoosePart holding(Linkage linkage, int node) {
        Model model = linkage.model();
        DisjointSets parts = new DisjointSets(model.nodeCount());
        IntStream.range(0, model.memberCount())
                .filter(linkage::includes)
                .forEach(member -> parts.join(model.startNode(member), model.endNode(member)));
        return new LoosePart(
                linkage,
                IntStream.range(0, model.nodeCount())
                        .filter(other -> parts.find(other) == parts.find(node))
                        .toArray());
    }

    /** Absent if the supports would hold the part were it rigid. */
    Optional<Motion> motion() {
        String named = Words.list("node", nodes, model::nodeName) + (nodes.length == 1 ? " is" : " are");
        if (reactions.isEmpty()) {
            return Optional.of(moving(
                    1,
                    0,
                    0,
                    named + " free to slide in x and y" + (holdsRotation ? "" : " and to turn")
                            + ", with no supports to hold them: add a pin and a roller, or a fixed support"));
        }
        Line first = reactions.get(0);
        Line crossing = Collections.max(reactions, Comparator.comparingDouble(line -> Math.abs(sine(first, line))));
        if (Math.abs(sine(first, crossing)) <= ALIGNED) {
            String mend = reactions.size() > 1
                    ? ", as all the reactions are parallel: make one roller a pin"
                    : ", as one reaction cannot hold them: " + (canBeFixed ? "make the support fixed, or " : "")
                            + "add supports";
            return Optional.of(moving(
                    first.sin(),
                    -first.cos(),
                    0,
                    named + " free to slide " + Motion.direction(first.sin(), -first.cos()) + mend));
        }
        double along = offset(crossing, model.x(first.node()), model.y(first.node())) / sine(first, crossing);
        double x = model.x(first.node()) + along * first.cos();
        double y = model.y(first.node()) + along * first.sin();
        if (holdsRotation
                || nodes.length == 1
                || reactions.stream().anyMatch(line -> Math.abs(offset(line, x, y)) > ALIGNED * model.size())) {
            return Optional.empty();
        }
        return Optional.of(moving(
                y,
                -x,
                1,
                named + " free to turn about " + place(x, y)
                        + ", as all the reactions pass through it: add a support that acts off that point"
                        + (canBeFixed ? ", or make one fixed" : "")));
    }

    private static double sine(Line first, Line second) {
        return first.cos() * second.sin() - first.sin() * second.cos();
    }

    /** How far a point lies to the left of the line. */
    private double offset(Line line, double x, double y) {
        return line.cos() * (y - model.y(line.node())) - line.sin() * (x - model.x(line.node()));
    }

    private String place(double x, double y) {
        double rounding = ALIGNED * model.size();
        return Arrays.stream(nodes)
                .filter(node -> Math.hypot(model.x(node) - x, model.y(node) - y) <= rounding)
                .mapToObj(node -> "node " + model.nodeName(node))
                .findFirst()
                .orElseGet(() -> "the point (" + Words.number(Math.abs(x) <= rounding ? 0 : x, 6) + ", "
                        + Words.number(Math.abs(y) <= rounding ? 0 : y, 6) + ")");
    }

    /** The rigid motion that moves the origin by (ux, uy) and turns about it. */
    private Motion moving(double ux, double uy, double turn, String description) {
        double[] movement = new double[3 * model.nodeCount()];
        for (int node : nodes) {
            movement[3 * node] = ux - turn * model.y(node);
            movement[3 * node + 1] = uy + turn * model.x(node);
            movement[3 * node + 2] = turn;
        }
        return new Motion(model, movement, description);
    }
}
