package org.gusset.internal.sparse.ordering;

import java.util.Arrays;
import org.gusset.internal.sparse.Adjacency;
import org.gusset.internal.sparse.Graph;
import org.gusset.internal.sparse.Permutations;
import org.gusset.internal.sparse.SymmetricMatrix;
import org.gusset.internal.sparse.Workers;

/**
 * An order in which to eliminate a graph's vertices so that a Cholesky or QR factor stays sparse: nested dissection
 * for a large mesh, and minimum degree for whatever is small, slender, or not laid out as its coordinates suggest.
 */
public final class Ordering {
    /** Below this, minimum degree is as good as dissection on any graph. */
    private static final int FEWEST_VERTICES_TO_DISSECT = 1000;

    /** Below this, trying minimum degree as well takes too little time to be worth avoiding. */
    private static final int FEWEST_VERTICES_TO_TRUST = 20_000;

    /** The bounds on a mesh's fill, as shares of a triangular lattice's. A square grid has 0.56. */
    private static final double LEAST_MESH_FILL = 0.48;

    private static final double MOST_MESH_FILL = 1.1;

    /** Vertices with two neighbours or fewer, which minimum degree removes for nothing, are rare in a mesh. */
    private static final double MOST_LOOSE_SHARE = 0.02;

    public final EliminationTree tree;

    private Ordering(EliminationTree tree) {
        this.tree = tree;
    }

    public static Ordering of(Graph graph) {
        int[] weight = new int[graph.vertices()];
        Arrays.fill(weight, 1);
        return of(graph, weight, Workers.ALONE);
    }

    /** Orders only the vertices that have unknowns. */
    public static Ordering of(SymmetricMatrix matrix, int threads) {
        int[] weight = new int[matrix.graph.vertices()];
        for (int vertex = 0; vertex < weight.length; vertex++) {
            weight[vertex] = matrix.unknownsAt(vertex);
        }
        return of(matrix.graph, weight, new Workers(threads));
    }

    private static Ordering of(Graph graph, int[] weight, Workers workers) {
        int[] vertices = new int[weight.length];
        int count = 0;
        double unknowns = 0;
        for (int vertex = 0; vertex < weight.length; vertex++) {
            if (weight[vertex] > 0) {
                vertices[count++] = vertex;
                unknowns += weight[vertex];
            }
        }
        vertices = Arrays.copyOf(vertices, count);
        if (count < FEWEST_VERTICES_TO_DISSECT) {
            return new Ordering(byMinimumDegree(graph, weight, new Adjacency(graph, weight, vertices)));
        }
        Adjacency dissected = new Adjacency(graph, weight, NestedDissection.order(graph, vertices, workers));
        EliminationTree tree = new EliminationTree(dissected);
        if (count >= FEWEST_VERTICES_TO_TRUST && isLikeAMesh(tree, unknowns / count)) {
            return new Ordering(tree);
        }
        EliminationTree other = byMinimumDegree(graph, weight, dissected);
        return new Ordering(other.nonzeros <= tree.nonzeros ? other : tree);
    }

    /** Whether dissection went as on a plane mesh, where minimum degree does no better and takes far longer. */
    private static boolean isLikeAMesh(EliminationTree dissected, double unknownsPerVertex) {
        int vertices = dissected.graph.vertices();
        int loose = 0;
        for (int vertex = 0; vertex < vertices; vertex++) {
            loose += dissected.graph.degree(vertex) <= 2 ? 1 : 0;
        }
        // George's 31/8·n·log₂ n blocks for a lattice, less a measured linear term.
        double latticeBlocks = 31 / 8.0 * vertices * (Math.log(vertices) / Math.log(2) - 6.3);
        double fill = dissected.nonzeros / (unknownsPerVertex * unknownsPerVertex * latticeBlocks);
        return fill >= LEAST_MESH_FILL && fill <= MOST_MESH_FILL && loose <= MOST_LOOSE_SHARE * vertices;
    }

    private static EliminationTree byMinimumDegree(Graph graph, int[] weight, Adjacency adjacency) {
        int[] order = Permutations.pick(adjacency.original, MinimumDegree.order(adjacency));
        return new EliminationTree(new Adjacency(graph, weight, order));
    }

    /** The vertices, the first to be eliminated first, with each subtree of the elimination tree together. */
    public int[] order() {
        return Permutations.pick(tree.graph.original, tree.postorder);
    }

    /** The entries of the Cholesky factor in this order. */
    public long nonzeros() {
        return tree.nonzeros;
    }
}
