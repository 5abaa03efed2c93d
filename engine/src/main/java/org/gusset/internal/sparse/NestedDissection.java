package org.gusset.internal.sparse;

import java.util.Arrays;

/**
 * Cuts a mesh along the best of a few straight lines, numbers the vertices on the cut last, and does the same to each
 * side. Only vertices near a line have their edges looked at, so the graph's own numbering hardly matters.
 */
final class NestedDissection {
    private static final int LEAF_VERTICES = 6;

    /** Smaller parts are cut through their centroid, which is cheaper to find than a median. */
    private static final int FEWEST_FOR_MEDIAN = 256;

    private static final int MEDIAN_SAMPLE = 127;

    /** Smaller parts are not worth handing to another thread. */
    private static final int FEWEST_TO_SHARE = 10_000;

    /** Normals of the lines tried. Diagonal cuts halve the work on a grid without diagonals. */
    private static final double[][] NORMALS = {{1, 0}, {0, 1}, {0.5, 0.5}, {0.5, -0.5}};

    private final Graph graph;
    private final Workers workers;
    private final MeshPoints points;

    /** Whether a vertex is on a cut already. Any neighbour that is not lies in the same part. */
    private final boolean[] numbered;

    private NestedDissection(Graph graph, int[] vertices, Workers workers) {
        this.graph = graph;
        this.workers = workers;
        points = new MeshPoints(graph, vertices, workers);
        numbered = new boolean[graph.vertices()];
        Arrays.fill(numbered, true);
        for (int vertex : vertices) {
            numbered[vertex] = false;
        }
    }

    static int[] order(Graph graph, int[] vertices, Workers workers) {
        NestedDissection dissection = new NestedDissection(graph, vertices, workers);
        dissection.dissect(0, vertices.length, workers.threads);
        return dissection.points.vertex;
    }

    /** The line a·x + b·y = level, with the vertices of one side that have an edge across it as the separator. */
    private record Cut(double a, double b, double level, boolean separatorBelow, double cost) {}

    private void dissect(int first, int end, int threads) {
        if (end - first <= LEAF_VERTICES) {
            return;
        }
        Cut cut = bestCut(first, end);
        if (cut.cost == Double.POSITIVE_INFINITY) {
            return;
        }
        int separator = moveSeparatorLast(first, end, cut);
        int middle = points.partition(first, separator, cut.a, cut.b, cut.level);
        if (threads > 1 && end - first >= FEWEST_TO_SHARE) {
            int[] bounds = {first, middle, separator};
            workers.forEach(2, (side, worker) -> dissect(bounds[side], bounds[side + 1], (threads + side) / 2));
        } else {
            dissect(first, middle, 1);
            dissect(middle, separator, 1);
        }
    }

    private Cut bestCut(int first, int end) {
        Cut best = new Cut(0, 0, 0, false, Double.POSITIVE_INFINITY);
        double[] centroid = points.centroid(first, end);
        for (double[] normal : NORMALS) {
            double level = end - first < FEWEST_FOR_MEDIAN
                    ? normal[0] * centroid[0] + normal[1] * centroid[1]
                    : points.sample(first, end, normal[0], normal[1], MEDIAN_SAMPLE)[MEDIAN_SAMPLE / 2];
            Cut cut = tryLine(first, end, normal[0], normal[1], level - 1e-6);
            if (cut.cost < best.cost) {
                best = cut;
            }
        }
        return best;
    }

    private Cut tryLine(int first, int end, double a, double b, double level) {
        int below = 0;
        int edgeBelow = 0;
        int edgeAbove = 0;
        for (int at = first; at < end; at++) {
            double height = points.height(at, a, b) - level;
            below += (int) (Double.doubleToRawLongBits(height) >>> 63);
            if (Math.abs(height) <= points.reach[at] && crosses(points.vertex[at], a, b, level, height < 0)) {
                if (height < 0) {
                    edgeBelow++;
                } else {
                    edgeAbove++;
                }
            }
        }
        int above = end - first - below;
        double costBelow = cost(edgeBelow, below - edgeBelow, above);
        double costAbove = cost(edgeAbove, below, above - edgeAbove);
        return new Cut(a, b, level, costBelow < costAbove, Math.min(costBelow, costAbove));
    }

    /** Small for a short separator between sides of equal size; infinite if a side is empty. */
    private static double cost(int separator, int oneSide, int otherSide) {
        double size = separator + oneSide + otherSide;
        return (separator + 1) * (size - separator + 1) * (size - separator + 1) / ((double) oneSide * otherSide);
    }

    private boolean crosses(int vertex, double a, double b, double level, boolean below) {
        for (int at = graph.start[vertex]; at < graph.start[vertex + 1]; at++) {
            int neighbour = graph.neighbours[at];
            if ((points.heightOfVertex(neighbour, a, b) < level) != below && !numbered[neighbour]) {
                return true;
            }
        }
        return false;
    }

    private int moveSeparatorLast(int first, int end, Cut cut) {
        int separator = end;
        for (int at = end - 1; at >= first; at--) {
            double height = points.height(at, cut.a, cut.b) - cut.level;
            if (Math.abs(height) <= points.reach[at]
                    && (height < 0) == cut.separatorBelow
                    && crosses(points.vertex[at], cut.a, cut.b, cut.level, cut.separatorBelow)) {
                numbered[points.vertex[at]] = true;
                points.swap(at, --separator);
            }
        }
        return separator;
    }
}
