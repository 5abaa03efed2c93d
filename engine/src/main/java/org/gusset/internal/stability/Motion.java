package org.gusset.internal.stability;

import java.util.OptionalDouble;
import org.gusset.internal.mesh.Mesh;
import org.gusset.internal.text.Words;
import org.gusset.result.Displacement;
import org.gusset.result.Mechanism;

/** A mechanism's movement of every node. */
final class Motion implements Mechanism {
    /** A component this small a part of the whole movement is rounding. */
    static final double STILL = 1e-8;

    private final Mesh mesh;
    private final double[] movement;
    private final String description;
    private final int farthestNode;
    private final double farthest;

    /** @param movement ux, uy and rz of each node, to any scale */
    Motion(Mesh mesh, double[] movement, String description) {
        this.mesh = mesh;
        this.movement = movement;
        this.description = description;
        int found = 0;
        for (int node = 1; node < mesh.nodeCount(); node++) {
            found = distance(movement, node) > (1 + STILL) * distance(movement, found) ? node : found;
        }
        farthestNode = found;
        farthest = distance(movement, found);
    }

    private static double distance(double[] movement, int node) {
        return Math.hypot(movement[3 * node], movement[3 * node + 1]);
    }

    Motion describedAs(String words) {
        return new Motion(mesh, movement, words);
    }

    int farthestNode() {
        return farthestNode;
    }

    /** How far the node moves, from 0 to 1. */
    double travel(int node) {
        return distance(movement, node) / farthest;
    }

    @Override
    public String description() {
        return description;
    }

    @Override
    public Displacement displacement(int node) {
        return new Displacement(
                movement[3 * node] / farthest,
                movement[3 * node + 1] / farthest,
                mesh.hasRotation(node) ? OptionalDouble.of(movement[3 * node + 2] / farthest) : OptionalDouble.empty());
    }

    /** "in x", "in y" or "at 30 degrees to x". */
    static String direction(double x, double y) {
        if (Math.abs(y) <= STILL * Math.abs(x)) {
            return "in x";
        }
        return Math.abs(x) <= STILL * Math.abs(y)
                ? "in y"
                : "at " + Words.number(Math.toDegrees(Math.atan(y / x)), 4) + " degrees to x";
    }
}
