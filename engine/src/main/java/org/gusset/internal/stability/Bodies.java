package org.gusset.internal.stability;

import java.util.Arrays;
import org.gusset.internal.mesh.Mesh;

/**
 * Groups nodes into bodies that are certainly rigid: elements welded together, and each pin joint that two bars not in
 * line tie to a body. This takes linear time, and leaves few constraints whose rank must be found numerically.
 */
final class Bodies {
    /** The body that does not move. */
    static final int GROUND = 0;
    /** A pin joint that belongs to no body. */
    static final int LOOSE = -1;

    /** Two bars make a sure triangle when the sine between them exceeds this; closer calls are left to the rank. */
    private static final double PROPER_ANGLE = 1e-5;
    /** A generous multiple of the rounding in a coordinate, relative to it. */
    private static final double COORDINATE_ROUNDING = 1e-13;

    private final Linkage linkage;
    private final Mesh mesh;
    private final int[] body;
    private int count = GROUND + 1;

    /** The elements at node n are those in {@code incident} from {@code firstIncident[n]} up to {@code firstIncident[n + 1]}. */
    private final int[] firstIncident;

    /** Each element in the upper half, and its other node in the lower, which saves a cache miss in looking that up. */
    private final long[] incident;

    /** For each loose node, the last body to tie it once, and the tie's direction and its uncertainty. */
    private final int[] tiedBy;

    private final double[] tie;

    private final int[] queue;
    private int queued;

    Bodies(Linkage linkage) {
        this.linkage = linkage;
        mesh = linkage.mesh();
        int nodes = mesh.nodeCount();
        body = new int[nodes];
        tiedBy = new int[nodes];
        Arrays.fill(body, LOOSE);
        Arrays.fill(tiedBy, LOOSE);
        tie = new double[3 * nodes];
        queue = new int[nodes];
        firstIncident = new int[nodes + 1];
        incident = new long[2 * mesh.elementCount()];
        listIncidentElements();

        growFromGround();
        growFromWelds();
        growFromBars();
    }

    int of(int node) {
        return body[node];
    }

    /** The number of bodies, the ground included. */
    int count() {
        return count;
    }

    private void listIncidentElements() {
        for (int element = 0; element < mesh.elementCount(); element++) {
            if (linkage.includes(element)) {
                firstIncident[mesh.startNode(element)]++;
                firstIncident[mesh.endNode(element)]++;
            }
        }
        for (int node = 0; node < body.length; node++) {
            firstIncident[node + 1] += firstIncident[node];
        }
        for (int element = 0; element < mesh.elementCount(); element++) {
            if (linkage.includes(element)) {
                incident[--firstIncident[mesh.startNode(element)]] = ((long) element << 32) | mesh.endNode(element);
                incident[--firstIncident[mesh.endNode(element)]] = ((long) element << 32) | mesh.startNode(element);
            }
        }
    }

    private void growFromGround() {
        for (Linkage.Restraint restraint : linkage.restraints()) {
            if (isLoosePin(restraint.node())) {
                tie(restraint.node(), GROUND, restraint.cos(), restraint.sin(), 0);
            }
        }
        grow(GROUND);
    }

    private void growFromWelds() {
        for (int node = 0; node < body.length; node++) {
            if (body[node] == LOOSE && linkage.rotates(node)) {
                absorb(node, count);
                grow(count++);
            }
        }
    }

    private void growFromBars() {
        for (int element = 0; element < mesh.elementCount(); element++) {
            if (linkage.includes(element)
                    && body[mesh.startNode(element)] == LOOSE
                    && body[mesh.endNode(element)] == LOOSE) {
                absorb(mesh.startNode(element), count);
                absorb(mesh.endNode(element), count);
                grow(count++);
            }
        }
    }

    private void grow(int growing) {
        for (int next = 0; next < queued; next++) {
            int node = queue[next];
            for (int index = firstIncident[node]; index < firstIncident[node + 1]; index++) {
                int other = (int) incident[index];
                if (body[other] == LOOSE) {
                    reach(growing, node, (int) (incident[index] >>> 32), other);
                }
            }
        }
        queued = 0;
    }

    private void reach(int growing, int node, int element, int other) {
        if (linkage.isWelded(element, node)) {
            if (linkage.isWelded(element, other) || !linkage.rotates(other)) {
                absorb(other, growing);
            }
        } else if (!linkage.rotates(other)) {
            double dx = mesh.x(other) - mesh.x(node);
            double dy = mesh.y(other) - mesh.y(node);
            double length = Math.sqrt(dx * dx + dy * dy);
            double blur = COORDINATE_ROUNDING * (Math.abs(mesh.x(node)) + Math.abs(mesh.y(node))) / length;
            tie(other, growing, dx / length, dy / length, blur);
        }
    }

    private void tie(int node, int growing, double cos, double sin, double blur) {
        if (tiedBy[node] != growing) {
            tiedBy[node] = growing;
            tie[3 * node] = cos;
            tie[3 * node + 1] = sin;
            tie[3 * node + 2] = blur;
        } else if (Math.abs(tie[3 * node] * sin - tie[3 * node + 1] * cos) > PROPER_ANGLE + blur + tie[3 * node + 2]) {
            absorb(node, growing);
        }
    }

    private void absorb(int node, int growing) {
        body[node] = growing;
        queue[queued++] = node;
    }

    private boolean isLoosePin(int node) {
        return body[node] == LOOSE && !linkage.rotates(node);
    }
}
