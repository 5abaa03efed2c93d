package org.gusset.internal.sparse.ordering;

import java.util.Arrays;
import org.gusset.internal.sparse.Permutations;

/**
 * As many paths as can cross a graph from its sources to its sinks without sharing a vertex. By Menger's theorem that
 * is also the size of the smallest separator, which the last, failed, search for another path marks out.
 */
final class DisjointPaths {
    private static final int SOURCE = -1;

    private final int[] start;
    private final int[] neighbours;
    private final boolean[] isSink;

    /** The vertex before this one on its path; itself if it is on none. */
    private final int[] previous;

    private final boolean[] entered;

    /** The search: the vertex entered at each step, and the next edge to try from the one before it on its path. */
    private final int[] trail;

    private final int[] nextEdge;

    /** Each vertex must be among its own neighbours, which lets a rerouted path give it up. */
    DisjointPaths(int[] start, int[] neighbours, boolean[] isSink) {
        this.start = start;
        this.neighbours = neighbours;
        this.isSink = isSink;
        previous = Permutations.identity(isSink.length);
        entered = new boolean[isSink.length];
        trail = new int[isSink.length];
        nextEdge = new int[isSink.length];
    }

    /** Whether there are fewer than {@code bound} paths from the sources, which are the vertices [first, end). */
    boolean fewerThan(int bound, int first, int end) {
        int paths = 0;
        int before = -1;
        while (paths > before && paths < bound) {
            before = paths;
            Arrays.fill(entered, false);
            for (int source = first; source < end && paths < bound; source++) {
                if (!entered[source] && augment(source)) {
                    paths++;
                }
            }
        }
        return paths < bound;
    }

    /** Depth-first search for one more path. Entering a vertex of a path goes on from the vertex before it. */
    private boolean augment(int source) {
        int depth = enter(source, 0);
        while (depth > 0) {
            int from = previous[trail[depth - 1]];
            if (isSink[from]) {
                for (int step = depth - 1; step > 0; step--) {
                    previous[trail[step]] = previous[trail[step - 1]];
                }
                previous[source] = SOURCE;
                return true;
            }
            int edge = nextEdge[depth - 1];
            while (edge < start[from + 1] && entered[neighbours[edge]]) {
                edge++;
            }
            nextEdge[depth - 1] = edge;
            depth = edge < start[from + 1] ? enter(neighbours[edge], depth) : depth - 1;
        }
        return false;
    }

    private int enter(int vertex, int depth) {
        entered[vertex] = true;
        if (previous[vertex] == SOURCE) {
            return depth;
        }
        trail[depth] = vertex;
        nextEdge[depth] = start[previous[vertex]];
        return depth + 1;
    }

    /** After {@link #fewerThan} has said yes: each vertex's side of the smallest separator, the sources being below. */
    byte[] sides() {
        byte[] side = new byte[entered.length];
        for (int vertex = 0; vertex < side.length; vertex++) {
            side[vertex] = entered[vertex] ? Sides.SEPARATOR : Sides.ABOVE;
        }
        for (int vertex = 0; vertex < side.length; vertex++) {
            if (entered[vertex] && previous[vertex] != SOURCE) {
                side[previous[vertex]] = Sides.BELOW;
            }
        }
        return side;
    }
}
