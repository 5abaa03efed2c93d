package org.gusset.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.gusset.io.internal.generate.Blueprint;
import org.gusset.io.internal.generate.Dimensions;
import org.gusset.io.internal.generate.StructureKind;
import org.gusset.io.internal.output.Destination;

/** The structures that are timed. Each has about 2·size² unknowns, as many as the lattice of size × size joints. */
enum BenchmarkShape {
    LATTICE,
    /** Random points, a hundred or more times closer together at the centre than at the rim, in Delaunay triangles. */
    GRADED,
    /** Three quarters of a ring. */
    CURVED,
    /** Bays of 6 m and storeys of 3.5 m, rigidly jointed. */
    FRAME,
    /** A rim with a spoke from each node to the hub. */
    WHEEL,
    /** A deck with a stay from each node to the node as far up a pylon. */
    STAYS,
    /** A girder coiled so tightly that it looks like a mesh. */
    SPIRAL;

    /** Writes the model, with its nodes and members shuffled, as YAML with CSV tables. */
    void write(int size, Path file) {
        new Destination(file.resolveSibling("."), List.of())
                .writeFolder(blueprint(size).withTables(file.getFileName().toString()));
    }

    Blueprint blueprint(int size) {
        int frameSize = (int) Math.round(size * Math.sqrt(2 / 3.0));
        Blueprint inOrder =
                switch (this) {
                    case LATTICE -> StructureKind.LATTICE.blueprint(new Dimensions(size, size, 1, 1, 10));
                    case GRADED -> graded(size * size).blueprint("Graded triangulation", "truss");
                    case CURVED ->
                        polar(2 * size, size / 2, (i, j) -> size / 4.0 + j, (i, j) -> 0.75 * Math.PI * i / size)
                                .blueprint("Curved mesh", "truss");
                    case FRAME -> StructureKind.FRAME.blueprint(new Dimensions(frameSize, frameSize, 6, 3.5, 10));
                    case WHEEL -> wheel(size * size).blueprint("Spoked wheel", "truss");
                    case STAYS ->
                        grid(size * size / 3, 2, false, (i, j) -> (1 - j) * (i + 1), (i, j) -> j * (i + 1))
                                .blueprint("Stayed deck", "frame");
                    case SPIRAL ->
                        polar(size * size / 4, 4, (i, j) -> 0.8 * turn(i) + j, (i, j) -> turn(i))
                                .blueprint("Spiral girder", "truss");
                };
        return inOrder.shuffled(1);
    }

    /** The angle at which the spiral r = 0.8·θ has about this length. */
    private static double turn(double length) {
        return Math.sqrt(100 + 2.5 * length);
    }

    private static Framework polar(int along, int across, DoubleBinaryOperator radius, DoubleBinaryOperator angle) {
        return grid(
                along,
                across,
                true,
                (i, j) -> radius.applyAsDouble(i, j) * Math.cos(angle.applyAsDouble(i, j)),
                (i, j) -> radius.applyAsDouble(i, j) * Math.sin(angle.applyAsDouble(i, j)));
    }

    /** Held along its first line of nodes. */
    private static Framework grid(
            int lines, int perLine, boolean braced, DoubleBinaryOperator x, DoubleBinaryOperator y) {
        Framework mesh = new Framework();
        for (int i = 0; i < lines; i++) {
            for (int j = 0; j < perLine; j++) {
                int node = mesh.node(x.applyAsDouble(i, j), y.applyAsDouble(i, j));
                if (j > 0) {
                    mesh.member(node - 1, node);
                }
                if (i == 0) {
                    mesh.hold(node);
                } else {
                    mesh.member(node - perLine, node);
                }
                if (braced && i > 0 && j > 0) {
                    mesh.member(node - perLine - 1, node);
                }
            }
        }
        return mesh;
    }

    private static Framework graded(int nodes) {
        Framework mesh = new Framework();
        Random random = new Random(2);
        double[] x = new double[nodes];
        double[] y = new double[nodes];
        for (int node = 0; node < nodes; node++) {
            double radius = Math.pow(100, random.nextDouble()) - 1;
            double angle = 2 * Math.PI * random.nextDouble();
            x[node] = radius * Math.cos(angle);
            y[node] = radius * Math.sin(angle);
            mesh.node(x[node], y[node]);
            if (radius > 97) {
                mesh.hold(node);
            }
        }
        Delaunay.addEdges(x, y, mesh);
        return mesh;
    }

    private static Framework wheel(int spokes) {
        Framework mesh = new Framework();
        int hub = mesh.node(0, 0);
        for (int spoke = 0; spoke < spokes; spoke++) {
            double angle = 2 * Math.PI * spoke / spokes;
            int node = mesh.node(spokes * Math.cos(angle), spokes * Math.sin(angle));
            mesh.member(hub, node);
            mesh.member(node, 1 + (spoke + 1) % spokes);
        }
        mesh.hold(1);
        mesh.hold(1 + spokes / 3);
        return mesh;
    }
}
