package org.gusset.internal.solution;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gusset.model.Model;

/** A k-d tree of a model's nodes, which finds those near a line segment without looking at the rest. */
final class NodeTree {
    private static final int LEAF = 16;

    /** The nodes in the tree's order, and their coordinates in pairs. */
    private final int[] nodes;

    private final double[] points;
    /** Least x, least y, greatest x and greatest y of each cell. Cell c has the halves 2c and 2c + 1. */
    private final double[] boxes;

    /** The greatest range of any node in each cell. It keeps a long member from gathering the ends of short ones. */
    private final double[] ranges;

    // The segment being searched along.
    private double startX;
    private double startY;
    private double endX;
    private double endY;
    private double distance;

    /** @param range for each node, the distance beyond which it is near nothing */
    NodeTree(Model model, IntToDoubleFunction range) {
        nodes = IntStream.range(0, model.nodeCount()).toArray();
        points = new double[2 * nodes.length];
        Arrays.setAll(points, i -> i % 2 == 0 ? model.x(i / 2) : model.y(i / 2));
        boxes = new double[16 * Integer.highestOneBit(nodes.length / LEAF + 1)];
        ranges = new double[boxes.length / 4];
        build(1, 0, nodes.length, range);
    }

    /** The nodes in an order that keeps neighbours together. */
    int[] order() {
        return nodes;
    }

    private void build(int cell, int from, int to, IntToDoubleFunction range) {
        for (int axis = 0; axis < 2; axis++) {
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (int i = from; i < to; i++) {
                least = Math.min(least, points[2 * i + axis]);
                most = Math.max(most, points[2 * i + axis]);
            }
            boxes[4 * cell + axis] = least;
            boxes[4 * cell + 2 + axis] = most;
        }
        if (to - from > LEAF) {
            int middle = (from + to) >>> 1;
            select(
                    from,
                    to - 1,
                    middle,
                    boxes[4 * cell + 2] - boxes[4 * cell] >= boxes[4 * cell + 3] - boxes[4 * cell + 1] ? 0 : 1);
            build(2 * cell, from, middle, range);
            build(2 * cell + 1, middle, to, range);
            ranges[cell] = Math.max(ranges[2 * cell], ranges[2 * cell + 1]);
        } else {
            for (int i = from; i < to; i++) {
                ranges[cell] = Math.max(ranges[cell], range.applyAsDouble(nodes[i]));
            }
        }
    }

    /** Hoare's selection: puts the node of the given rank in its place, with none greater before it. */
    private void select(int first, int last, int rank, int axis) {
        SplittableRandom random = new SplittableRandom(rank);
        int low = first;
        int high = last;
        while (low < high) {
            double pivot = points[2 * random.nextInt(low, high + 1) + axis];
            int i = low;
            int j = high;
            while (i <= j) {
                if (points[2 * i + axis] < pivot) {
                    i++;
                } else if (points[2 * j + axis] > pivot) {
                    j--;
                } else {
                    swap(i++, j--);
                }
            }
            low = rank > j ? i : low;
            high = rank < i ? j : high;
        }
    }

    private void swap(int i, int j) {
        int node = nodes[i];
        nodes[i] = nodes[j];
        nodes[j] = node;
        for (int axis = 0; axis < 2; axis++) {
            double coordinate = points[2 * i + axis];
            points[2 * i + axis] = points[2 * j + axis];
            points[2 * j + axis] = coordinate;
        }
    }

    /** Visits every node within both this distance and its own range of the segment, and perhaps a few more. */
    void near(double x1, double y1, double x2, double y2, double distance, IntConsumer visitor) {
        startX = x1;
        startY = y1;
        endX = x2;
        endY = y2;
        this.distance = distance;
        search(1, 0, nodes.length, visitor);
    }

    private void search(int cell, int from, int to, IntConsumer visitor) {
        double reach = Math.min(distance, ranges[cell]);
        if (!touches(boxes[4 * cell], boxes[4 * cell + 1], boxes[4 * cell + 2], boxes[4 * cell + 3], reach)) {
            return;
        }
        if (to - from > LEAF) {
            int middle = (from + to) >>> 1;
            search(2 * cell, from, middle, visitor);
            search(2 * cell + 1, middle, to, visitor);
            return;
        }
        for (int i = from; i < to; i++) {
            if (touches(points[2 * i], points[2 * i + 1], points[2 * i], points[2 * i + 1], reach)) {
                visitor.accept(nodes[i]);
            }
        }
    }

    /** A box and a segment are apart if x, y or the segment's normal separates them. */
    private boolean touches(double left, double bottom, double right, double top, double reach) {
        if ((startX < left - reach && endX < left - reach)
                || (startX > right + reach && endX > right + reach)
                || (startY < bottom - reach && endY < bottom - reach)
                || (startY > top + reach && endY > top + reach)) {
            return false;
        }
        double dx = endX - startX;
        double dy = endY - startY;
        double offset = dx * ((bottom + top) / 2 - startY) - dy * ((left + right) / 2 - startX);
        return Math.abs(offset)
                <= Math.abs(dx) * ((top - bottom) / 2 + reach) + Math.abs(dy) * ((right - left) / 2 + reach);
    }
}
