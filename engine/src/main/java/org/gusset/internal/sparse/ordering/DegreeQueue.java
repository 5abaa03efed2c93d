package org.gusset.internal.sparse.ordering;

import java.util.Arrays;

/** Vertices in one doubly linked list for each degree. Among equals the last added is taken first. */
final class DegreeQueue {
    private final int[] head;
    private final int[] next;
    private final int[] previous;
    private int lowest;

    DegreeQueue(int vertices, int highestDegree) {
        head = new int[highestDegree + 1];
        Arrays.fill(head, -1);
        next = new int[vertices];
        previous = new int[vertices];
    }

    void add(int vertex, int degree) {
        next[vertex] = head[degree];
        previous[vertex] = -1;
        if (head[degree] >= 0) {
            previous[head[degree]] = vertex;
        }
        head[degree] = vertex;
        lowest = Math.min(lowest, degree);
    }

    void remove(int vertex, int degree) {
        if (next[vertex] >= 0) {
            previous[next[vertex]] = previous[vertex];
        }
        if (previous[vertex] >= 0) {
            next[previous[vertex]] = next[vertex];
        } else {
            head[degree] = next[vertex];
        }
    }

    int takeLowest() {
        while (head[lowest] < 0) {
            lowest++;
        }
        int vertex = head[lowest];
        remove(vertex, lowest);
        return vertex;
    }
}
