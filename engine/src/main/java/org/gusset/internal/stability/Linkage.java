package org.gusset.internal.stability;

import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.model.Support;

/** A structure, or some of its members, seen as rigid links and the joints between them. */
public final class Linkage {
    private final Model model;
    private final IntPredicate includes;
    private final double leastStiffness;
    private final BitSet rotating = new BitSet();
    private final BitSet weldedStart = new BitSet();
    private final BitSet weldedEnd = new BitSet();
    private int links;

    /**
     * @param carriesMoment whether an included member's end moments count
     * @param leastStiffness the softest support or end spring that counts as holding
     */
    private Linkage(Model model, IntPredicate includes, IntPredicate carriesMoment, double leastStiffness) {
        this.model = model;
        this.includes = includes;
        this.leastStiffness = leastStiffness;
        for (int member = 0; member < model.memberCount(); member++) {
            if (includes.test(member)) {
                links++;
                MemberProperties properties = model.properties(member);
                if (properties.startFixity() >= leastStiffness && carriesMoment.test(member)) {
                    weldedStart.set(member);
                    rotating.set(model.startNode(member));
                }
                if (properties.endFixity() >= leastStiffness && carriesMoment.test(member)) {
                    weldedEnd.set(member);
                    rotating.set(model.endNode(member));
                }
            }
        }
    }

    /** The structure without some of its members. Springs hold as firmly as anything else. */
    public static Linkage without(Model model, BitSet removed) {
        return new Linkage(model, member -> !removed.get(member), member -> true, Double.MIN_VALUE);
    }

    /** Only what cannot deform: the given members' lengths, the given members' shapes, and the held directions. */
    public static Linkage ofUnyielding(Model model, IntPredicate keepsLength, IntPredicate keepsShape) {
        return new Linkage(model, keepsLength, keepsShape, Support.HELD);
    }

    Model model() {
        return model;
    }

    boolean includes(int member) {
        return includes.test(member);
    }

    /** Whether the member turns with the given one of its nodes. */
    boolean isWelded(int member, int node) {
        return (node == model.startNode(member) ? weldedStart : weldedEnd).get(member);
    }

    boolean rotates(int node) {
        return rotating.get(node);
    }

    /** Whether the node's support holds its axis 0 (x), 1 (y) or 2 (rz). */
    boolean holds(int node, int axis) {
        Support support = model.support(node).orElse(null);
        return support != null && support.stiffness(axis) >= leastStiffness && (axis < 2 || rotates(node));
    }

    int reactions() {
        return restraints(node -> true);
    }

    /** Unknown forces less equations. A node with no members adds as many of one as of the other. */
    int redundancy() {
        int forces = links + weldedStart.cardinality() + weldedEnd.cardinality() + restraints(model::isConnected);
        int joints = (int)
                IntStream.range(0, model.nodeCount()).filter(model::isConnected).count();
        return forces - 2 * joints - rotating.cardinality();
    }

    /** The number of independent sets of forces that are in equilibrium with no load. */
    public int selfStressStates() {
        return redundancy() + new Motions(this).count();
    }

    private int restraints(IntPredicate counted) {
        return model.supportedNodes()
                .filter(counted)
                .map(node -> (holds(node, 0) ? 1 : 0) + (holds(node, 1) ? 1 : 0) + (holds(node, 2) ? 1 : 0))
                .sum();
    }
}
