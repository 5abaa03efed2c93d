package org.gusset.internal.hand.truss;

import java.util.List;
import org.gusset.internal.hand.Step;

/** One free body in the working for a truss, and the steps taken on it. */
public sealed interface Stage {
    List<Step> steps();

    /** A whole connected truss, which gives reactions. */
    record Whole(List<Integer> joints, List<Step> steps) implements Stage {}

    record Joint(int node, List<Step> steps) implements Stage {}

    /** The joints on one side of a cut through some members. */
    record Cut(List<Integer> members, List<Integer> joints, List<Step> steps) implements Stage {}

    /** Joints whose equations can only be solved simultaneously. */
    record Together(List<Integer> joints, List<Step> steps) implements Stage {}
}
