package org.gusset.internal.mesh;

import java.util.SplittableRandom;
import org.gusset.internal.sparse.Permutations;

/**
 * An order of a mesh's nodes, and of its elements by their start nodes. A large model that is worked through in the order
 * of its file may miss the cache at every step; in {@linkplain Mesh#spatialOrder spatial order} it seldom does.
 */
public record MeshOrder(int[] nodes, int[] elements) {

    /** Halving stops at this many nodes. */
    public static final int CELL = 16;

    public static MeshOrder asGiven(Mesh mesh) {
        return new MeshOrder(Permutations.identity(mesh.nodeCount()), Permutations.identity(mesh.elementCount()));
    }

    /** The order of a k-d tree: the nodes are halved across their greater extent, and so is each half. */
    static MeshOrder spatial(Mesh mesh) {
        int[] nodes = Permutations.identity(mesh.nodeCount());
        double[] points = new double[2 * nodes.length];
        for (int node = 0; node < nodes.length; node++) {
            points[2 * node] = mesh.x(node);
            points[2 * node + 1] = mesh.y(node);
        }
        new Halving(nodes, points, new SplittableRandom(0)).halve(0, nodes.length);
        return new MeshOrder(nodes, elementsInOrderOf(mesh, nodes));
    }

    /** A counting sort. */
    private static int[] elementsInOrderOf(Mesh mesh, int[] nodes) {
        int[] next = new int[nodes.length];
        for (int element = 0; element < mesh.elementCount(); element++) {
            next[mesh.startNode(element)]++;
        }
        int placed = 0;
        for (int node : nodes) {
            placed += next[node];
            next[node] = placed - next[node];
        }
        int[] elements = new int[placed];
        for (int element = 0; element < elements.length; element++) {
            elements[next[mesh.startNode(element)]++] = element;
        }
        return elements;
    }

    /** Rearranges the nodes together with their coordinates, which are in pairs. */
    private record Halving(int[] nodes, double[] points, SplittableRandom random) {
        void halve(int from, int to) {
            if (to - from > CELL) {
                int middle = (from + to) >>> 1;
                select(from, to - 1, middle, extent(from, to, 0) >= extent(from, to, 1) ? 0 : 1);
                halve(from, middle);
                halve(middle, to);
            }
        }

        private double extent(int from, int to, int axis) {
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (int i = from; i < to; i++) {
                least = points[2 * i + axis] < least ? points[2 * i + axis] : least;
                most = points[2 * i + axis] > most ? points[2 * i + axis] : most;
            }
            return most - least;
        }

        /** Hoare's selection: puts the node of the given rank in its place, with none greater before it. */
        private void select(int first, int last, int rank, int axis) {
            int low = first;
            int high = last;
            while (low < high) {
                double pivot = points[2 * random.nextInt(low, high + 1) + axis];
                int i = low;
                int j = high;
                while (i <= j) {
                    if (points[2 * i + axis] < pivot) {
                        i++;
                    } else if (points[2 * j + axis] > pivot) {
                        j--;
                    } else {
                        swap(i++, j--);
                    }
                }
                low = rank > j ? i : low;
                high = rank < i ? j : high;
            }
        }

        private void swap(int i, int j) {
            int node = nodes[i];
            nodes[i] = nodes[j];
            nodes[j] = node;
            for (int axis = 0; axis < 2; axis++) {
                double coordinate = points[2 * i + axis];
                points[2 * i + axis] = points[2 * j + axis];
                points[2 * j + axis] = coordinate;
            }
        }
    }
}
