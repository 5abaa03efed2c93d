package org.gusset.result;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The rigid-plastic, first-order collapse of a structure under one loading, with all its forces scaled together. */
public interface Collapse {

    /**
     * A plastic hinge that turns in the mechanism.
     *
     * @param at the distance along the member
     * @param moment the plastic moment there, with its sign
     */
    record Hinge(int member, double at, double moment) {}

    /** The factor on the loading's forces at collapse; absent if no multiple of them makes a mechanism. */
    OptionalDouble factor();

    /** The elastic factor at which a plastic moment or a bar's yield force is first reached; absent if none ever is. */
    OptionalDouble firstHinge();

    /** In the order of members and places. Where several mechanisms have the same factor, these are of one of them. */
    List<Hinge> hinges();

    /** The bars that yield in the mechanism, without those that only go slack. */
    List<Integer> yielded();

    /** The mechanism's shape, whose value is the factor; absent if there is no collapse. */
    Optional<Mode> mechanism();

    /**
     * N, V or M along a member at collapse; absent for other quantities, or if there is no collapse. In parts that stay
     * rigid statics does not fix them, and they are one set that is in equilibrium and nowhere beyond yield.
     */
    Optional<Diagram> diagram(int member, Quantity quantity);
}
