package org.gusset.internal.sparse;

import java.util.Arrays;

/**
 * A graph's vertices as a list that dissection rearranges, with each axis scaled so that a typical edge spans 1 along
 * it.
 */
final class MeshPoints {
    private static final int EDGES_SAMPLED = 1000;
    private static final int POINTS_PER_TASK = 16_384;

    final int[] vertex;

    /** The farthest that any edge of a point goes along either axis. */
    final float[] reach;

    private final double[] x;
    private final double[] y;

    /** x and y side by side, in the graph's numbering. */
    private final double[] coordinates;

    MeshPoints(Graph graph, int[] vertices, Workers workers) {
        vertex = vertices.clone();
        coordinates = new double[2 * graph.vertices()];
        scale(graph, graph.x, 0);
        scale(graph, graph.y, 1);
        x = new double[vertex.length];
        y = new double[vertex.length];
        reach = new float[vertex.length];
        workers.forEach(1 + vertex.length / POINTS_PER_TASK, (task, worker) -> {
            for (int at = task * POINTS_PER_TASK; at < Math.min(vertex.length, (task + 1) * POINTS_PER_TASK); at++) {
                place(graph, at);
            }
        });
    }

    private void scale(Graph graph, double[] values, int axis) {
        double total = 0;
        int spans = 0;
        for (int at = 0; at < vertex.length; at += 1 + vertex.length / EDGES_SAMPLED) {
            for (int edge = graph.start[vertex[at]]; edge < graph.start[vertex[at] + 1]; edge++) {
                double span = Math.abs(values[graph.neighbours[edge]] - values[vertex[at]]);
                total += span;
                spans += span > 0 ? 1 : 0;
            }
        }
        double scale = spans > 0 ? spans / total : 1;
        for (int at = 0; at < values.length; at++) {
            coordinates[2 * at + axis] = values[at] * scale;
        }
    }

    private void place(Graph graph, int at) {
        x[at] = coordinates[2 * vertex[at]];
        y[at] = coordinates[2 * vertex[at] + 1];
        double farthest = 0;
        for (int edge = graph.start[vertex[at]]; edge < graph.start[vertex[at] + 1]; edge++) {
            int other = 2 * graph.neighbours[edge];
            farthest = Math.max(
                    farthest, Math.max(Math.abs(coordinates[other] - x[at]), Math.abs(coordinates[other + 1] - y[at])));
        }
        reach[at] = Math.nextUp((float) farthest);
    }

    double height(int at, double a, double b) {
        return a * x[at] + b * y[at];
    }

    double heightOfVertex(int graphVertex, double a, double b) {
        return a * coordinates[2 * graphVertex] + b * coordinates[2 * graphVertex + 1];
    }

    double[] centroid(int first, int end) {
        double sumX = 0;
        double sumY = 0;
        for (int at = first; at < end; at++) {
            sumX += x[at];
            sumY += y[at];
        }
        return new double[] {sumX / (end - first), sumY / (end - first)};
    }

    /** The heights, ascending, of some points spread through a range. */
    double[] sample(int first, int end, double a, double b, int count) {
        double[] heights = new double[count];
        for (int index = 0; index < count; index++) {
            // Steps of the golden ratio cannot fall in with the rows of a grid.
            heights[index] = height(first + (int) (index * 0.6180339887498949 % 1 * (end - first)), a, b);
        }
        Arrays.sort(heights);
        return heights;
    }

    /** Moves the points below a line to the front of a range, and returns where the others begin. */
    int partition(int first, int end, double a, double b, double level) {
        int middle = first;
        for (int at = first; at < end; at++) {
            // Swapping every point is quicker than a branch that cannot be predicted.
            int below = (int) (Double.doubleToRawLongBits(height(at, a, b) - level) >>> 63);
            swap(at, middle);
            middle += below;
        }
        return middle;
    }

    void swap(int one, int other) {
        int heldVertex = vertex[one];
        vertex[one] = vertex[other];
        vertex[other] = heldVertex;
        float heldReach = reach[one];
        reach[one] = reach[other];
        reach[other] = heldReach;
        double heldX = x[one];
        x[one] = x[other];
        x[other] = heldX;
        double heldY = y[one];
        y[one] = y[other];
        y[other] = heldY;
    }
}
