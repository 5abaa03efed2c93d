package org.gusset.internal.sparse.ordering;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.gusset.internal.sparse.Graph;
import org.gusset.internal.sparse.Workers;

/**
 * Cuts a mesh along the best of a few straight lines, moves the cut to the narrowest place nearby, numbers its vertices
 * last, and does the same to each side.
 */
final class NestedDissection {
    private static final int LEAF_VERTICES = 8;

    /** Smaller parts are finished by the thread that has them. */
    private static final int FEWEST_TO_SHARE = 20_000;

    /** Straight cuts suit a grid, so below this size a cut is narrowed only if that helped its parent's. */
    private static final int FEWEST_TO_NARROW = 10_000;

    private static final int FEWEST_TO_NARROW_AGAIN = 200;

    /** A mesh is cut up long before this depth. Coordinates that go on misleading must not exhaust the stack. */
    private static final int DEEPEST = 100;

    private final MeshPoints points;
    private final int[] placeInBand;

    /** The points from {@code first} up to {@code end}. */
    private record Part(int first, int end, int depth, boolean parentNarrowed) {}

    private NestedDissection(Graph graph, int[] vertices, Workers workers) {
        points = new MeshPoints(graph, vertices, workers);
        placeInBand = new int[graph.vertices()];
    }

    /** Orders the given vertices as if the graph had no others. */
    static int[] order(Graph graph, int[] vertices, Workers workers) {
        NestedDissection dissection = new NestedDissection(graph, vertices, workers);
        List<Part> waiting = Collections.synchronizedList(new ArrayList<>());
        waiting.add(new Part(0, vertices.length, 0, true));
        while (!waiting.isEmpty()) {
            List<Part> parts = List.copyOf(waiting);
            waiting.clear();
            workers.forEach(parts.size(), (index, worker) -> dissection.dissect(parts.get(index), waiting));
        }
        return dissection.points.vertex;
    }

    private void dissect(Part part, List<Part> waiting) {
        int size = part.end - part.first;
        if (size <= LEAF_VERTICES || part.depth > DEEPEST) {
            return;
        }
        StraightCut cut = new StraightCut(points, part.first, part.end);
        if (cut.below == size || cut.above == size) {
            return;
        }
        boolean narrowed = size >= (part.parentNarrowed ? FEWEST_TO_NARROW_AGAIN : FEWEST_TO_NARROW)
                && CutBand.narrow(points.graph, points.side, placeInBand, cut.separator, cut.below, cut.above);
        int firstInSeparator = points.moveLast(part.first, part.end, Sides.SEPARATOR);
        int middle = points.moveLast(part.first, firstInSeparator, Sides.ABOVE);
        Part below = new Part(part.first, middle, part.depth + 1, narrowed);
        Part above = new Part(middle, firstInSeparator, part.depth + 1, narrowed);
        if (size >= FEWEST_TO_SHARE) {
            waiting.addAll(List.of(below, above));
        } else {
            dissect(below, waiting);
            dissect(above, waiting);
        }
    }
}
