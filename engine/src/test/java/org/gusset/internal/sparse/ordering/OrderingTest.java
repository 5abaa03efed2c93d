package org.gusset.internal.sparse.ordering;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.gusset.internal.sparse.Adjacency;
import org.gusset.internal.sparse.Graph;
import org.gusset.internal.sparse.Network;
import org.gusset.internal.sparse.Permutations;
import org.junit.jupiter.api.Test;

class OrderingTest {
    @Test
    void countsTheFillThatEliminationMakes() {
        Random random = new Random(1);
        for (int vertices : new int[] {1, 2, 5, 30, 200, 1200, 1500}) {
            Network network = Network.random(vertices, 3 * vertices / 2, random);
            Ordering ordering = Ordering.of(network.graph());
            assertIsPermutation(ordering.order(), vertices);
            assertThat(ordering.nonzeros()).isEqualTo(fill(network, ordering.order()));
        }
    }

    @Test
    void ordersAnEmptyGraph() {
        assertThat(Ordering.of(new Network().graph()).order()).isEmpty();
    }

    @Test
    void makesNoFillInATree() {
        Random random = new Random(2);
        Network tree = Network.random(5000, 0, random);
        for (int vertex = 1; vertex < 5000; vertex++) {
            tree.join(random.nextInt(vertex), vertex);
        }
        assertThat(Ordering.of(tree.graph()).nonzeros()).isEqualTo(5000 + 4999);
    }

    @Test
    void leavesTheHubOfAWheelUntilLast() {
        int spokes = 20_000;
        Network wheel = new Network();
        wheel.point(0, 0);
        for (int spoke = 1; spoke <= spokes; spoke++) {
            wheel.point(Math.cos(2 * Math.PI * spoke / spokes), Math.sin(2 * Math.PI * spoke / spokes));
            wheel.join(0, spoke);
            wheel.join(spoke, spoke % spokes + 1);
        }
        // The diagonal, the spokes, the rim, and the chords that triangulate the rim: no order needs fewer.
        assertThat(Ordering.of(wheel.graph()).nonzeros()).isEqualTo((spokes + 1) + spokes + spokes + (spokes - 3));
    }

    @Test
    void makesNoFillInACoiledGirder() {
        Network coil = moved(Network.lattice(5000, 2), point -> {
            double angle = Math.sqrt(100 + 4 * point[0]);
            return new double[] {(angle / 2 + point[1]) * Math.cos(angle), (angle / 2 + point[1]) * Math.sin(angle)};
        });
        assertThat(Ordering.of(coil.graph()).nonzeros()).isEqualTo(coil.points.size() + coil.edges.size());
    }

    @Test
    void dissectsALatticeWithLessFillThanMinimumDegree() {
        Network lattice = Network.lattice(160, 160).shuffled(new Random(3));
        assertThat(Ordering.of(lattice.graph()).nonzeros()).isLessThan(minimumDegreeFill(lattice));
    }

    @Test
    void isNotMisledByCoordinatesThatMeanNothing() {
        Random random = new Random(4);
        Network lattice = Network.lattice(50, 50);
        long expected = minimumDegreeFill(lattice);
        for (UnaryOperator<double[]> move : Arrays.<UnaryOperator<double[]>>asList(
                point -> new double[] {1, 1},
                point -> new double[] {random.nextDouble(), random.nextDouble()},
                point -> new double[] {Math.pow(1.3, 50 * point[0] + point[1]), 0},
                point -> new double[] {1e306 * point[0], 1e-320 * point[1]})) {
            Ordering ordering = Ordering.of(moved(lattice, move).graph());
            assertIsPermutation(ordering.order(), 2500);
            assertThat(ordering.nonzeros()).isLessThan(expected * 5 / 4);
        }
    }

    @Test
    void staysNearMinimumDegreeOnAMeshWithHolesAndStays() {
        Random random = new Random(5);
        for (double missing : new double[] {0, 0.2, 0.4}) {
            Network mesh = Network.lattice(150, 150);
            mesh.edges.removeIf(edge -> random.nextDouble() < missing);
            for (int stay = 0; stay < 150; stay++) {
                mesh.join(random.nextInt(22_500), random.nextInt(22_500));
            }
            assertThat(Ordering.of(mesh.graph()).nonzeros()).isLessThan(minimumDegreeFill(mesh) * 5 / 4);
        }
    }

    @Test
    void movesACutToANeckBesideIt() {
        // The cut is the fifth of nine columns. Only one vertex of the sixth has any edges.
        Network network = Network.lattice(9, 10);
        network.edges.removeIf(edge -> Arrays.stream(edge).anyMatch(vertex -> vertex / 10 == 5 && vertex != 55));
        byte[] side = new byte[90];
        Arrays.fill(side, 40, 50, Sides.SEPARATOR);
        Arrays.fill(side, 50, 90, Sides.ABOVE);
        int[] place = new int[90];
        int[] separator = Arrays.copyOfRange(Permutations.identity(90), 40, 50);

        assertThat(CutBand.narrow(network.graph(), side, place, separator, 40, 40))
                .isTrue();

        assertThat(side).containsOnlyOnce(Sides.SEPARATOR);
        assertThat(side[55]).isEqualTo(Sides.SEPARATOR);
        assertThat(network.edges).noneMatch(edge -> side[edge[0]] + side[edge[1]] == Sides.BELOW + Sides.ABOVE);
        assertThat(place).containsOnly(0);
    }

    private static Network moved(Network network, UnaryOperator<double[]> move) {
        Network copy = new Network();
        network.points.stream().map(move).forEach(copy.points::add);
        copy.edges.addAll(network.edges);
        return copy;
    }

    private static long minimumDegreeFill(Network network) {
        Graph graph = network.graph();
        int[] weight = new int[graph.vertices()];
        Arrays.fill(weight, 1);
        int[] order = MinimumDegree.order(new Adjacency(graph, weight, Permutations.identity(weight.length)));
        return new EliminationTree(new Adjacency(graph, weight, order)).nonzeros;
    }

    private static void assertIsPermutation(int[] order, int size) {
        assertThat(Arrays.stream(order).sorted().toArray()).isEqualTo(Permutations.identity(size));
    }

    /** By definition: eliminating a vertex joins all its later neighbours. */
    private static long fill(Network network, int[] order) {
        int[] position = Permutations.inverse(order);
        BitSet[] joined = new BitSet[order.length];
        Arrays.setAll(joined, unused -> new BitSet());
        for (int[] edge : network.edges) {
            joined[position[edge[0]]].set(position[edge[1]]);
            joined[position[edge[1]]].set(position[edge[0]]);
        }
        long entries = 0;
        for (int vertex = 0; vertex < order.length; vertex++) {
            BitSet later = joined[vertex];
            later.clear(0, vertex + 1);
            entries += 1 + later.cardinality();
            later.stream().forEach(neighbour -> joined[neighbour].or(later));
        }
        return entries;
    }
}
