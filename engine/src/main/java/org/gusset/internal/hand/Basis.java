package org.gusset.internal.hand;

/** Where an equation comes from. */
public sealed interface Basis {
    /** The node of a basis that has none. */
    int NO_NODE = -1;

    /** The forces on a free body balance in one direction. The node is that of a body that is a single joint. */
    record Forces(Direction direction, int node) implements Basis {}

    /** The moments on a free body balance about a point, which may be a node. */
    record Moments(double x, double y, int node) implements Basis {}

    /** The part of the structure on one side of a hinge, which holds the node {@code side}, has no moment about it. */
    record Hinge(int node, int side) implements Basis {}

    /** A support moves by its settlement, less its reaction over its stiffness. */
    record Movement(Unknown.Restraint restraint) implements Basis {}

    /** A semi-rigid joint turns by the bending moment over its stiffness. */
    record SemiRigid(Unknown.Kink kink) implements Basis {}
}
