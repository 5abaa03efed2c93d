package org.gusset.internal.stability;

import org.gusset.internal.sparse.Graph;
import org.gusset.internal.sparse.Ordering;
import org.gusset.model.Model;

/**
 * The things that are left free once bodies are merged: each body with two translations and a rotation, and each loose
 * joint with two translations. A rotation is measured by the movement it gives at the body's edge, so that all
 * coefficients are near 1 in any units.
 */
final class Movers {
    /** Stands for the ground, which has no freedoms. */
    static final int NONE = -1;

    private final int[] moverOf;
    private final int bodyCount;
    private final double[] centreX;
    private final double[] centreY;
    private final double[] radius;

    Movers(Linkage linkage) {
        Model model = linkage.model();
        Bodies bodies = new Bodies(linkage);
        bodyCount = bodies.count() - 1;
        moverOf = new int[model.nodeCount()];
        int count = bodyCount;
        for (int node = 0; node < moverOf.length; node++) {
            int body = bodies.of(node);
            moverOf[node] = !model.isConnected(node) || body == Bodies.GROUND
                    ? NONE
                    : body == Bodies.LOOSE ? count++ : body - 1;
        }
        centreX = new double[count];
        centreY = new double[count];
        radius = new double[count];
        measure(linkage);
    }

    private void measure(Linkage linkage) {
        Model model = linkage.model();
        int[] nodes = new int[radius.length];
        for (int node = 0; node < moverOf.length; node++) {
            int mover = moverOf[node];
            if (mover != NONE) {
                nodes[mover]++;
                centreX[mover] += (model.x(node) - centreX[mover]) / nodes[mover];
                centreY[mover] += (model.y(node) - centreY[mover]) / nodes[mover];
            }
        }
        for (int node = 0; node < moverOf.length; node++) {
            stretchTo(moverOf[node], model.x(node), model.y(node));
        }
        for (int member = 0; member < model.memberCount(); member++) {
            int start = model.startNode(member);
            int end = model.endNode(member);
            if (linkage.isWelded(member, start)) {
                stretchTo(moverOf[start], model.x(end), model.y(end));
            }
            if (linkage.isWelded(member, end)) {
                stretchTo(moverOf[end], model.x(start), model.y(start));
            }
        }
    }

    private void stretchTo(int mover, double x, double y) {
        if (mover != NONE) {
            radius[mover] =
                    Math.max(radius[mover], Math.max(Math.abs(x - centreX[mover]), Math.abs(y - centreY[mover])));
        }
    }

    int count() {
        return radius.length;
    }

    int of(int node) {
        return moverOf[node];
    }

    int freedoms(int mover) {
        return mover < bodyCount ? 3 : 2;
    }

    /** Infinite for a loose joint and for the ground, which do not turn. */
    double radius(int mover) {
        return mover != NONE && mover < bodyCount ? radius[mover] : Double.POSITIVE_INFINITY;
    }

    /** How far each of the mover's freedoms moves its point (x, y) in a direction. */
    double[] movement(int mover, double x, double y, double cos, double sin) {
        if (mover == NONE) {
            return new double[0];
        }
        return freedoms(mover) == 2
                ? new double[] {cos, sin}
                : new double[] {cos, sin, (sin * (x - centreX[mover]) - cos * (y - centreY[mover])) / radius[mover]};
    }

    /** An order in which to eliminate the movers that keeps the factor sparse. */
    int[] eliminationOrder(int[] from, int[] to) {
        return Ordering.of(Graph.of(centreX, centreY, from, to)).order();
    }
}
