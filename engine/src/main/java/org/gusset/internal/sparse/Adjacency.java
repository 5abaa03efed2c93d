package org.gusset.internal.sparse;

import java.util.Arrays;

/** The part of a graph that has unknowns, renumbered so that eliminating 0, 1, 2, … is the order being tried. */
public final class Adjacency {
    /** The number in the original graph of each vertex. */
    public final int[] original;

    /** How many unknowns each vertex has. */
    public final int[] weight;

    /** The neighbours of v are {@code neighbours[start[v] .. start[v + 1])}, in no particular order. */
    public final int[] start;

    public final int[] neighbours;

    /** Keeps only the vertices in {@code order}. */
    public Adjacency(Graph graph, int[] weightInGraph, int[] order) {
        original = order;
        weight = Permutations.pick(weightInGraph, order);
        int[] position = new int[graph.vertices()];
        Arrays.fill(position, -1);
        for (int vertex = 0; vertex < order.length; vertex++) {
            position[order[vertex]] = vertex;
        }

        start = new int[order.length + 1];
        neighbours = new int[graph.start[graph.vertices()]];
        for (int vertex = 0; vertex < order.length; vertex++) {
            start[vertex + 1] = copyNeighbours(graph, order[vertex], position, start[vertex]);
        }
    }

    private int copyNeighbours(Graph graph, int vertex, int[] position, int first) {
        int kept = first;
        for (int at = graph.start[vertex]; at < graph.start[vertex + 1]; at++) {
            int neighbour = position[graph.neighbours[at]];
            if (neighbour >= 0) {
                neighbours[kept++] = neighbour;
            }
        }
        return kept;
    }

    public int vertices() {
        return original.length;
    }

    public int degree(int vertex) {
        return start[vertex + 1] - start[vertex];
    }
}
