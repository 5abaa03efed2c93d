package org.gusset.internal.sparse.ordering;

import java.util.Arrays;

/**
 * A range of points cut along the best of a few straight lines. Lines are compared by how many points could reach
 * them, so edges are followed only near the line chosen, and the graph's own numbering hardly matters.
 */
final class StraightCut {
    /** Smaller parts are cut through their centroid, which is cheaper to find than a median. */
    private static final int FEWEST_FOR_MEDIAN = 20_000;

    /** Larger parts are also tried off centre, which may miss the dense region of a graded mesh. */
    private static final int FEWEST_FOR_OFF_CENTRE = 100_000;

    private static final int SAMPLE = 200;
    private static final int OFF_CENTRE_RANKS = 40;

    /** Lines pass this share of an edge beside a point, so that rounding cannot split a row of a grid. */
    private static final double CLEARANCE = 1e-6;

    /** The vertices on one side that have an edge across the line. */
    final int[] separator;

    /** How many other vertices lie on each side. */
    final int below;

    final int above;

    private record Line(int direction, double level, double cost) {
        Line orBetter(Line other) {
            return other.cost < cost ? other : this;
        }
    }

    /** Makes the cut, and records each vertex's side. */
    StraightCut(MeshPoints points, int first, int end) {
        Line line = bestLine(points, first, end, 0);
        for (int direction = 1; direction < MeshPoints.DIRECTIONS; direction++) {
            line = line.orBetter(bestLine(points, first, end, direction));
        }
        int[] onEdge = new int[(int) (2 * Math.sqrt(end - first)) + 8];
        int edgeSize = 0;
        int edgeBelow = 0;
        int allBelow = 0;
        for (int at = first; at < end; at++) {
            double height = points.height(at, line.direction) - line.level;
            points.side[points.vertex[at]] = (byte) (Sides.ABOVE - signBit(height));
            allBelow += signBit(height);
            if (Math.abs(height) <= points.reach(at, line.direction)
                    && points.hasEdgeAcross(at, line.direction, line.level)) {
                onEdge = edgeSize < onEdge.length ? onEdge : Arrays.copyOf(onEdge, 2 * edgeSize);
                onEdge[edgeSize++] = points.vertex[at];
                edgeBelow += signBit(height);
            }
        }
        int allAbove = end - first - allBelow;
        int edgeAbove = edgeSize - edgeBelow;
        boolean takeBelow =
                cost(edgeBelow, allBelow - edgeBelow, allAbove) < cost(edgeAbove, allBelow, allAbove - edgeAbove);
        separator = new int[takeBelow ? edgeBelow : edgeAbove];
        below = takeBelow ? allBelow - edgeBelow : allBelow;
        above = takeBelow ? allAbove : allAbove - edgeAbove;
        for (int at = 0, taken = 0; taken < separator.length; at++) {
            if (points.side[onEdge[at]] == (takeBelow ? Sides.BELOW : Sides.ABOVE)) {
                points.side[onEdge[at]] = Sides.SEPARATOR;
                separator[taken++] = onEdge[at];
            }
        }
    }

    private static Line bestLine(MeshPoints points, int first, int end, int direction) {
        if (end - first < FEWEST_FOR_MEDIAN) {
            return line(points, first, end, direction, points.meanHeight(first, end, direction));
        }
        double[] sample = points.sample(first, end, direction, SAMPLE);
        Line median = line(points, first, end, direction, sample[SAMPLE / 2]);
        if (end - first < FEWEST_FOR_OFF_CENTRE) {
            return median;
        }
        return median.orBetter(line(points, first, end, direction, sample[SAMPLE / 2 - OFF_CENTRE_RANKS]))
                .orBetter(line(points, first, end, direction, sample[SAMPLE / 2 + OFF_CENTRE_RANKS]));
    }

    private static Line line(MeshPoints points, int first, int end, int direction, double through) {
        double level = through - CLEARANCE;
        int below = 0;
        int near = 0;
        for (int at = first; at < end; at++) {
            double height = points.height(at, direction) - level;
            below += signBit(height);
            near += signBit(Math.abs(height) - points.reach(at, direction));
        }
        return new Line(direction, level, cost(near, below, end - first - below));
    }

    /** Small for a short separator between sides of equal size. */
    private static double cost(int separator, double oneSide, double otherSide) {
        if (oneSide == 0 || otherSide == 0) {
            return Double.POSITIVE_INFINITY;
        }
        return (separator + 1) * (2 + oneSide / otherSide + otherSide / oneSide);
    }

    /** Counting by the sign bit avoids a branch that shuffled points would make unpredictable. */
    private static int signBit(double value) {
        return (int) (Double.doubleToRawLongBits(value) >>> 63);
    }
}
