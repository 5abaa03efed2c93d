package org.gusset.internal.assembly;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gusset.internal.element.Axis;
import org.gusset.internal.mesh.Joint;
import org.gusset.internal.mesh.Mesh;
import org.gusset.internal.mesh.MeshOrder;
import org.gusset.internal.stability.Stability;
import org.gusset.model.Support;

/**
 * Numbers the degrees of freedom that are not held, node by node in a given order, and along each support's own axes. A <em>nodal</em>
 * vector, by contrast, has x, y and rz in global axes for every node. The DOFs of a {@linkplain Joint joint} are its
 * movements against the node that it follows, along the member's axes, and are numbered with that node's.
 */
public final class DofMap {

    public static final int HELD = -1;

    private final Mesh mesh;
    private final MeshOrder order;
    private final int[] first;
    private final int[] dofAt;

    /** The own axes of each turned support and each joint, by node. */
    private final Map<Integer, Axis> turned = new LinkedHashMap<>();

    /** The joints that have a rotation of their own. */
    private final BitSet pivots = new BitSet();

    /** Whether one of the model's nodes can move along axis 0 (x), 1 (y) or 2 (rz) of its support. */
    public interface Freedom {
        boolean canMove(int node, int axis);
    }

    /** @param open the nodes whose one-way supports are open, and so free along that axis */
    DofMap(Mesh mesh, MeshOrder order, BitSet open) {
        this(
                mesh,
                order,
                (node, axis) -> Stability.canMove(mesh.model(), node, axis)
                        || (open.get(node) && mesh.stop(node).sense().axis() == axis));
    }

    /** In the order of the mesh. */
    public DofMap(Mesh mesh, Freedom freedom) {
        this(mesh, MeshOrder.asGiven(mesh), freedom);
    }

    private DofMap(Mesh mesh, MeshOrder order, Freedom freedom) {
        this.order = order;
        this.mesh = mesh;
        first = new int[mesh.nodeCount() + 1];
        dofAt = new int[3 * mesh.nodeCount()];
        Map<Integer, List<Joint>> jointsAt = mesh.joints().stream().collect(Collectors.groupingBy(Joint::node));
        int count = 0;
        for (int place = 0; place < mesh.nodeCount(); place++) {
            int node = order.nodes()[place];
            for (int axis = 0; axis < 3 && mesh.leader(node) == node; axis++) {
                dofAt[3 * node + axis] = mesh.isGenerated(node) || freedom.canMove(node, axis) ? count++ : HELD;
            }
            if (!jointsAt.isEmpty()) {
                count = number(jointsAt.getOrDefault(node, List.of()), count);
            }
            first[place + 1] = count;
        }
        mesh.model().supportedNodes().forEach(node -> {
            Support support = mesh.support(node).orElseThrow();
            if (support.angle() != 0) {
                turned.put(node, new Axis(1, support.cos(), support.sin()));
            }
        });
    }

    private int number(List<Joint> joints, int firstDof) {
        int next = firstDof;
        for (Joint joint : joints) {
            for (int axis = 0; axis < 3; axis++) {
                dofAt[3 * joint.follower() + axis] = joint.isFree(axis) ? next++ : HELD;
            }
            turned.put(joint.follower(), joint.axis());
            pivots.set(joint.follower(), joint.turns());
        }
        return next;
    }

    public int count() {
        return first[first.length - 1];
    }

    MeshOrder order() {
        return order;
    }

    /** By the nodes' places in the {@link #order}. */
    int[] firstOfEachNode() {
        return first;
    }

    public int at(int node, int axis) {
        return dofAt[3 * node + axis];
    }

    /** The DOF that is the whole rotation of a node. */
    int rotationOf(int node) {
        return at(pivots.get(node) ? node : mesh.leader(node), 2);
    }

    /** Resolves the global vector at {@code offset} along the node's own axes. */
    public void toOwnAxes(int node, double[] vector, int offset) {
        Axis axes = turned.isEmpty() ? null : turned.get(node);
        if (axes != null) {
            double x = vector[offset];
            vector[offset] = axes.along(x, vector[offset + 1]);
            vector[offset + 1] = axes.across(x, vector[offset + 1]);
        }
    }

    /** The reverse of {@link #toOwnAxes}. */
    public void toGlobalAxes(int node, double[] vector, int offset) {
        Axis axes = turned.isEmpty() ? null : turned.get(node);
        if (axes != null) {
            double along = vector[offset];
            vector[offset] = axes.globalX(along, vector[offset + 1]);
            vector[offset + 1] = axes.globalY(along, vector[offset + 1]);
        }
    }

    /** Adds to each joint the displacements of the node that it follows. */
    void carryJoints(double[] displacements) {
        for (Joint joint : mesh.joints()) {
            for (int axis = 0; axis < (joint.turns() ? 2 : 3); axis++) {
                displacements[3 * joint.follower() + axis] += displacements[3 * joint.node() + axis];
            }
        }
    }

    /** The transpose of {@link #carryJoints}: adds the forces on each joint to the node that it follows. */
    public void collectJoints(double[] forces) {
        for (Joint joint : mesh.joints()) {
            for (int axis = 0; axis < (joint.turns() ? 2 : 3); axis++) {
                forces[3 * joint.node() + axis] += forces[3 * joint.follower() + axis];
            }
        }
    }

    /** Takes the components of nodal forces along the DOFs, and leaves only those in the vector, in the nodes' own axes. */
    public void gather(double[] nodal, double[] dofs) {
        turned.keySet().forEach(node -> toOwnAxes(node, nodal, 3 * node));
        for (int i = 0; i < dofAt.length; i++) {
            if (dofAt[i] == HELD) {
                nodal[i] = 0;
            } else {
                dofs[dofAt[i]] = nodal[i];
            }
        }
    }

    /** Writes displacements of the DOFs as a nodal vector. */
    public void scatter(double[] dofs, double[] nodal) {
        for (int i = 0; i < dofAt.length; i++) {
            nodal[i] = dofAt[i] == HELD ? 0 : dofs[dofAt[i]];
        }
        turned.keySet().forEach(node -> toGlobalAxes(node, nodal, 3 * node));
        carryJoints(nodal);
    }
}
