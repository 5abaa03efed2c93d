package org.gusset.benchmarks;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The Delaunay triangulation of points in general position near the origin, by insertion and edge flips inside one huge
 * triangle. Triangle t has the directed edges 3t, 3t + 1 and 3t + 2, counter-clockwise.
 */
final class Delaunay {
    private static final double FAR = 1e4;

    private final double[] x;
    private final double[] y;
    private final int points;
    private final int[] origin;

    /** The same edge as the next triangle has it, or −1. */
    private final int[] twin;

    private int edges;

    Delaunay(double[] pointX, double[] pointY) {
        points = pointX.length;
        x = Arrays.copyOf(pointX, points + 3);
        y = Arrays.copyOf(pointY, points + 3);
        origin = new int[6 * points + 3];
        twin = new int[origin.length];
        for (; edges < 3; edges++) {
            x[points + edges] = FAR * Math.cos(2 * Math.PI * edges / 3);
            y[points + edges] = FAR * Math.sin(2 * Math.PI * edges / 3);
            origin[edges] = points + edges;
            twin[edges] = -1;
        }
        // Rounds of growing size, each swept ring by ring, keep both the walks and the runs of flips short.
        double[] sweep =
                IntStream.range(0, points).mapToDouble(this::sweepPosition).toArray();
        IntStream.range(0, points)
                .boxed()
                .sorted(Comparator.comparingDouble(point -> sweep[point]))
                .forEach(this::insert);
    }

    private double sweepPosition(int point) {
        double round = Integer.highestOneBit(point + 1);
        double ring = Math.floor(Math.log1p(Math.hypot(x[point], y[point])) * Math.sqrt(round) / 10);
        return 1e4 * round + 10 * ring + Math.atan2(y[point], x[point]);
    }

    void addEdgesTo(Mesh mesh) {
        for (int edge = 0; edge < edges; edge++) {
            if (origin[edge] < origin[next(edge)] && origin[next(edge)] < points) {
                mesh.member(origin[edge], origin[next(edge)]);
            }
        }
    }

    private void insert(int point) {
        int edge = edges - 1;
        for (int inside = 0; inside < 3; inside++, edge = next(edge)) {
            if (cross(point, origin[edge], origin[next(edge)]) < 0) {
                edge = twin[edge];
                inside = 0;
            }
        }
        int first = edge - edge % 3;
        int[] corners = Arrays.copyOfRange(origin, first, first + 3);
        int[] outer = Arrays.copyOfRange(twin, first, first + 3);
        int[] parts = {first, edges, edges + 3};
        edges += 6;
        for (int side = 0; side < 3; side++) {
            setTriangle(parts[side], corners[side], corners[(side + 1) % 3], point, outer[side]);
            pair(parts[side] + 1, parts[(side + 1) % 3] + 2);
        }
        for (int part : parts) {
            flipIfNeeded(part);
        }
    }

    /** Edge a→b is the first of the triangle (a, b, point); beyond it lies the triangle (b, a, far). */
    private void flipIfNeeded(int edge) {
        int across = twin[edge];
        if (across < 0) {
            return;
        }
        int a = origin[edge];
        int b = origin[edge + 1];
        int point = origin[edge + 2];
        int far = origin[next(next(across))];
        if (lift(a, far) * cross(far, b, point)
                        + lift(b, far) * cross(far, point, a)
                        + lift(point, far) * cross(far, a, b)
                > 0) {
            int other = across - across % 3;
            int besideB = twin[edge + 1];
            int beyondA = twin[next(across)];
            int beyondB = twin[next(next(across))];
            setTriangle(edge, a, far, point, beyondA);
            setTriangle(other, far, b, point, beyondB);
            pair(other + 1, besideB);
            pair(edge + 1, other + 2);
            flipIfNeeded(edge);
            flipIfNeeded(other);
        }
    }

    private void setTriangle(int first, int a, int b, int c, int beyondFirst) {
        origin[first] = a;
        origin[first + 1] = b;
        origin[first + 2] = c;
        pair(first, beyondFirst);
    }

    private void pair(int edge, int other) {
        twin[edge] = other;
        if (other >= 0) {
            twin[other] = edge;
        }
    }

    private static int next(int edge) {
        return edge % 3 == 2 ? edge - 2 : edge + 1;
    }

    private double cross(int from, int a, int b) {
        return (x[a] - x[from]) * (y[b] - y[from]) - (y[a] - y[from]) * (x[b] - x[from]);
    }

    private double lift(int a, int from) {
        return (x[a] - x[from]) * (x[a] - x[from]) + (y[a] - y[from]) * (y[a] - y[from]);
    }
}
