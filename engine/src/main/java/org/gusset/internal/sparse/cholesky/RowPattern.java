package org.gusset.internal.sparse.cholesky;

import java.util.Arrays;
import org.gusset.internal.sparse.Adjacency;
import org.gusset.internal.sparse.Permutations;

/** Which rows of L each supernode has below its own columns. */
final class RowPattern {
    /** Each supernode's rows ascend from {@code start[supernode]}; the last repeats to fill a {@link Panel} group. */
    final int[] rows;

    final int[] start;

    private final Supernodes supernodes;

    RowPattern(Supernodes supernodes, Adjacency graph) {
        this.supernodes = supernodes;
        start = new int[supernodes.count + 1];
        int[] supernodeAt = new int[supernodes.firstColumn[supernodes.count]];
        for (int supernode = 0; supernode < supernodes.count; supernode++) {
            start[supernode + 1] = Math.addExact(start[supernode], Panel.padded(supernodes.rowCount[supernode]));
            Arrays.fill(
                    supernodeAt, supernodes.firstColumn[supernode], supernodes.firstColumn[supernode + 1], supernode);
        }
        rows = new int[start[supernodes.count]];
        int[] column = Permutations.pick(supernodes.columnOfVertex, graph.original);
        int[] supernodeOf = Permutations.pick(supernodeAt, column);
        int[] vertexAt = supernodeAt;
        for (int vertex = 0; vertex < column.length; vertex++) {
            vertexAt[column[vertex]] = vertex;
        }
        int[] end = Arrays.copyOf(start, supernodes.count);
        for (int row = 0; row < vertexAt.length; row += graph.weight[vertexAt[row]]) {
            addRows(graph, vertexAt[row], row, supernodeOf, end);
        }
        for (int supernode = 0; supernode < supernodes.count; supernode++) {
            for (int at = end[supernode]; at < start[supernode + 1]; at++) {
                rows[at] = rows[at - 1];
            }
        }
    }

    /** A vertex's rows are in every supernode on the way up from an earlier neighbour to the vertex itself. */
    private void addRows(Adjacency graph, int vertex, int firstRow, int[] supernodeOf, int[] end) {
        int endRow = firstRow + graph.weight[vertex];
        for (int at = graph.start[vertex]; at < graph.start[vertex + 1]; at++) {
            int supernode = supernodeOf[graph.neighbours[at]];
            while (supernode < supernodeOf[vertex]
                    && (end[supernode] == start[supernode] || rows[end[supernode] - 1] < firstRow)) {
                for (int row = firstRow; row < endRow; row++) {
                    rows[end[supernode]++] = row;
                }
                supernode = supernodes.parent[supernode];
            }
        }
    }

    /** Where a row of the matrix lies in a supernode's front: the padded columns come first, then these rows. */
    int frontRow(int supernode, int row) {
        if (row < supernodes.firstColumn[supernode + 1]) {
            return row - supernodes.firstColumn[supernode];
        }
        int first = start[supernode];
        int at = Arrays.binarySearch(rows, first, first + supernodes.rowCount[supernode], row);
        return Panel.padded(supernodes.columns(supernode)) + at - first;
    }

    /** Where each of a supernode's rows lies in its parent's front. */
    void parentRows(int child, int[] frontRows) {
        int parent = supernodes.parent[child];
        int offset = start[parent] - Panel.padded(supernodes.columns(parent));
        int previous = -1;
        for (int index = 0; index < supernodes.rowCount[child]; index++) {
            int row = rows[start[child] + index];
            int next = offset + previous + 1;
            previous = next >= start[parent] && rows[next] == row ? previous + 1 : frontRow(parent, row);
            frontRows[index] = previous;
        }
    }
}
