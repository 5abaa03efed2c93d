package org.gusset.internal.sparse;

import java.util.Arrays;

/**
 * A sparse symmetric matrix with a small dense block for each vertex and each edge of a graph. Adding to it is not
 * thread-safe.
 */
public final class SymmetricMatrix {
    /** Receives one entry of a matrix. */
    @FunctionalInterface
    public interface EntryVisitor {
        void visit(int row, int column, double value);
    }

    public final Graph graph;
    final int[] firstUnknown;

    /** Every block is stored as a row-major square of this side: the most unknowns that any vertex has. */
    public final int blockSide;

    public final double[] values;

    /** A vertex's blocks are its diagonal one, then one for each lower-numbered neighbour. */
    private final int[] firstBlock;

    private final int[] vertexOf;

    /** A zero matrix in which vertex v has the unknowns from {@code firstUnknown[v]} up to {@code firstUnknown[v + 1]}. */
    public SymmetricMatrix(Graph graph, int[] firstUnknown) {
        int vertices = graph.vertices();
        if (firstUnknown.length != vertices + 1) {
            throw new IllegalArgumentException("firstUnknown needs one entry more than there are vertices");
        }
        this.graph = graph;
        this.firstUnknown = firstUnknown;
        vertexOf = new int[firstUnknown[vertices]];
        firstBlock = new int[vertices + 1];
        int side = 0;
        for (int vertex = 0; vertex < vertices; vertex++) {
            side = Math.max(side, unknownsAt(vertex));
            Arrays.fill(vertexOf, firstUnknown[vertex], firstUnknown[vertex + 1], vertex);
            int lowerNeighbours = -1 - search(vertex, vertex) - graph.start[vertex];
            firstBlock[vertex + 1] = firstBlock[vertex] + 1 + lowerNeighbours;
        }
        blockSide = side;
        values = new double[Math.multiplyExact(firstBlock[vertices], side * side)];
    }

    /** The number of unknowns. */
    public int size() {
        return vertexOf.length;
    }

    /**
     * Adds a symmetric element matrix whose unknowns lie on one vertex or on two adjacent ones. An unknown of −1 is
     * skipped.
     *
     * @param rowMajorSquare entry (i, j) is at {@code i * unknowns.length + j}
     */
    public void add(int[] unknowns, double[] rowMajorSquare) {
        int low = Integer.MAX_VALUE;
        int high = -1;
        for (int unknown : unknowns) {
            if (unknown >= 0) {
                low = Math.min(low, unknown);
                high = Math.max(high, unknown);
            }
        }
        if (high < 0) {
            return;
        }
        int lowVertex = vertexOf[low];
        int highVertex = vertexOf[high];
        int firstLow = firstUnknown[lowVertex];
        int firstHigh = firstUnknown[highVertex];
        // The three blocks, each offset so that it can be indexed by the rows and columns of the whole matrix.
        int lowBlock = block(lowVertex, lowVertex) - firstLow * blockSide - firstLow;
        int sharedBlock = block(highVertex, lowVertex) - firstHigh * blockSide - firstLow;
        int highBlock = block(highVertex, highVertex) - firstHigh * blockSide - firstHigh;
        for (int i = 0; i < unknowns.length; i++) {
            int row = unknowns[i];
            for (int j = 0; row >= 0 && j < unknowns.length; j++) {
                int column = unknowns[j];
                if (column >= 0 && (column < firstHigh || row >= firstHigh)) {
                    int block = column >= firstHigh ? highBlock : row >= firstHigh ? sharedBlock : lowBlock;
                    values[block + row * blockSide + column] += rowMajorSquare[i * unknowns.length + j];
                }
            }
        }
    }

    /** Visits the stored entries with column ≤ row, zeros among them, by ascending row and then column. */
    public void forEachLower(EntryVisitor visitor) {
        for (int row = 0; row < size(); row++) {
            int vertex = vertexOf[row];
            int blocks = firstBlock[vertex + 1] - firstBlock[vertex];
            for (int rank = 1; rank <= blocks; rank++) {
                int other = rank < blocks ? graph.neighbours[graph.start[vertex] + rank - 1] : vertex;
                int at = ((firstBlock[vertex] + rank % blocks) * blockSide + row - firstUnknown[vertex]) * blockSide;
                int end = Math.min(firstUnknown[other + 1], row + 1);
                for (int column = firstUnknown[other]; column < end; column++) {
                    visitor.visit(row, column, values[at++]);
                }
            }
        }
    }

    /** How many entries {@link #forEachLower} visits. */
    public long lowerEntries() {
        long[] count = {0};
        forEachLower((row, column, value) -> count[0]++);
        return count[0];
    }

    public double diagonal(int unknown) {
        int vertex = vertexOf[unknown];
        return values[block(vertex, vertex) + (unknown - firstUnknown[vertex]) * (blockSide + 1)];
    }

    public int unknownsAt(int vertex) {
        return firstUnknown[vertex + 1] - firstUnknown[vertex];
    }

    /** Where in {@link #values} a block begins, for {@code columnVertex <= rowVertex}. */
    public int block(int rowVertex, int columnVertex) {
        int block = firstBlock[rowVertex];
        if (columnVertex != rowVertex) {
            int at = search(rowVertex, columnVertex);
            if (at < 0) {
                throw new IllegalArgumentException("no edge joins vertices " + columnVertex + " and " + rowVertex);
            }
            block += 1 + at - graph.start[rowVertex];
        }
        return block * blockSide * blockSide;
    }

    /** The unknowns of the given vertices, in their order. */
    public int[] unknownsOf(int[] vertices) {
        int[] unknowns = new int[size()];
        int count = 0;
        for (int vertex : vertices) {
            for (int unknown = firstUnknown[vertex]; unknown < firstUnknown[vertex + 1]; unknown++) {
                unknowns[count++] = unknown;
            }
        }
        return unknowns;
    }

    private int search(int vertex, int neighbour) {
        return Arrays.binarySearch(graph.neighbours, graph.start[vertex], graph.start[vertex + 1], neighbour);
    }
}
