package org.gusset.internal.sparse.cholesky;

import java.util.Arrays;
import org.gusset.internal.sparse.Adjacency;
import org.gusset.internal.sparse.Permutations;
import org.gusset.internal.sparse.ordering.EliminationTree;
import org.gusset.internal.sparse.ordering.Forest;

/**
 * The columns of L in groups that share their rows, so that each group is one dense block. Groups are in postorder,
 * and unknowns are numbered by their place in the elimination.
 */
final class Supernodes {
    /** A group this narrow costs more in bookkeeping than in arithmetic, whatever zeros it stores. */
    private static final int NARROW_COLUMNS = 8;

    /** Up to this width, a quarter of a group's entries may be zeros; beyond it, one in 32. */
    private static final int MEDIUM_COLUMNS = 24;

    final int count;
    final int[] parent;

    /** The graph's vertices in elimination order, and where each supernode's begin. */
    final int[] vertices;

    final int[] firstVertex;
    final int[] firstColumn;

    /** The first column of each vertex of the graph; −1 if it has none. */
    final int[] columnOfVertex;

    /** How many rows each supernode has below its own columns. */
    final int[] rowCount;

    Supernodes(EliminationTree tree, int graphVertices) {
        int[] group = new int[tree.parent.length];
        int[] tops = amalgamate(tree, group);
        count = tops.length;
        int[] groupParent = new int[count];
        for (int at = 0; at < count; at++) {
            groupParent[at] = tree.parent[tops[at]] < 0 ? -1 : group[tree.parent[tops[at]]];
        }
        int[] postorder = Forest.postorder(groupParent);
        int[] position = Permutations.inverse(postorder);
        parent = new int[count];
        rowCount = new int[count];
        for (int at = 0; at < count; at++) {
            parent[position[at]] = groupParent[at] < 0 ? -1 : position[groupParent[at]];
            rowCount[position[at]] = tree.rowsBelow[tops[at]];
        }
        firstVertex = new int[count + 1];
        firstColumn = new int[count + 1];
        vertices = new int[group.length];
        columnOfVertex = new int[graphVertices];
        number(tree.graph, Permutations.pick(position, group));
    }

    /** Merges each vertex into its parent where few zeros come of it. Returns the last vertex of each group. */
    private static int[] amalgamate(EliminationTree tree, int[] group) {
        int[] columns = tree.graph.weight.clone();
        long[] zeros = new long[group.length];
        boolean[] merged = new boolean[group.length];
        int groups = 0;
        for (int child = 0; child < group.length; child++) {
            int above = tree.parent[child];
            if (above >= 0) {
                int width = columns[child] + columns[above];
                long added = (long) columns[child] * (columns[above] + tree.rowsBelow[above] - tree.rowsBelow[child]);
                long allZeros = zeros[child] + zeros[above] + added;
                long entries = (long) width * (tree.rowsBelow[above] + width / 2);
                merged[child] = added == 0
                        || width <= NARROW_COLUMNS
                        || allZeros * (width <= MEDIUM_COLUMNS ? 4 : 32) <= entries;
                if (merged[child]) {
                    columns[above] = width;
                    zeros[above] = allZeros;
                }
            }
            groups += merged[child] ? 0 : 1;
        }
        int[] tops = new int[groups];
        for (int vertex = group.length - 1; vertex >= 0; vertex--) {
            if (merged[vertex]) {
                group[vertex] = group[tree.parent[vertex]];
            } else {
                group[vertex] = --groups;
                tops[groups] = vertex;
            }
        }
        return tops;
    }

    private void number(Adjacency graph, int[] supernodeOf) {
        for (int vertex = 0; vertex < vertices.length; vertex++) {
            firstVertex[supernodeOf[vertex]]++;
            firstColumn[supernodeOf[vertex]] += graph.weight[vertex];
        }
        for (int supernode = 0; supernode < count; supernode++) {
            firstVertex[supernode + 1] += firstVertex[supernode];
            firstColumn[supernode + 1] += firstColumn[supernode];
        }
        Arrays.fill(columnOfVertex, -1);
        for (int vertex = vertices.length - 1; vertex >= 0; vertex--) {
            int supernode = supernodeOf[vertex];
            firstColumn[supernode] -= graph.weight[vertex];
            vertices[--firstVertex[supernode]] = graph.original[vertex];
            columnOfVertex[graph.original[vertex]] = firstColumn[supernode];
        }
    }

    int columns(int supernode) {
        return firstColumn[supernode + 1] - firstColumn[supernode];
    }
}
