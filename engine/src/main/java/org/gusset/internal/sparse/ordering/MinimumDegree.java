package org.gusset.internal.sparse.ordering;

import java.util.Arrays;
import org.gusset.internal.sparse.Adjacency;
import org.gusset.internal.sparse.Permutations;

/**
 * Approximate minimum degree (Amestoy, Davis and Duff, 1996). An eliminated vertex becomes an <em>element</em>, which
 * stands for the clique of its remaining neighbours, the <em>variables</em>. Variables with the same neighbours merge.
 */
final class MinimumDegree {
    /** A hub, with more neighbours than this times √n, would be rescanned at most steps. Hubs are ordered last. */
    private static final double HUB_DEGREE = 10;

    private static final int[] GONE = {};

    /** An element's variables; or a variable's elements, then the variables it still has an edge to. */
    private final int[][] links;

    private final int[] linkCount;
    private final int[] elementCount;

    /** The unknowns that a variable stands for: zero once it is eliminated or merged, and for a hub. */
    private final int[] weight;

    /** An upper bound on the weight of a variable's neighbours; the weight of an element's variables. */
    private final int[] degree;

    /** The last pivot whose clique held this variable, or met this element. */
    private final int[] metBy;

    /** The weight of an element's variables that are outside the pivot's clique. */
    private final int[] outside;

    /** Variables that have merged form a ring. */
    private final int[] nextMerged;

    private final DegreeQueue queue;
    private final int[] clique;
    private final long[] fingerprints;
    private final int[] linkedTo;
    private final int[] order;
    private int cliqueSize;
    private int ordered;
    private int remainingWeight;

    private MinimumDegree(Adjacency graph) {
        int vertices = graph.vertices();
        links = new int[vertices][];
        linkCount = new int[vertices];
        elementCount = new int[vertices];
        weight = graph.weight.clone();
        degree = new int[vertices];
        metBy = new int[vertices];
        Arrays.fill(metBy, -1);
        outside = new int[vertices];
        nextMerged = Permutations.identity(vertices);
        clique = new int[vertices];
        fingerprints = new long[vertices];
        linkedTo = metBy.clone();
        order = new int[vertices];
        int hubs = 0;
        for (int vertex = 0; vertex < vertices; vertex++) {
            if (graph.degree(vertex) > HUB_DEGREE * Math.sqrt(vertices)) {
                weight[vertex] = 0;
                order[vertices - ++hubs] = vertex;
            }
            remainingWeight += weight[vertex];
        }
        queue = new DegreeQueue(vertices, remainingWeight);
        for (int vertex = 0; vertex < vertices; vertex++) {
            links[vertex] = Arrays.copyOfRange(graph.neighbours, graph.start[vertex], graph.start[vertex + 1]);
            linkCount[vertex] = links[vertex].length;
            for (int neighbour : links[vertex]) {
                degree[vertex] += weight[neighbour];
            }
            if (weight[vertex] > 0) {
                queue.add(vertex, degree[vertex]);
            }
        }
    }

    static int[] order(Adjacency graph) {
        MinimumDegree elimination = new MinimumDegree(graph);
        while (elimination.remainingWeight > 0) {
            elimination.eliminate(elimination.queue.takeLowest());
        }
        return elimination.order;
    }

    private void eliminate(int pivot) {
        number(pivot);
        gatherClique(pivot);
        measureElements(pivot);
        int candidates = 0;
        for (int at = 0; at < cliqueSize; at++) {
            int variable = clique[at];
            int fingerprint = relink(variable, pivot);
            if (linkCount[variable] == 1) {
                // Its only neighbours are the clique, so eliminating it now makes no fill.
                number(variable);
                links[variable] = GONE;
            } else {
                fingerprints[candidates++] = ((long) fingerprint << 32) | variable;
            }
        }
        mergeTwins(candidates);
        becomeElement(pivot);
    }

    private void number(int variable) {
        remainingWeight -= weight[variable];
        weight[variable] = 0;
        int merged = variable;
        do {
            order[ordered++] = merged;
            merged = nextMerged[merged];
        } while (merged != variable);
    }

