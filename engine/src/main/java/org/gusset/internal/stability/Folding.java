package org.gusset.internal.stability;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gusset.internal.element.Axis;
import org.gusset.internal.mesh.Mesh;
import org.gusset.internal.text.Words;
import org.gusset.result.Displacement;

/** Puts into words a mechanism in which elements turn against each other. */
final class Folding {
    /** Members whose rotations differ by less than this part of the largest turn as one. */
    private static final double SAME_TURN = 1e-7;

    private final Linkage linkage;
    private final Mesh mesh;
    private final Motion motion;
    /** The least and the greatest rotation of the elements at each node. */
    private final double[] leastTurn;

    private final double[] mostTurn;
    private double largestTurn;

    Folding(Linkage linkage, Motion motion) {
        this.linkage = linkage;
        this.motion = motion;
        mesh = linkage.mesh();
        leastTurn = new double[mesh.nodeCount()];
        mostTurn = new double[mesh.nodeCount()];
        Arrays.fill(leastTurn, Double.POSITIVE_INFINITY);
        Arrays.fill(mostTurn, Double.NEGATIVE_INFINITY);
        IntStream.range(0, mesh.elementCount()).filter(linkage::includes).forEach(this::measureTurn);
    }

    private void measureTurn(int element) {
        Displacement start = motion.displacement(mesh.startNode(element));
        Displacement end = motion.displacement(mesh.endNode(element));
        Axis axis = mesh.axis(element);
        double turn = axis.across(end.ux() - start.ux(), end.uy() - start.uy()) / axis.length();
        largestTurn = Math.max(largestTurn, Math.abs(turn));
        for (int node : new int[] {mesh.leader(mesh.startNode(element)), mesh.leader(mesh.endNode(element))}) {
            leastTurn[node] = Math.min(leastTurn[node], turn);
            mostTurn[node] = Math.max(mostTurn[node], turn);
        }
    }

    Motion described() {
        int farthest = motion.farthestNode();
        Displacement lead = motion.displacement(farthest);
        int[] others = nodes(node -> node != farthest && motion.travel(node) > Motion.STILL);
        String moves =
                "node " + mesh.model().nodeName(farthest) + " is free to move " + Motion.direction(lead.ux(), lead.uy())
                        + (others.length == 0 ? "" : ", taking " + named(others) + " with it");
        return motion.describedAs(moves + "; " + cause());
    }

    private String cause() {
        int[] folds = nodes(this::folds);
        int[] hinges = nodes(node -> folds(node) || pivots(node));
        if (hinges.length >= 3 && areInLine(hinges)) {
            return "the hinges at " + named(hinges)
                    + " are in a line: move one off the line, make one rigid, or add a support or a member across the line";
        }
        if (hinges.length == 1) {
            return "it swings about " + named(hinges) + ": make that joint rigid, or add a support or a second member";
        }
        boolean allPinned = Arrays.stream(hinges).noneMatch(linkage::rotates);
        int[] corners = folds.length >= 4 ? folds : hinges;
        String turning = "the members turn against each other at " + named(corners);
        if (!IntStream.range(0, mesh.elementCount()).allMatch(linkage::includes)) {
            return turning + ": keep a brace engaged with a misfit or a sideways load, or add one that works both ways";
        }
        return turning
                + (allPinned
                        ? ": brace that panel with a diagonal, or add a support"
                        : ": make one of those hinges rigid, or add a brace or a support");
    }

    private boolean folds(int node) {
        return mostTurn[node] - leastTurn[node] > SAME_TURN * largestTurn;
    }

    /** Whether elements turn on a support at the node. */
    private boolean pivots(int node) {
        return mesh.support(node).isPresent() && Math.max(mostTurn[node], -leastTurn[node]) > SAME_TURN * largestTurn;
    }

    private boolean areInLine(int[] nodes) {
        int origin = nodes[0];
        IntToDoubleFunction dx = node -> mesh.x(node) - mesh.x(origin);
        IntToDoubleFunction dy = node -> mesh.y(node) - mesh.y(origin);
        int far = Arrays.stream(nodes)
                .boxed()
                .max(Comparator.comparingDouble(node -> Math.hypot(dx.applyAsDouble(node), dy.applyAsDouble(node))))
                .orElseThrow();
        double x = dx.applyAsDouble(far);
        double y = dy.applyAsDouble(far);
        return Arrays.stream(nodes)
                .allMatch(node -> Math.abs(x * dy.applyAsDouble(node) - y * dx.applyAsDouble(node))
                        <= Motion.STILL * (x * x + y * y));
    }

    private int[] nodes(IntPredicate wanted) {
        return IntStream.range(0, mesh.model().nodeCount()).filter(wanted).toArray();
    }

    private String named(int[] nodes) {
        return Words.list("node", nodes, mesh.model()::nodeName);
    }
}
