package org.gusset.internal.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Points joined by edges, from which tests make graphs and matrices. */
public final class Network {
    public final List<double[]> points = new ArrayList<>();
    public final List<int[]> edges = new ArrayList<>();

    public int point(double x, double y) {
        points.add(new double[] {x, y});
        return points.size() - 1;
    }

    public void join(int from, int to) {
        edges.add(new int[] {from, to});
    }

    /** A grid with one diagonal in each cell, numbered column by column. */
    public static Network lattice(int columns, int rows) {
        Network network = new Network();
        for (int column = 0; column < columns; column++) {
            for (int row = 0; row < rows; row++) {
                int vertex = network.point(column, row);
                if (row > 0) {
                    network.join(vertex - 1, vertex);
                }
                if (column > 0) {
                    network.join(vertex - rows, vertex);
                }
                if (row > 0 && column > 0) {
                    network.join(vertex - rows - 1, vertex);
                }
            }
        }
        return network;
    }

    /** Repeated edges, loops, isolated vertices and coincident points all occur. */
    public static Network random(int vertices, int edges, Random random) {
        Network network = new Network();
        for (int vertex = 0; vertex < vertices; vertex++) {
            network.point(random.nextInt(30), random.nextInt(30));
        }
        for (int edge = 0; edge < edges; edge++) {
            network.join(random.nextInt(vertices), random.nextInt(vertices));
        }
        return network;
    }

    public Network shuffled(Random random) {
        List<Integer> place =
                new ArrayList<>(IntStream.range(0, points.size()).boxed().toList());
        Collections.shuffle(place, random);
        Network network = new Network();
        network.points.addAll(points);
        for (int vertex = 0; vertex < points.size(); vertex++) {
            network.points.set(place.get(vertex), points.get(vertex));
        }
        edges.forEach(edge -> network.join(place.get(edge[0]), place.get(edge[1])));
        return network;
    }

    public Graph graph() {
        return Graph.of(
                points.stream().mapToDouble(point -> point[0]).toArray(),
                points.stream().mapToDouble(point -> point[1]).toArray(),
                edges.stream().mapToInt(edge -> edge[0]).toArray(),
                edges.stream().mapToInt(edge -> edge[1]).toArray());
    }

    /** A well-conditioned system with 0 to 3 unknowns at each vertex. */
    public Springs randomSprings(Random random) {
        int[] unknowns = random.ints(points.size(), 0, 8)
                .map(n -> Math.min(n, 2 + n % 2))
                .toArray();
        Springs springs = new Springs(graph(), unknowns);
        for (int[] edge : edges) {
            springs.add(edge[0], edge[1], 1, random.doubles(6, -1, 1).toArray());
        }
        for (int vertex = 0; vertex < points.size(); vertex++) {
            for (int axis = 0; axis < 3; axis++) {
                double[] direction = new double[6];
                direction[axis] = 1;
                springs.add(vertex, vertex, 0.1, direction);
            }
        }
        return springs;
    }

    /** A pin-jointed truss whose bars have the given stiffnesses in turn. */
    Springs truss(double[] stiffnesses, int... pinned) {
        int[] unknowns = new int[points.size()];
        Arrays.fill(unknowns, 2);
        Arrays.stream(pinned).forEach(vertex -> unknowns[vertex] = 0);
        Springs springs = new Springs(graph(), unknowns);
        for (int bar = 0; bar < edges.size(); bar++) {
            int[] ends = edges.get(bar);
            double dx = points.get(ends[1])[0] - points.get(ends[0])[0];
            double dy = points.get(ends[1])[1] - points.get(ends[0])[1];
            double stiffness = stiffnesses[bar % stiffnesses.length] / Math.pow(Math.hypot(dx, dy), 3);
            springs.add(ends[0], ends[1], stiffness, -dx, -dy, 0, dx, dy, 0);
        }
        return springs;
    }
}
