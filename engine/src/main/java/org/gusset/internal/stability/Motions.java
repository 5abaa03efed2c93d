package org.gusset.internal.stability;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gusset.internal.member.Axis;
import org.gusset.model.Model;
import org.gusset.model.Support;

/** The motions that deform no link: the null space of the constraints between a linkage's bodies and loose joints. */
final class Motions {
    /** Hinges this close to a line, as an angle, are in line. An arch that rises 1e-9 of its span still stands. */
    private static final double IN_LINE = 1e-10;
    /** Far from the origin, rounding bends a line by this much of a coordinate. */
    private static final double COORDINATE_ROUNDING = 1e-14;

    /** One scalar constraint: the two movers' freedoms, weighted, sum to zero. */
    private record Constraint(int first, double[] onFirst, int second, double[] onSecond) {}

    private final Linkage linkage;
    private final Model model;
    private final Movers movers;
    private final List<Constraint> constraints = new ArrayList<>();
    private final double[] tolerance;
    private final int[] firstColumn;
    private final NullSpace nullSpace;

    Motions(Linkage linkage) {
        this.linkage = linkage;
        model = linkage.model();
        movers = new Movers(linkage);
        tolerance = new double[movers.count()];
        firstColumn = new int[movers.count()];
        for (int member = 0; member < model.memberCount(); member++) {
            if (linkage.includes(member) && movers.of(model.startNode(member)) != movers.of(model.endNode(member))) {
                constrainByMember(member);
            }
        }
        model.supportedNodes().filter(node -> movers.of(node) != Movers.NONE).forEach(this::constrainBySupport);
        nullSpace = factor();
    }

    int count() {
        return nullSpace.dimension();
    }

    /** One of the motions, as ux, uy and rz for each node. */
    double[] example() {
        double[] freedoms = nullSpace.example();
        double[] motion = new double[3 * model.nodeCount()];
        for (int node = 0; node < model.nodeCount(); node++) {
            int mover = movers.of(node);
            double[] alongX = movers.movement(mover, model.x(node), model.y(node), 1, 0);
            double[] alongY = movers.movement(mover, model.x(node), model.y(node), 0, 1);
            for (int i = 0; i < alongX.length; i++) {
                motion[3 * node] += alongX[i] * freedoms[firstColumn[mover] + i];
                motion[3 * node + 1] += alongY[i] * freedoms[firstColumn[mover] + i];
            }
            if (linkage.rotates(node)) {
                motion[3 * node + 2] = freedoms[firstColumn[mover] + 2] / movers.radius(mover);
            }
        }
        return motion;
    }

    private void constrainByMember(int member) {
        int start = model.startNode(member);
        int end = model.endNode(member);
        if (linkage.isWelded(member, start) || linkage.isWelded(member, end)) {
            // The member is part of one body, and its hinge pins that body to the other.
            int hinge = linkage.isWelded(member, start) ? end : start;
            constrain(movers.of(start), movers.of(end), hinge, 1, 0);
            constrain(movers.of(start), movers.of(end), hinge, 0, 1);
        } else {
            constrainByBar(start, end, Axis.of(model, member));
        }
    }

    private void constrainByBar(int start, int end, Axis bar) {
        int first = movers.of(start);
        int second = movers.of(end);
        add(
                new Constraint(
                        first,
                        movers.movement(first, model.x(start), model.y(start), bar.cos(), bar.sin()),
                        second,
                        movers.movement(second, model.x(end), model.y(end), -bar.cos(), -bar.sin())),
                start,
                bar.length());
    }

    private void constrainBySupport(int node) {
        Support support = model.support(node).orElseThrow();
        int mover = movers.of(node);
        if (linkage.holds(node, 0)) {
            constrain(mover, Movers.NONE, node, support.cos(), support.sin());
        }
        if (linkage.holds(node, 1)) {
            constrain(mover, Movers.NONE, node, -support.sin(), support.cos());
        }
        if (linkage.holds(node, 2)) {
            constraints.add(new Constraint(mover, new double[] {0, 0, 1}, Movers.NONE, new double[0]));
        }
    }

    /** Makes two movers move alike, at one node and in one direction. */
    private void constrain(int first, int second, int node, double cos, double sin) {
        double x = model.x(node);
        double y = model.y(node);
        add(
                new Constraint(
                        first,
                        movers.movement(first, x, y, cos, sin),
                        second,
                        movers.movement(second, x, y, -cos, -sin)),
                node,
                Double.POSITIVE_INFINITY);
    }

    private void add(Constraint constraint, int node, double barLength) {
        constraints.add(constraint);
        double lever =
                Math.min(barLength, Math.min(movers.radius(constraint.first()), movers.radius(constraint.second())));
        double blur = COORDINATE_ROUNDING * Math.max(Math.abs(model.x(node)), Math.abs(model.y(node))) / lever;
        for (int mover : new int[] {constraint.first(), constraint.second()}) {
            if (mover != Movers.NONE) {
                tolerance[mover] = Math.max(tolerance[mover], blur);
            }
        }
    }

    private NullSpace factor() {
        List<Constraint> joining = constraints.stream()
                .filter(constraint -> constraint.first() != Movers.NONE && constraint.second() != Movers.NONE)
                .toList();
        int[] order = movers.eliminationOrder(
                joining.stream().mapToInt(Constraint::first).toArray(),
                joining.stream().mapToInt(Constraint::second).toArray());
        int[] groupStart = new int[order.length + 1];
        double[] groupTolerance = new double[order.length];
        for (int i = 0; i < order.length; i++) {
            firstColumn[order[i]] = groupStart[i];
            groupStart[i + 1] = groupStart[i] + movers.freedoms(order[i]);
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

    private int[] columns(int mover) {
        return mover == Movers.NONE
                ? new int[0]
                : IntStream.range(firstColumn[mover], firstColumn[mover] + movers.freedoms(mover))
                        .toArray();
    }
}
