package org.gusset.internal.sparse;

import java.util.Arrays;

/** An undirected graph whose vertices are points in the plane. */
public final class Graph {
    public final double[] x;
    public final double[] y;

    /** The neighbours of v are {@code neighbours[start[v] .. start[v + 1])}, ascending and distinct. */
    public final int[] start;

    public final int[] neighbours;

    private Graph(double[] x, double[] y, int[] start, int[] neighbours) {
        this.x = x;
        this.y = y;
        this.start = start;
        this.neighbours = neighbours;
    }

    /** Joins each {@code from[e]} to {@code to[e]}, ignoring repeats and loops. The coordinates are not copied. */
    public static Graph of(double[] x, double[] y, int[] from, int[] to) {
        if (x.length != y.length || from.length != to.length) {
            throw new IllegalArgumentException("x and y, and from and to, must have equal lengths");
        }
        int[] start = new int[x.length + 1];
        for (int edge = 0; edge < from.length; edge++) {
            start[from[edge]]++;
            start[to[edge]]++;
        }
        for (int vertex = 0; vertex < x.length; vertex++) {
            start[vertex + 1] += start[vertex];
        }
        int[] neighbours = new int[start[x.length]];
        for (int edge = 0; edge < from.length; edge++) {
            neighbours[--start[from[edge]]] = to[edge];
            neighbours[--start[to[edge]]] = from[edge];
        }
        int kept = 0;
        for (int vertex = 0; vertex < x.length; vertex++) {
            int first = start[vertex];
            start[vertex] = kept;
            kept = keepDistinct(neighbours, first, start[vertex + 1], vertex, kept);
        }
        start[x.length] = kept;
        return new Graph(x, y, start, neighbours);
    }

    private static int keepDistinct(int[] neighbours, int first, int end, int vertex, int kept) {
        Arrays.sort(neighbours, first, end);
        int previous = -1;
        for (int at = first; at < end; at++) {
            int neighbour = neighbours[at];
            if (neighbour != previous && neighbour != vertex) {
                neighbours[kept++] = neighbour;
            }
            previous = neighbour;
        }
        return kept;
    }

    public int vertices() {
        return x.length;
    }

    public int degree(int vertex) {
        return start[vertex + 1] - start[vertex];
    }
}
