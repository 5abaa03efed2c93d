package org.gusset.result;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * The least and greatest results over some loadings, with every patterned and moving load at its worst for each. Values
 * are found when asked for. On a tie, within 1e-9, the first loading is given, and its first place.
 */
public interface LoadingEnvelope {

    /** The least and the greatest value of one result. */
    record MinMax(Extreme min, Extreme max) {
        /** Whichever is further from zero. */
        public Extreme largest() {
            return -min.value() > max.value() ? min : max;
        }
    }

    /** The lower and upper curves of one quantity along one member. Distances are as in a {@link Diagram}. */
    interface Curves {
        /** Over the whole member. */
        MinMax extremes();

        /** At one place; at a jump, to its right. Both sides of an axle's own jump count. */
        MinMax at(double x);

        /** At one place; at a jump, to its left. */
        MinMax leftOf(double x);

        /** Both ends, and the places between at which they may jump or peak sharply, ascending. */
        List<Double> breaks();
    }

    /** A member's greatest utilisation, and where and how it arises. */
    record Governing(Utilisation utilisation, Extreme extreme) {}

    /** The envelope's name, or that of the one loading; empty for the envelope over all the combinations. */
    String name();

    /** The names of the cases and combinations that it is over. */
    List<String> loadings();

    /** Whether any of them has a patterned or moving load. */
    boolean isVariable();

    boolean hasDisplacements();

    /** One component of a reaction, such as {@code Reaction::fy}. */
    default MinMax reaction(int node, ToDoubleFunction<Reaction> component) {
        return effect(result -> component.applyAsDouble(result.reaction(node)));
    }

    /** One component of a node's displacement, such as {@code Displacement::uy}, which the node must have. */
    default MinMax displacement(int node, ToDoubleFunction<Displacement> component) {
        return effect(
                result -> component.applyAsDouble(result.displacement(node).orElseThrow()));
    }

    /** Any sum of multiples of reactions and nodal displacements, such as a drift. It must read nothing else. */
    MinMax effect(ToDoubleFunction<CaseResult> linear);

    /** Absent where the quantity is not known. Those of a stress are over the section's height too. */
    Optional<Curves> member(int member, Quantity quantity);

    /**
     * The deflection of part of a member, less a straight line that moves with the structure, such as a span's chord.
     * The line's deflections at the two ends of the part are {@linkplain #effect effects}.
     *
     * @throws java.util.NoSuchElementException if there are no displacements
     */
    MinMax deflection(
            int member,
            double from,
            double to,
            ToDoubleFunction<CaseResult> lineAtFrom,
            ToDoubleFunction<CaseResult> lineAtTo);

    /** Absent where no allowable stress applies, or a stress that one limits is not known. */
    Optional<Governing> utilisation(int member);

    /** Whether the member is a {@linkplain MemberResult#isPlainBar plain bar} under every loading. */
    boolean isPlainBar(int member);

    /** The size below which a force, moment, displacement or rotation is rounding. */
    double rounding(Quantity quantity);
}
