package org.gusset.internal.stability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gusset.internal.mesh.Mesh;
import org.gusset.internal.text.Words;

/** A connected part of a structure, and whether its supports let it slide or turn as a whole. */
final class LoosePart {
    /** Reactions this close to parallel or concurrent are described so. The verdict itself is the rank's. */
    private static final double ALIGNED = 1e-8;

    private final Mesh mesh;
    private final int[] nodes;
    private final List<Linkage.Restraint> reactions = new ArrayList<>();
    private final boolean holdsRotation;

    /** A fixed support would act as a pin where every element is pinned. */
    private final boolean canBeFixed;

    private LoosePart(Linkage linkage, int[] nodes) {
        mesh = linkage.mesh();
        this.nodes = nodes;
        holdsRotation = Arrays.stream(nodes).anyMatch(linkage::holdsRotation);
        canBeFixed = Arrays.stream(nodes)
                .anyMatch(node -> linkage.rotates(node) && mesh.support(node).isPresent());
        linkage.restraints().stream()
                .filter(restraint -> Arrays.binarySearch(nodes, restraint.node()) >= 0)
                .forEach(reactions::add);
    }

    static LoosePart holding(Linkage linkage, int node) {
        Mesh mesh = linkage.mesh();
        DisjointSets parts = new DisjointSets(mesh.nodeCount());
        IntStream.range(0, mesh.elementCount())
                .filter(linkage::includes)
                .forEach(element -> parts.join(mesh.startNode(element), mesh.endNode(element)));
        mesh.joints().forEach(joint -> parts.join(joint.node(), joint.follower()));
        return new LoosePart(
                linkage,
                IntStream.range(0, mesh.nodeCount())
                        .filter(other -> parts.find(other) == parts.find(node))
                        .toArray());
    }

    /** Absent if the supports would hold the part were it rigid. */
    Optional<Motion> motion() {
        int[] own = Arrays.stream(nodes).filter(node -> !mesh.isGenerated(node)).toArray();
        String named = Words.list("node", own, mesh.model()::nodeName) + (own.length == 1 ? " is" : " are");
        if (reactions.isEmpty()) {
            return Optional.of(moving(
                    1,
                    0,
                    0,
                    named + " free to slide in x and y" + (holdsRotation ? "" : " and to turn")
                            + ", with no supports to hold them: add a pin and a roller, or a fixed support"));
        }
        Linkage.Restraint first = reactions.get(0);
        Linkage.Restraint crossing =
                Collections.max(reactions, Comparator.comparingDouble(line -> Math.abs(sine(first, line))));
        if (Math.abs(sine(first, crossing)) <= ALIGNED) {
            String remedy =
                    mesh.beddedElements().anyMatch(element -> Arrays.binarySearch(nodes, mesh.startNode(element)) >= 0)
                            ? ", as a foundation does not act along its member: hold one node in that direction"
                            : reactions.size() > 1
                                    ? ", as all the reactions are parallel: make one roller a pin"
                                    : ", as one reaction cannot hold them: "
                                            + (canBeFixed ? "make the support fixed, or " : "") + "add supports";
            return Optional.of(moving(
                    first.sin(),
                    -first.cos(),
                    0,
                    named + " free to slide " + Motion.direction(first.sin(), -first.cos()) + remedy));
        }
        double along = offset(crossing, mesh.x(first.node()), mesh.y(first.node())) / sine(first, crossing);
        double x = mesh.x(first.node()) + along * first.cos();
        double y = mesh.y(first.node()) + along * first.sin();
        if (holdsRotation
                || nodes.length == 1
                || reactions.stream()
                        .anyMatch(line -> Math.abs(offset(line, x, y))
                                > ALIGNED * mesh.model().size())) {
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

    private static double sine(Linkage.Restraint first, Linkage.Restraint second) {
        return first.cos() * second.sin() - first.sin() * second.cos();
    }

    /** How far a point lies to the left of the line. */
    private double offset(Linkage.Restraint line, double x, double y) {
        return line.cos() * (y - mesh.y(line.node())) - line.sin() * (x - mesh.x(line.node()));
    }

    private String place(double x, double y) {
        double rounding = ALIGNED * mesh.model().size();
        return Arrays.stream(nodes)
                .filter(node -> !mesh.isGenerated(node) && Math.hypot(mesh.x(node) - x, mesh.y(node) - y) <= rounding)
                .mapToObj(node -> "node " + mesh.model().nodeName(node))
                .findFirst()
                .orElseGet(() -> "the point (" + Words.number(Math.abs(x) <= rounding ? 0 : x, 6) + ", "
                        + Words.number(Math.abs(y) <= rounding ? 0 : y, 6) + ")");
    }

    /** The rigid motion that moves the origin by (ux, uy) and turns about it. */
    private Motion moving(double ux, double uy, double turn, String description) {
        double[] movement = new double[3 * mesh.nodeCount()];
        for (int node : nodes) {
            movement[3 * node] = ux - turn * mesh.y(node);
            movement[3 * node + 1] = uy + turn * mesh.x(node);
            movement[3 * node + 2] = turn;
        }
        return new Motion(mesh, movement, description);
    }
}
