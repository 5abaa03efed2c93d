package org.gusset.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;

/** Nodes, members and supports, in arrays so that millions fit. It grows with a builder and is then frozen in a model. */
final class Layout {
    final Names nodeNames = new Names();
    final Names memberNames = new Names();
    final Map<Integer, Support> supports = new LinkedHashMap<>();
    final BitSet supported = new BitSet();
    final BitSet hinged = new BitSet();
    final BitSet connected = new BitSet();
    final BitSet rotating = new BitSet();
    final InnerNodes inner = new InnerNodes(this);

    double[] coordinates = new double[16];
    int[] ends = new int[16];
    MemberProperties[] properties = new MemberProperties[8];
    double size;

    /** Records the place of the node that was named last. */
    void placeNode(double x, double y) {
        int node = nodeNames.size() - 1;
        if (2 * node == coordinates.length) {
            coordinates = Arrays.copyOf(coordinates, 4 * node);
        }
        coordinates[2 * node] = x;
        coordinates[2 * node + 1] = y;
    }

    /** Records the nodes and properties of the member that was named last. */
    void placeMember(int start, int end, MemberProperties given) {
        int member = memberNames.size() - 1;
        if (member == properties.length) {
            ends = Arrays.copyOf(ends, 4 * member);
            properties = Arrays.copyOf(properties, 2 * member);
        }
        ends[2 * member] = start;
        ends[2 * member + 1] = end;
        properties[member] = given;
    }

    double length(int member) {
        return distance(ends[2 * member], ends[2 * member + 1]);
    }

    double distance(int from, int to) {
        double dx = coordinates[2 * to] - coordinates[2 * from];
        double dy = coordinates[2 * to + 1] - coordinates[2 * from + 1];
        return Math.sqrt(dx * dx + dy * dy);
    }

    /** The larger of the node's coordinates in magnitude, which sets how finely they are rounded. */
    double reach(int node) {
        return Math.max(Math.abs(coordinates[2 * node]), Math.abs(coordinates[2 * node + 1]));
    }

    /** Trims the arrays, pins members at hinged nodes, and works out what follows from the whole. */
    void freeze() {
        inner.straighten();
        coordinates = Arrays.copyOf(coordinates, 2 * nodeNames.size());
        ends = Arrays.copyOf(ends, 2 * memberNames.size());
        properties = Arrays.copyOf(properties, memberNames.size());
        for (int member = 0; member < properties.length; member++) {
            int start = ends[2 * member];
            int end = ends[2 * member + 1];
            if (hinged.get(start)) {
                properties[member] = properties[member].hingedAtStart();
            }
            if (hinged.get(end)) {
                properties[member] = properties[member].hingedAtEnd();
            }
            join(start, properties[member].startFixity());
            join(end, properties[member].endFixity());
            for (int node : inner.of(member)) {
                join(
                        node,
                        isContinuousAt(member, node) && !inner.isPivot(member, node)
                                ? MemberProperties.CONTINUOUS
                                : MemberProperties.HINGED);
            }
        }
        size = coordinates.length == 0 ? 0 : Math.hypot(extent(0), extent(1));
    }

    /** Whether the member carries moment through one of its inner nodes. */
    boolean isContinuousAt(int member, int node) {
        return !hinged.get(node) && properties[member].type() != MemberProperties.Type.TRUSS;
    }

    private void join(int node, double fixity) {
        connected.set(node);
        if (fixity != MemberProperties.HINGED) {
            rotating.set(node);
        }
    }

    private double extent(int axis) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int i = axis; i < coordinates.length; i += 2) {
            least = Math.min(least, coordinates[i]);
            most = Math.max(most, coordinates[i]);
        }
        return most - least;
    }
}