    /** The pivot's neighbours. Its elements lie within that clique, and are absorbed. */
    private void gatherClique(int pivot) {
        cliqueSize = 0;
        for (int at = 0; at < linkCount[pivot]; at++) {
            int link = links[pivot][at];
            if (at < elementCount[pivot]) {
                for (int variable : links[link]) {
                    joinClique(variable, pivot);
                }
                links[link] = GONE;
            } else {
                joinClique(link, pivot);
            }
        }
    }

    private void joinClique(int variable, int pivot) {
        if (weight[variable] > 0 && metBy[variable] != pivot) {
            metBy[variable] = pivot;
            clique[cliqueSize++] = variable;
            queue.remove(variable, degree[variable]);
        }
    }

    private void measureElements(int pivot) {
        for (int member = 0; member < cliqueSize; member++) {
            int variable = clique[member];
            for (int at = 0; at < elementCount[variable]; at++) {
                int element = links[variable][at];
                if (metBy[element] != pivot) {
                    metBy[element] = pivot;
                    outside[element] = degree[element];
                }
                outside[element] -= weight[variable];
            }
        }
    }

    /**
     * Replaces the links that the new element makes redundant, of which there is at least one, by a link to it. Bounds
     * the variable's degree outside the clique, and returns a fingerprint of its links.
     */
    private int relink(int variable, int pivot) {
        int[] list = links[variable];
        int kept = 0;
        int fingerprint = 0;
        long beyondClique = 0;
        for (int at = 0; at < elementCount[variable]; at++) {
            int element = list[at];
            if (outside[element] == 0) {
                links[element] = GONE;
            } else if (links[element].length > 0) {
                list[kept++] = element;
                beyondClique += outside[element];
                fingerprint += element;
            }
        }
        int elements = kept;
        for (int at = elementCount[variable]; at < linkCount[variable]; at++) {
            int neighbour = list[at];
            if (weight[neighbour] > 0 && metBy[neighbour] != pivot) {
                list[kept++] = neighbour;
                beyondClique += weight[neighbour];
                fingerprint += neighbour;
            }
        }
        list[kept] = list[elements];
        list[elements] = list[0];
        list[0] = pivot;
        elementCount[variable] = elements + 1;
        linkCount[variable] = kept + 1;
        degree[variable] = (int) Math.min(degree[variable], beyondClique);
        return fingerprint;
    }

    private void mergeTwins(int candidates) {
        Arrays.sort(fingerprints, 0, candidates);
        for (int one = 0; one < candidates; one++) {
            int variable = (int) fingerprints[one];
            for (int other = one + 1;
                    weight[variable] > 0 && other < candidates && fingerprints[other] >> 32 == fingerprints[one] >> 32;
                    other++) {
                int twin = (int) fingerprints[other];
                if (weight[twin] > 0 && haveSameLinks(variable, twin)) {
                    weight[variable] += weight[twin];
                    weight[twin] = 0;
                    links[twin] = GONE;
                    int following = nextMerged[variable];
                    nextMerged[variable] = nextMerged[twin];
                    nextMerged[twin] = following;
                }
            }
        }
    }

    private boolean haveSameLinks(int variable, int other) {
        if (linkCount[variable] != linkCount[other]) {
            return false;
        }
        for (int at = 0; at < linkCount[other]; at++) {
            linkedTo[links[other][at]] = -1;
        }
        for (int at = 0; at < linkCount[variable]; at++) {
            linkedTo[links[variable][at]] = variable;
        }
        for (int at = 0; at < linkCount[other]; at++) {
            if (linkedTo[links[other][at]] != variable) {
                return false;
            }
        }
        return true;
    }

    private void becomeElement(int pivot) {
        int kept = 0;
        int cliqueWeight = 0;
        for (int at = 0; at < cliqueSize; at++) {
            if (weight[clique[at]] > 0) {
                cliqueWeight += weight[clique[at]];
                clique[kept++] = clique[at];
            }
        }
        links[pivot] = Arrays.copyOf(clique, kept);
        degree[pivot] = cliqueWeight;
        for (int variable : links[pivot]) {
            degree[variable] = Math.min(degree[variable] + cliqueWeight, remainingWeight) - weight[variable];
            queue.add(variable, degree[variable]);
        }
    }
}
