package org.gusset.internal.sparse;

import java.util.Arrays;

/** Cuts the graph at the median of a coordinate, numbers the cut last, and does the same to each half. */
final class NestedDissection {
    private static final int LEAF_VERTICES = 8;

    private final Graph graph;
    private final int[] order;
    private final boolean[] separated;

    private NestedDissection(Graph graph) {
        this.graph = graph;
        order = Permutations.identity(graph.vertices());
        separated = new boolean[order.length];
    }

    static int[] order(Graph graph) {
        NestedDissection dissection = new NestedDissection(graph);
        dissection.dissect(0, graph.vertices());
        return dissection.order;
    }

    private void dissect(int first, int end) {
        if (end - first <= LEAF_VERTICES) {
            return;
        }
        int[] part = Arrays.copyOfRange(order, first, end);
        double[] xs = Arrays.stream(part).mapToDouble(v -> graph.x[v]).sorted().toArray();
        double[] ys = Arrays.stream(part).mapToDouble(v -> graph.y[v]).sorted().toArray();
        boolean wide = xs[part.length - 1] - xs[0] >= ys[part.length - 1] - ys[0];
        double[] key = wide ? graph.x : graph.y;
        double median = (wide ? xs : ys)[part.length / 2];
        int low = first;
        int high = end;
        for (int vertex : part) {
            if (key[vertex] < median) {
                order[low++] = vertex;
            } else if (touchesLowSide(vertex, key, median)) {
                separated[vertex] = true;
                order[--high] = vertex;
            }
        }
        int next = low;
        for (int vertex : part) {
            if (key[vertex] >= median && !separated[vertex]) {
                order[next++] = vertex;
            }
        }
        if (low > first) {
            dissect(first, low);
            dissect(low, high);
        }
    }

    private boolean touchesLowSide(int vertex, double[] key, double median) {
        for (int at = graph.start[vertex]; at < graph.start[vertex + 1]; at++) {
            if (!separated[graph.neighbours[at]] && key[graph.neighbours[at]] < median) {
                return true;
            }
        }
        return false;
    }
}
