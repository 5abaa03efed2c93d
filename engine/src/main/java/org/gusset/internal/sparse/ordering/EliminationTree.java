package org.gusset.internal.sparse.ordering;

import java.util.Arrays;
import org.gusset.internal.sparse.Adjacency;
import org.gusset.internal.sparse.Permutations;

/** The shape and size of the Cholesky factor for one order, found in time almost linear in the graph's size. */
public final class EliminationTree {
    public final Adjacency graph;

    /** The first later vertex in each vertex's columns of L, or −1. */
    public final int[] parent;

    final int[] postorder;

    /** How many unknowns of later vertices are rows in each vertex's columns of L. */
    public final int[] rowsBelow;

    /** The entries of L. */
    public final long nonzeros;

    /** The multiplications and additions that factoring takes. */
    public final double operations;

    EliminationTree(Adjacency graph) {
        this.graph = graph;
        int vertices = graph.vertices();
        parent = new int[vertices];
        int[] ancestor = new int[vertices];
        for (int vertex = 0; vertex < vertices; vertex++) {
            adoptSubtrees(vertex, ancestor);
        }
        postorder = Forest.postorder(parent);
        rowsBelow = new int[vertices];
        int[] lastColumn = new int[vertices];
        Arrays.fill(lastColumn, -1);
        ancestor = Permutations.identity(vertices);
        for (int vertex : postorder) {
            countRows(vertex, lastColumn, ancestor);
        }
        long entries = 0;
        double squares = 0;
        for (int vertex = 0; vertex < vertices; vertex++) {
            long columns = graph.weight[vertex];
            entries += columns * rowsBelow[vertex] + columns * (columns + 1) / 2;
            double height = rowsBelow[vertex] + (columns + 1) / 2.0;
            squares += columns * height * height;
        }
        nonzeros = entries;
        operations = squares;
    }

    /** Liu's algorithm: a vertex becomes the parent of every tree that holds one of its earlier neighbours. */
    private void adoptSubtrees(int vertex, int[] ancestor) {
        parent[vertex] = -1;
        ancestor[vertex] = vertex;
        for (int at = graph.start[vertex]; at < graph.start[vertex + 1]; at++) {
            if (graph.neighbours[at] < vertex) {
                int root = root(graph.neighbours[at], ancestor);
                if (root != vertex) {
                    parent[root] = vertex;
                    ancestor[root] = vertex;
                }
            }
        }
    }

    /**
     * After Gilbert, Ng and Peyton. A row of L covers the paths from the row's entries in the matrix up to the row's own
     * vertex. So count it at each entry, take it off where the paths from successive entries meet and at its own vertex,
     * and sum over subtrees.
     */
    private void countRows(int column, int[] lastColumn, int[] ancestor) {
        for (int at = graph.start[column]; at < graph.start[column + 1]; at++) {
            int row = graph.neighbours[at];
            if (row > column) {
                rowsBelow[column] += graph.weight[row];
                int meeting = lastColumn[row] < 0 ? row : root(lastColumn[row], ancestor);
                rowsBelow[meeting] -= graph.weight[row];
                lastColumn[row] = column;
            }
        }
        if (parent[column] >= 0) {
            rowsBelow[parent[column]] += rowsBelow[column];
            ancestor[column] = parent[column];
        }
    }

    private static int root(int from, int[] ancestor) {
        int vertex = from;
        while (ancestor[vertex] != vertex) {
            ancestor[vertex] = ancestor[ancestor[vertex]];
            vertex = ancestor[vertex];
        }
        return vertex;
    }
}
