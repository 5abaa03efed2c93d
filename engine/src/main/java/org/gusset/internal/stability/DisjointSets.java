package org.gusset.internal.stability;

import java.util.stream.IntStream;

/** Union-find with path halving. */
final class DisjointSets {
    private final int[] parent;

    DisjointSets(int size) {
        parent = IntStream.range(0, size).toArray();
    }

    int find(int item) {
        int at = item;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    void join(int first, int second) {
        parent[find(first)] = find(second);
    }
}
