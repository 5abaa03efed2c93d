package org.gusset.internal.sparse;

import java.util.Arrays;

/** The part of a graph that has unknowns, renumbered so that eliminating 0, 1, 2, … is the order being tried. */
final class Adjacency {
    /** The number in the original graph of each vertex. */
    final int[] original;

    /** How many unknowns each vertex has. */
    final int[] weight;

    /** The neighbours of v are {@code neighbours[start[v] .. start[v + 1])}, in no particular order. */
    final int[] start;

    final int[] neighbours;

    /** Keeps only the vertices in {@code order}. */
    Adjacency(Graph graph, int[] weightInGraph, int[] order) {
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
            copyNeighbours(graph, position, vertex);
        }
    }

    private void copyNeighbours(Graph graph, int[] position, int vertex) {
        int count = start[vertex];
        for (int at = graph.start[original[vertex]]; at < graph.start[original[vertex] + 1]; at++) {
            int neighbour = position[graph.neighbours[at]];
            if (neighbour >= 0) {
                neighbours[count++] = neighbour;
            }
        }
        start[vertex + 1] = count;
    }

    int vertices() {
        return original.length;
    }

    int degree(int vertex) {
        return start[vertex + 1] - start[vertex];
    }
}
