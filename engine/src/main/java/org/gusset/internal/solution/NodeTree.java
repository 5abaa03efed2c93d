package org.gusset.internal.solution;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import org.gusset.internal.mesh.Mesh;
import org.gusset.internal.mesh.MeshOrder;

/** A k-d tree of a mesh's nodes, which finds those near a line segment without looking at the rest. */
final class NodeTree {

    /** The nodes in the tree's order, and their coordinates in pairs. */
    private final int[] nodes;

    private final double[] points;
    /** Least x, least y, greatest x and greatest y of each cell. Cell c has the halves 2c and 2c + 1. */
    private final double[] boxes;

    /** The greatest range of any node in each cell. It keeps a long member from gathering the ends of short ones. */
    private final double[] ranges;

    // The segment being searched along: its middle, and half of its run and rise.
    private double middleX;
    private double middleY;
    private double halfX;
    private double halfY;
    private double distance;

    /** The cells from the root down to where the last search began, by depth: their first nodes, and their ends. */
    private final int[] firsts = new int[Integer.SIZE];

    private final int[] ends = new int[Integer.SIZE];
    private int lastCell = 1;

    /** @param range for each node, the distance beyond which it is near nothing */
    NodeTree(Mesh mesh, IntToDoubleFunction range) {
        nodes = mesh.spatialOrder().nodes();
        points = new double[2 * nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            points[2 * i] = mesh.x(nodes[i]);
            points[2 * i + 1] = mesh.y(nodes[i]);
        }
        boxes = new double[16 * Integer.highestOneBit(nodes.length / MeshOrder.CELL + 1)];
        ranges = new double[boxes.length / 4];
        ends[0] = nodes.length;
        measure(1, 0, nodes.length, range);
    }

    private void measure(int cell, int from, int to, IntToDoubleFunction range) {
        Arrays.fill(boxes, 4 * cell, 4 * cell + 2, Double.POSITIVE_INFINITY);
        Arrays.fill(boxes, 4 * cell + 2, 4 * cell + 4, Double.NEGATIVE_INFINITY);
        if (to - from > MeshOrder.CELL) {
            int middle = (from + to) >>> 1;
            measure(2 * cell, from, middle, range);
            measure(2 * cell + 1, middle, to, range);
            for (int corner = 8 * cell; corner < 8 * cell + 8; corner += 2) {
                include(cell, boxes[corner], boxes[corner + 1], ranges[corner / 4]);
            }
        } else {
            for (int i = from; i < to; i++) {
                include(cell, points[2 * i], points[2 * i + 1], range.applyAsDouble(nodes[i]));
            }
        }
    }

    private void include(int cell, double x, double y, double range) {
        boxes[4 * cell] = Math.min(boxes[4 * cell], x);
        boxes[4 * cell + 1] = Math.min(boxes[4 * cell + 1], y);
        boxes[4 * cell + 2] = Math.max(boxes[4 * cell + 2], x);
        boxes[4 * cell + 3] = Math.max(boxes[4 * cell + 3], y);
        ranges[cell] = Math.max(ranges[cell], range);
    }

    /** Visits every node within both this distance and its own range of the segment, and perhaps a few more. */
    void near(double x1, double y1, double x2, double y2, double distance, IntConsumer visitor) {
        halfX = (x2 - x1) / 2;
        halfY = (y2 - y1) / 2;
        middleX = x1 + halfX;
        middleY = y1 + halfY;
        this.distance = distance;

        // Successive segments are close together, so the smallest cell that holds this one is near the last.
        int depth = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(lastCell);
        for (; depth > 0 && !holdsSegment(lastCell); depth--) {
            lastCell /= 2;
        }
        while (ends[depth] - firsts[depth] > MeshOrder.CELL) {
            boolean lower = holdsSegment(2 * lastCell);
            if (!lower && !holdsSegment(2 * lastCell + 1)) {
                break;
            }
            int middle = (firsts[depth] + ends[depth]) >>> 1;
            lastCell = 2 * lastCell + (lower ? 0 : 1);
            firsts[depth + 1] = lower ? firsts[depth] : middle;
            ends[depth + 1] = lower ? middle : ends[depth];
            depth++;
        }
        search(lastCell, firsts[depth], ends[depth], visitor);
    }

    /** Whether the segment and its surroundings are strictly within the cell's box, where no other cell has a node. */
    private boolean holdsSegment(int cell) {
        return Math.min(
                        Math.min(middleX - boxes[4 * cell], boxes[4 * cell + 2] - middleX) - Math.abs(halfX),
                        Math.min(middleY - boxes[4 * cell + 1], boxes[4 * cell + 3] - middleY) - Math.abs(halfY))
                > distance;
    }

    private void search(int cell, int from, int to, IntConsumer visitor) {
        double reach = Math.min(distance, ranges[cell]);
        double width = (boxes[4 * cell + 2] - boxes[4 * cell]) / 2;
        double height = (boxes[4 * cell + 3] - boxes[4 * cell + 1]) / 2;
        if (touches(boxes[4 * cell] + width, boxes[4 * cell + 1] + height, width + reach, height + reach) == 0) {
            return;
        }
        if (to - from > MeshOrder.CELL) {
            int middle = (from + to) >>> 1;
            search(2 * cell, from, middle, visitor);
            search(2 * cell + 1, middle, to, visitor);
            return;
        }
        int touching = 0;
        for (int i = from; i < to; i++) {
            touching |= touches(points[2 * i], points[2 * i + 1], reach, reach) << (i - from);
        }
        for (; touching != 0; touching &= touching - 1) {
            visitor.accept(nodes[from + Integer.numberOfTrailingZeros(touching)]);
        }
    }

    /**
     * 0 if x, y or the segment's normal separates it from the box of this centre and half-size, and otherwise 1. It is found
     * from the signs of the overlaps, since no branch on them could be predicted.
     */
    private int touches(double x, double y, double width, double height) {
        double dx = x - middleX;
        double dy = y - middleY;
        double inX = Math.abs(halfX) + width - Math.abs(dx);
        double inY = Math.abs(halfY) + height - Math.abs(dy);
        double across = Math.abs(halfX) * height + Math.abs(halfY) * width - Math.abs(halfX * dy - halfY * dx);
        return (int) (~(Double.doubleToRawLongBits(inX)
                        | Double.doubleToRawLongBits(inY)
                        | Double.doubleToRawLongBits(across))
                >>> 63);
    }
}
