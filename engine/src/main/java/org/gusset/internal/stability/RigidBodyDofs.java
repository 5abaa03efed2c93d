package org.gusset.internal.stability;

import org.gusset.internal.mesh.Joint;
import org.gusset.internal.mesh.Mesh;
import org.gusset.internal.sparse.Graph;
import org.gusset.internal.sparse.ordering.Ordering;

/**
 * The parts that are left free once bodies are merged: each body with two translations and a rotation, and each loose
 * joint with two translations. A rotation is measured by the movement it gives at the body's edge, so that all
 * coefficients are near 1 in any units.
 */
final class RigidBodyDofs {
    /** Stands for the ground, which has no dofs. */
    static final int NONE = -1;

    private final int[] partOf;
    private final int bodyCount;
    private final double[] centreX;
    private final double[] centreY;
    private final double[] radius;

    RigidBodyDofs(Linkage linkage) {
        Mesh mesh = linkage.mesh();
        Bodies bodies = new Bodies(linkage);
        bodyCount = bodies.count() - 1;
        partOf = new int[mesh.nodeCount()];
        int count = bodyCount;
        for (int node = 0; node < partOf.length; node++) {
            int body = bodies.of(node);
            partOf[node] =
                    !mesh.isConnected(node) || body == Bodies.GROUND ? NONE : body == Bodies.LOOSE ? count++ : body - 1;
        }
        centreX = new double[count];
        centreY = new double[count];
        radius = new double[count];
        measure(linkage);
    }

    private void measure(Linkage linkage) {
        Mesh mesh = linkage.mesh();
        int[] nodes = new int[radius.length];
        for (int node = 0; node < partOf.length; node++) {
            int part = partOf[node];
            if (part != NONE) {
                nodes[part]++;
                centreX[part] += (mesh.x(node) - centreX[part]) / nodes[part];
                centreY[part] += (mesh.y(node) - centreY[part]) / nodes[part];
            }
        }
        for (int node = 0; node < partOf.length; node++) {
            stretchTo(partOf[node], mesh.x(node), mesh.y(node));
        }
        mesh.joints().forEach(joint -> stretchToMember(mesh, joint));
        for (int element = 0; element < mesh.elementCount(); element++) {
            int start = mesh.startNode(element);
            int end = mesh.endNode(element);
            if (linkage.isWelded(element, start)) {
                stretchTo(partOf[start], mesh.x(end), mesh.y(end));
            }
            if (linkage.isWelded(element, end)) {
                stretchTo(partOf[end], mesh.x(start), mesh.y(start));
            }
        }
    }

    /** A node that its members reach only through joints would otherwise be a body of no size. */
    private void stretchToMember(Mesh mesh, Joint joint) {
        for (int node :
                new int[] {mesh.model().startNode(joint.member()), mesh.model().endNode(joint.member())}) {
            stretchTo(partOf[joint.node()], mesh.x(node), mesh.y(node));
        }
    }

    private void stretchTo(int part, double x, double y) {
        if (part != NONE) {
            radius[part] = Math.max(radius[part], Math.max(Math.abs(x - centreX[part]), Math.abs(y - centreY[part])));
        }
    }

    int count() {
        return radius.length;
    }

    int of(int node) {
        return partOf[node];
    }

    int dofs(int part) {
        return part < bodyCount ? 3 : 2;
    }

    /** Infinite for a loose joint and for the ground, which do not turn. */
    double radius(int part) {
        return part != NONE && part < bodyCount ? radius[part] : Double.POSITIVE_INFINITY;
    }

    /** How far each of the part's dofs moves its point (x, y) in a direction. */
    double[] movement(int part, double x, double y, double cos, double sin) {
        if (part == NONE) {
            return new double[0];
        }
        return dofs(part) == 2
                ? new double[] {cos, sin}
                : new double[] {cos, sin, (sin * (x - centreX[part]) - cos * (y - centreY[part])) / radius[part]};
    }

    /** An order in which to eliminate the parts that keeps the factor sparse. */
    int[] eliminationOrder(int[] from, int[] to) {
        return Ordering.of(Graph.of(centreX, centreY, from, to)).order();
    }
}
