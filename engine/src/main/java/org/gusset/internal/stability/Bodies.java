package org.gusset.internal.stability;

import java.util.Arrays;
import org.gusset.model.Model;
import org.gusset.model.Support;

/**
 * Groups nodes into bodies that are certainly rigid: members welded together, and each pin joint that two bars not in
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
    private final Model model;
    private final int[] body;
    private int count = GROUND + 1;

    /** The members at node n are those in {@code incident} from {@code firstIncident[n]} up to {@code firstIncident[n + 1]}. */
    private final int[] firstIncident;

    /** Each member in the upper half, and its other node in the lower, which saves a cache miss in looking that up. */
    private final long[] incident;

    /** For each loose node, the last body to tie it once, and the tie's direction and its uncertainty. */
    private final int[] tiedBy;

    private final double[] tie;

    private final int[] queue;
    private int queued;

    Bodies(Linkage linkage) {
        this.linkage = linkage;
        model = linkage.model();
        int nodes = model.nodeCount();
        body = new int[nodes];
        tiedBy = new int[nodes];
        Arrays.fill(body, LOOSE);
        Arrays.fill(tiedBy, LOOSE);
        tie = new double[3 * nodes];
        queue = new int[nodes];
        firstIncident = new int[nodes + 1];
        incident = new long[2 * model.memberCount()];
        listIncidentMembers();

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

    private void listIncidentMembers() {
        for (int member = 0; member < model.memberCount(); member++) {
            if (linkage.includes(member)) {
                firstIncident[model.startNode(member)]++;
                firstIncident[model.endNode(member)]++;
            }
        }
        for (int node = 0; node < body.length; node++) {
            firstIncident[node + 1] += firstIncident[node];
        }
        for (int member = 0; member < model.memberCount(); member++) {
            if (linkage.includes(member)) {
                incident[--firstIncident[model.startNode(member)]] = ((long) member << 32) | model.endNode(member);
                incident[--firstIncident[model.endNode(member)]] = ((long) member << 32) | model.startNode(member);
            }
        }
    }

    private void growFromGround() {
        model.supportedNodes().filter(this::isLoosePin).forEach(node -> {
            Support support = model.support(node).orElseThrow();
            if (linkage.holds(node, 0)) {
                tie(node, GROUND, support.cos(), support.sin(), 0);
            }
            if (linkage.holds(node, 1)) {
                tie(node, GROUND, -support.sin(), support.cos(), 0);
            }
        });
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
        for (int member = 0; member < model.memberCount(); member++) {
            if (linkage.includes(member)
                    && body[model.startNode(member)] == LOOSE
                    && body[model.endNode(member)] == LOOSE) {
                absorb(model.startNode(member), count);
                absorb(model.endNode(member), count);
                grow(count++);
            }
        }
    }

    private void grow(int growing) {
        for (int next = 0; next < queued; next++) {
            int node = queue[next];
            for (int slot = firstIncident[node]; slot < firstIncident[node + 1]; slot++) {
                int other = (int) incident[slot];
                if (body[other] == LOOSE) {
                    reach(growing, node, (int) (incident[slot] >>> 32), other);
                }
            }
        }
        queued = 0;
    }

    private void reach(int growing, int node, int member, int other) {
        if (linkage.isWelded(member, node)) {
            if (linkage.isWelded(member, other) || !linkage.rotates(other)) {
                absorb(other, growing);
            }
        } else if (!linkage.rotates(other)) {
            double length = model.length(member);
            double blur = COORDINATE_ROUNDING * (Math.abs(model.x(node)) + Math.abs(model.y(node))) / length;
            tie(
                    other,
                    growing,
                    (model.x(other) - model.x(node)) / length,
                    (model.y(other) - model.y(node)) / length,
                    blur);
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
