package org.gusset.internal.sparse.ordering;

/** Walks of a forest given by each node's parent, which is a later node, or −1 at a root. */
public final class Forest {
    private Forest() {}

    /** The nodes with each subtree together and its root last. A node's largest subtree comes first. */
    public static int[] postorder(int[] parent) {
        int nodes = parent.length;
        int[] size = new int[nodes];
        int[] largestChild = new int[nodes];
        for (int node = 0; node < nodes; node++) {
            size[node]++;
            int above = parent[node];
            if (above >= 0) {
                if (size[above] == 0 || size[node] > size[largestChild[above]]) {
                    largestChild[above] = node;
                }
                size[above] += size[node];
            }
        }
        int[] order = new int[nodes];
        int[] first = new int[nodes];
        int[] unfilledEnd = new int[nodes];
        int rootsEnd = nodes;
        for (int node = nodes - 1; node >= 0; node--) {
            int above = parent[node];
            if (above < 0) {
                rootsEnd -= size[node];
                first[node] = rootsEnd;
            } else if (largestChild[above] == node) {
                first[node] = first[above];
            } else {
                unfilledEnd[above] -= size[node];
                first[node] = unfilledEnd[above];
            }
            unfilledEnd[node] = first[node] + size[node] - 1;
            order[unfilledEnd[node]] = node;
        }
        return order;
    }
}
