package org.gusset.internal.stability;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gusset.internal.element.Axis;
import org.gusset.internal.element.Segment;
import org.gusset.internal.mesh.Joint;
import org.gusset.internal.mesh.Mesh;
import org.gusset.model.Support;

/** A mesh, or some of its elements, seen as rigid links and the joints between them. */
public final class Linkage {

    private final Mesh mesh;
    private final IntPredicate includes;
    private final double leastStiffness;
    private final BitSet rotating = new BitSet();
    private final BitSet weldedStart = new BitSet();
    private final BitSet weldedEnd = new BitSet();
    private final List<Restraint> restraints = new ArrayList<>();
    private int links;

    /**
     * @param carriesMoment whether an included element's end moments count
     * @param leastStiffness the softest support or end spring that counts as holding
     */
    private Linkage(
            Mesh mesh, IntPredicate includes, IntPredicate carriesMoment, double leastStiffness, Disengaged gone) {
        this.mesh = mesh;
        this.includes = includes;
        this.leastStiffness = leastStiffness;
        for (int element = 0; element < mesh.elementCount(); element++) {
            if (includes.test(element)) {
                links++;
                Segment segment = mesh.segment(element);
                if (segment.startFixity() >= leastStiffness && carriesMoment.test(element)) {
                    weldedStart.set(element);
                    rotating.set(mesh.startNode(element));
                }
                if (segment.endFixity() >= leastStiffness && carriesMoment.test(element)) {
                    weldedEnd.set(element);
                    rotating.set(mesh.endNode(element));
                }
            }
        }
        mesh.joints().stream().filter(this::passesMoment).forEach(joint -> rotating.set(joint.node()));
        mesh.model()
                .supportedNodes()
                .forEach(node -> addSupport(node, gone.supports().get(node)));
        if (leastStiffness < Support.HELD) {
            mesh.beddedElements().filter(element -> !gone.beds().get(element)).forEach(this::addBed);
        }
    }

    /** The structure without some of its one-way parts. Springs and beds hold as firmly as anything else. */
    public static Linkage without(Mesh mesh, Disengaged gone) {
        return new Linkage(mesh, element -> !gone.elements().get(element), element -> true, Double.MIN_VALUE, gone);
    }

    /** Only what cannot deform: the given elements' lengths, the given elements' shapes, and the held directions. */
    public static Linkage ofUnyielding(Mesh mesh, IntPredicate keepsLength, IntPredicate keepsShape) {
        return new Linkage(mesh, keepsLength, keepsShape, Support.HELD, Disengaged.none());
    }

    /** The ground holding a node in one direction. */
    record Restraint(int node, double cos, double sin) {}

    private void addSupport(int node, boolean isOpen) {
        Support support = mesh.support(node).orElseThrow();
        int openAxis = isOpen ? mesh.stop(node).sense().axis() : -1;
        if (support.x() >= leastStiffness && openAxis != 0) {
            restraints.add(new Restraint(node, support.cos(), support.sin()));
        }
        if (support.y() >= leastStiffness && openAxis != 1) {
            restraints.add(new Restraint(node, -support.sin(), support.cos()));
        }
    }

    /** A bed stops the same rigid motions as a roller at each end. */
    private void addBed(int element) {
        Axis axis = mesh.axis(element);
        restraints.add(new Restraint(mesh.startNode(element), -axis.sin(), axis.cos()));
        restraints.add(new Restraint(mesh.endNode(element), -axis.sin(), axis.cos()));
    }

    Mesh mesh() {
        return mesh;
    }

    boolean includes(int element) {
        return includes.test(element);
    }

    /** Whether the element turns with the given one of its nodes. */
    boolean isWelded(int element, int node) {
        return rotates(node) && (node == mesh.startNode(element) ? weldedStart : weldedEnd).get(element);
    }

    boolean rotates(int node) {
        return rotating.get(node);
    }

    /** Whether a joint makes its member turn with its node. */
    boolean passesMoment(Joint joint) {
        return !joint.turns() && rotates(joint.follower());
    }

    List<Restraint> restraints() {
        return restraints;
    }

    boolean holdsRotation(int node) {
        return rotates(node)
                && mesh.support(node)
                        .filter(support -> support.rz() >= leastStiffness)
                        .isPresent();
    }

    /** The restraints of the supports, without those of beds. */
    int reactions() {
        return mesh.model()
                .supportedNodes()
                .map(node -> {
                    Support support = mesh.support(node).orElseThrow();
                    return (support.x() >= leastStiffness ? 1 : 0)
                            + (support.y() >= leastStiffness ? 1 : 0)
                            + (holdsRotation(node) ? 1 : 0);
                })
                .sum();
    }

    /** Unknown forces less equations. A node with no members adds as many of one as of the other. */
    int redundancy() {
        long reactions = restraints.stream()
                        .filter(restraint -> mesh.isConnected(restraint.node()))
                        .count()
                + mesh.model().supportedNodes().filter(this::holdsRotation).count();
        int throughJoints = mesh.joints().stream()
                .mapToInt(joint ->
                        (joint.slidesAlong() ? 0 : 1) + (joint.slidesAcross() ? 0 : 1) + (passesMoment(joint) ? 1 : 0))
                .sum();
        long forces = reactions + links + weldedStart.cardinality() + weldedEnd.cardinality() + throughJoints;
        long nodes =
                IntStream.range(0, mesh.nodeCount()).filter(mesh::isConnected).count();
        return (int) (forces - 2 * nodes - rotating.cardinality());
    }

    /** The number of independent sets of forces that are in equilibrium with no load. */
    public int selfStressStates() {
        return redundancy() + new Motions(this).count();
    }
}
