package org.gusset.internal.sparse.ordering;

import java.util.Arrays;
import org.gusset.internal.sparse.Graph;
import org.gusset.internal.sparse.Workers;

/**
 * A graph's vertices as a list that dissection rearranges, each with its height in four directions: x, y and the two
 * diagonals, whose cuts halve the work on a grid without diagonal edges. The axes are scaled so that a typical edge
 * spans 1 along each.
 */
final class MeshPoints {
    static final int DIRECTIONS = 4;

    /** The height in a direction is ALONG_X·x + ALONG_Y·y. */
    private static final double[] ALONG_X = {1, 0, Math.sqrt(0.5), Math.sqrt(0.5)};

    private static final double[] ALONG_Y = {0, 1, Math.sqrt(0.5), -Math.sqrt(0.5)};

    /** Beyond this many edges from the first vertex a position means nothing, and sums of positions might overflow. */
    private static final double FARTHEST = 1e30;

    private static final int EDGES_SAMPLED = 1000;
    private static final int POINTS_PER_TASK = 16_384;

    final Graph graph;
    final int[] vertex;

    /** One of {@link Sides} for each vertex of the graph. */
    final byte[] side;

    /** x and y side by side, in the graph's numbering. */
    private final double[] coordinates;

    private final double[] x;
    private final double[] y;

    /** For each point and direction, the most that one of its edges rises or falls. */
    private final float[] reach;

    MeshPoints(Graph graph, int[] vertices, Workers workers) {
        this.graph = graph;
        vertex = vertices.clone();
        side = new byte[graph.vertices()];
        Arrays.fill(side, Sides.SEPARATOR);
        coordinates = new double[2 * graph.vertices()];
        scale(graph.x, 0);
        scale(graph.y, 1);
        x = new double[vertex.length];
        y = new double[vertex.length];
        reach = new float[DIRECTIONS * vertex.length];
        workers.forEach(1 + vertex.length / POINTS_PER_TASK, (task, worker) -> {
            for (int at = task * POINTS_PER_TASK; at < Math.min(vertex.length, (task + 1) * POINTS_PER_TASK); at++) {
                place(at);
            }
        });
    }

    private void scale(double[] values, int axis) {
        double total = 0;
        int spans = 0;
        for (int at = 0; at < vertex.length; at += 1 + vertex.length / EDGES_SAMPLED) {
            for (int edge = graph.start[vertex[at]]; edge < graph.start[vertex[at] + 1]; edge++) {
                double span = Math.abs(values[graph.neighbours[edge]] - values[vertex[at]]);
                total += span;
                spans += span > 0 ? 1 : 0;
            }
        }
        double typicalSpan = spans > 0 ? total / spans : 1;
        for (int at = 0; at < values.length; at++) {
            double scaled = (values[at] - values[0]) / typicalSpan;
            coordinates[2 * at + axis] = Math.abs(scaled) < FARTHEST ? scaled : 0;
        }
    }

    private void place(int at) {
        int from = vertex[at];
        side[from] = Sides.BELOW;
        x[at] = coordinates[2 * from];
        y[at] = coordinates[2 * from + 1];
        double alongX = 0;
        double alongY = 0;
        double rising = 0;
        double falling = 0;
        for (int edge = graph.start[from]; edge < graph.start[from + 1]; edge++) {
            int to = graph.neighbours[edge];
            alongX = Math.max(alongX, Math.abs(heightOfVertex(to, 0) - height(at, 0)));
            alongY = Math.max(alongY, Math.abs(heightOfVertex(to, 1) - height(at, 1)));
            rising = Math.max(rising, Math.abs(heightOfVertex(to, 2) - height(at, 2)));
            falling = Math.max(falling, Math.abs(heightOfVertex(to, 3) - height(at, 3)));
        }
        reach[DIRECTIONS * at] = Math.nextUp((float) alongX);
        reach[DIRECTIONS * at + 1] = Math.nextUp((float) alongY);
        reach[DIRECTIONS * at + 2] = Math.nextUp((float) rising);
        reach[DIRECTIONS * at + 3] = Math.nextUp((float) falling);
    }

    double height(int at, int direction) {
        return ALONG_X[direction] * x[at] + ALONG_Y[direction] * y[at];
    }

    private double heightOfVertex(int of, int direction) {
        return ALONG_X[direction] * coordinates[2 * of] + ALONG_Y[direction] * coordinates[2 * of + 1];
    }

    double reach(int at, int direction) {
        return reach[DIRECTIONS * at + direction];
    }

    /** Whether a point has an edge across a level to another point of its part. */
    boolean hasEdgeAcross(int at, int direction, double level) {
        boolean below = height(at, direction) < level;
        int from = vertex[at];
        for (int edge = graph.start[from]; edge < graph.start[from + 1]; edge++) {
            int to = graph.neighbours[edge];
            if ((heightOfVertex(to, direction) < level) != below && side[to] != Sides.SEPARATOR) {
                return true;
            }
        }
        return false;
    }

    double meanHeight(int first, int end, int direction) {
        double sum = 0;
        for (int at = first; at < end; at++) {
            sum += height(at, direction);
        }
        return sum / (end - first);
    }

    /** The heights, ascending, of some points spread through a range. */
    double[] sample(int first, int end, int direction, int count) {
        double[] heights = new double[count];
        for (int index = 0; index < count; index++) {
            // Steps of the golden ratio cannot fall in with the rows of a grid.
            heights[index] = height(first + (int) (index * 0.6180339887498949 % 1 * (end - first)), direction);
        }
        Arrays.sort(heights);
        return heights;
    }

    /** Moves the points on one side to the end of a range, and returns where they begin. */
    int moveLast(int first, int end, byte moved) {
        int low = first;
        int high = end - 1;
        while (true) {
            while (low <= high && side[vertex[low]] != moved) {
                low++;
            }
            while (low < high && side[vertex[high]] == moved) {
                high--;
            }
            if (low >= high) {
                return low;
            }
            swap(low++, high--);
        }
    }

    private void swap(int one, int other) {
        int heldVertex = vertex[one];
        vertex[one] = vertex[other];
        vertex[other] = heldVertex;
        double heldX = x[one];
        x[one] = x[other];
        x[other] = heldX;
        double heldY = y[one];
        y[one] = y[other];
        y[other] = heldY;
        for (int direction = 0; direction < DIRECTIONS; direction++) {
            float heldReach = reach[DIRECTIONS * one + direction];
            reach[DIRECTIONS * one + direction] = reach[DIRECTIONS * other + direction];
            reach[DIRECTIONS * other + direction] = heldReach;
        }
    }
}
