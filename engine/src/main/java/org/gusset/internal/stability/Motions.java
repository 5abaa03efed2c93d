package org.gusset.internal.stability;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gusset.internal.element.Axis;
import org.gusset.internal.mesh.Joint;
import org.gusset.internal.mesh.Mesh;

/** The motions that deform no link: the null space of the constraints between a linkage's bodies and loose joints. */
final class Motions {
    /** Hinges this close to a line, as an angle, are in line. An arch that rises 1e-9 of its span still stands. */
    private static final double IN_LINE = 1e-10;
    /** Far from the origin, rounding bends a line by this much of a coordinate. */
    private static final double COORDINATE_ROUNDING = 1e-14;

    /** One scalar constraint: the two parts' dofs, weighted, sum to zero. */
    private record Constraint(int first, double[] onFirst, int second, double[] onSecond) {}

    private final Linkage linkage;
    private final Mesh mesh;
    private final RigidBodyDofs bodies;
    private final List<Constraint> constraints = new ArrayList<>();
    private final double[] tolerance;
    private final int[] firstColumn;
    private final NullSpace nullSpace;

    Motions(Linkage linkage) {
        this.linkage = linkage;
        mesh = linkage.mesh();
        bodies = new RigidBodyDofs(linkage);
        tolerance = new double[bodies.count()];
        firstColumn = new int[bodies.count()];
        for (int element = 0; element < mesh.elementCount(); element++) {
            if (linkage.includes(element) && bodies.of(mesh.startNode(element)) != bodies.of(mesh.endNode(element))) {
                constrainByElement(element);
            }
        }
        mesh.joints().forEach(this::constrainByJoint);
        for (Linkage.Restraint restraint : linkage.restraints()) {
            if (bodies.of(restraint.node()) != RigidBodyDofs.NONE) {
                constrain(
                        bodies.of(restraint.node()),
                        RigidBodyDofs.NONE,
                        restraint.node(),
                        restraint.cos(),
                        restraint.sin());
            }
        }
        mesh.model()
                .supportedNodes()
                .filter(linkage::holdsRotation)
                .forEach(node -> constraints.add(
                        new Constraint(bodies.of(node), new double[] {0, 0, 1}, RigidBodyDofs.NONE, new double[0])));
        nullSpace = factor();
    }

    int count() {
        return nullSpace.dimension();
    }

    /** One of the motions, as ux, uy and rz for each node. */
    double[] example() {
        double[] dofs = nullSpace.example();
        double[] motion = new double[3 * mesh.nodeCount()];
        for (int node = 0; node < mesh.nodeCount(); node++) {
            int part = bodies.of(node);
            double[] alongX = bodies.movement(part, mesh.x(node), mesh.y(node), 1, 0);
            double[] alongY = bodies.movement(part, mesh.x(node), mesh.y(node), 0, 1);
            for (int i = 0; i < alongX.length; i++) {
                motion[3 * node] += alongX[i] * dofs[firstColumn[part] + i];
                motion[3 * node + 1] += alongY[i] * dofs[firstColumn[part] + i];
            }
            if (linkage.rotates(node)) {
                motion[3 * node + 2] = dofs[firstColumn[part] + 2] / bodies.radius(part);
            }
        }
        return motion;
    }

    private void constrainByElement(int element) {
        int start = mesh.startNode(element);
        int end = mesh.endNode(element);
        if (linkage.isWelded(element, start) || linkage.isWelded(element, end)) {
            // The element is part of one body, and its hinge pins that body to the other.
            int hinge = linkage.isWelded(element, start) ? end : start;
            constrain(bodies.of(start), bodies.of(end), hinge, 1, 0);
            constrain(bodies.of(start), bodies.of(end), hinge, 0, 1);
        } else {
            constrainByBar(start, end, mesh.axis(element));
        }
    }

    private void constrainByBar(int start, int end, Axis bar) {
        int first = bodies.of(start);
        int second = bodies.of(end);
        add(
                new Constraint(
                        first,
                        bodies.movement(first, mesh.x(start), mesh.y(start), bar.cos(), bar.sin()),
                        second,
                        bodies.movement(second, mesh.x(end), mesh.y(end), -bar.cos(), -bar.sin())),
                start,
                bar.length());
    }

    private void constrainByJoint(Joint joint) {
        int first = bodies.of(joint.node());
        int second = bodies.of(joint.follower());
        if (first == second) {
            return;
        }
        if (!joint.slidesAlong()) {
            constrain(
                    first,
                    second,
                    joint.node(),
                    joint.axis().cos(),
                    joint.axis().sin());
        }
        if (!joint.slidesAcross()) {
            constrain(
                    first,
                    second,
                    joint.node(),
                    -joint.axis().sin(),
                    joint.axis().cos());
        }
        if (linkage.passesMoment(joint)) {
            double radius = Math.min(bodies.radius(first), bodies.radius(second));
            constraints.add(
                    new Constraint(first, new double[] {0, 0, radius / bodies.radius(first)}, second, new double[] {
                        0, 0, -radius / bodies.radius(second)
                    }));
        }
    }

    /** Makes two parts move alike, at one node and in one direction. */
    private void constrain(int first, int second, int node, double cos, double sin) {
        double x = mesh.x(node);
        double y = mesh.y(node);
        add(
                new Constraint(
                        first,
                        bodies.movement(first, x, y, cos, sin),
                        second,
                        bodies.movement(second, x, y, -cos, -sin)),
                node,
                Double.POSITIVE_INFINITY);
    }

    private void add(Constraint constraint, int node, double barLength) {
        constraints.add(constraint);
        double lever =
                Math.min(barLength, Math.min(bodies.radius(constraint.first()), bodies.radius(constraint.second())));
        double blur = COORDINATE_ROUNDING * Math.max(Math.abs(mesh.x(node)), Math.abs(mesh.y(node))) / lever;
        for (int part : new int[] {constraint.first(), constraint.second()}) {
            if (part != RigidBodyDofs.NONE) {
                tolerance[part] = Math.max(tolerance[part], blur);
            }
        }
    }

    private NullSpace factor() {
        List<Constraint> joining = constraints.stream()
                .filter(constraint ->
                        constraint.first() != RigidBodyDofs.NONE && constraint.second() != RigidBodyDofs.NONE)
                .toList();
        int[] order = bodies.eliminationOrder(
                joining.stream().mapToInt(Constraint::first).toArray(),
                joining.stream().mapToInt(Constraint::second).toArray());
        int[] groupStart = new int[order.length + 1];
        double[] groupTolerance = new double[order.length];
        for (int i = 0; i < order.length; i++) {
            firstColumn[order[i]] = groupStart[i];
            groupStart[i + 1] = groupStart[i] + bodies.dofs(order[i]);
            groupTolerance[i] = IN_LINE + tolerance[order[i]];
        }
        return new NullSpace(constraints.stream().map(this::row).toList(), groupStart, groupTolerance);
    }

    private SparseQr.Row row(Constraint constraint) {
        int[] first = columns(constraint.first());
        int[] second = columns(constraint.second());
        boolean ascending = first.length == 0 || second.length == 0 || first[0] < second[0];
        return ascending
                ? SparseQr.Row.joining(first, constraint.onFirst(), second, constraint.onSecond())
                : SparseQr.Row.joining(second, constraint.onSecond(), first, constraint.onFirst());
    }

    private int[] columns(int part) {
        return part == RigidBodyDofs.NONE
                ? new int[0]
                : IntStream.range(firstColumn[part], firstColumn[part] + bodies.dofs(part))
                        .toArray();
    }
}
