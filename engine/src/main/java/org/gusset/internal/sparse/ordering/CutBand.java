package org.gusset.internal.sparse.ordering;

import java.util.Arrays;
import org.gusset.internal.sparse.Graph;

/**
 * A separator with a few layers of vertices on each side, within which it can be moved to the narrowest place. On an
 * irregular mesh that is about a third shorter than any straight line.
 */
final class CutBand {
    private static final int MOST_LAYERS = 5;

    /** The band takes at most one in this many of a side's vertices, so that the sides stay in balance. */
    private static final int SIDE_SHARE = 3;

    private final Graph graph;
    private final byte[] side;

    /** One more than each vertex's place in the band, and zero outside any band. */
    private final int[] place;

    private final int separatorSize;
    private int[] vertices;
    private int size;

    /** Leaves {@code place} as it found it. Returns whether {@code side} now holds a smaller separator. */
    static boolean narrow(Graph graph, byte[] side, int[] place, int[] separator, int below, int above) {
        CutBand band = new CutBand(graph, side, place, separator);
        boolean narrowed = band.narrow(below, above);
        band.shrinkTo(0);
        return narrowed;
    }

    private CutBand(Graph graph, byte[] side, int[] place, int[] separator) {
        this.graph = graph;
        this.side = side;
        this.place = place;
        separatorSize = separator.length;
        vertices = new int[(2 * MOST_LAYERS + 1) * separatorSize];
        for (int vertex : separator) {
            add(vertex);
        }
    }

    private boolean narrow(int below, int above) {
        int firstSource = grow(Sides.BELOW, below / SIDE_SHARE);
        int firstAbove = size;
        int firstSink = grow(Sides.ABOVE, above / SIDE_SHARE);
        boolean[] isSink = new boolean[size];
        Arrays.fill(isSink, firstSink, firstSink == 0 ? separatorSize : size, true);
        DisjointPaths paths = paths(firstAbove, isSink);
        if (!paths.fewerThan(separatorSize, firstSource, firstAbove)) {
            return false;
        }
        byte[] sides = paths.sides();
        for (int at = 0; at < size; at++) {
            side[vertices[at]] = sides[at];
        }
        return true;
    }

    /** Adds layers on one side. Returns where the outermost begins: 0 if that is the separator itself. */
    private int grow(byte towards, int mostVertices) {
        int limit = size + mostVertices;
        int first = 0;
        int end = separatorSize;
        for (int layer = 0; layer < MOST_LAYERS; layer++) {
            int next = size;
            for (int at = first; at < end; at++) {
                addNeighbours(vertices[at], towards);
            }
            if (size > limit) {
                shrinkTo(next);
                break;
            }
            first = next;
            end = size;
        }
        return first;
    }

    private void addNeighbours(int vertex, byte towards) {
        for (int edge = graph.start[vertex]; edge < graph.start[vertex + 1]; edge++) {
            int neighbour = graph.neighbours[edge];
            if (side[neighbour] == towards && place[neighbour] == 0) {
                add(neighbour);
            }
        }
    }

    private void add(int vertex) {
        if (size == vertices.length) {
            vertices = Arrays.copyOf(vertices, 2 * size);
        }
        vertices[size++] = vertex;
        place[vertex] = size;
    }

    private void shrinkTo(int kept) {
        while (size > kept) {
            place[vertices[--size]] = 0;
        }
    }

    /** The band as a graph of its own, with each vertex's neighbour nearest the sinks first, to steer the search. */
    private DisjointPaths paths(int firstAbove, boolean[] isSink) {
        int edges = size;
        for (int at = 0; at < size; at++) {
            edges += graph.degree(vertices[at]);
        }
        int[] start = new int[size + 1];
        int[] neighbours = new int[edges];
        for (int at = 0; at < size; at++) {
            start[at + 1] = listNeighbours(at, firstAbove, neighbours, start[at]);
        }
        return new DisjointPaths(start, neighbours, isSink);
    }

    private int listNeighbours(int at, int firstAbove, int[] neighbours, int first) {
        int end = first;
        for (int edge = graph.start[vertices[at]]; edge < graph.start[vertices[at] + 1]; edge++) {
            int neighbour = place[graph.neighbours[edge]] - 1;
            if (neighbour >= 0) {
                neighbours[end] = neighbour;
                if (height(neighbour, firstAbove) > height(neighbours[first], firstAbove)) {
                    neighbours[end] = neighbours[first];
                    neighbours[first] = neighbour;
                }
                end++;
            }
        }
        neighbours[end] = at;
        return end + 1;
    }

    /** Rises from the sources to the sinks. */
    private int height(int at, int firstAbove) {
        return at >= separatorSize && at < firstAbove ? -at : at;
    }
}
