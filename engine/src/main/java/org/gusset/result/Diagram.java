package org.gusset.result;

import java.util.List;

/**
 * One quantity along one member, exactly: a polynomial between breaks. Distances run from the member's first node, and
 * at either end the value is the one just inside. A distance off the member throws a {@link org.gusset.ModelException}.
 */
public interface Diagram {

    /** The value at x; at a jump, the one to its right. */
    double at(double x);

    /** The value at x; at a jump, the one to its left. */
    double leftOf(double x);

    /** Whether the two sides of x differ by more than rounding. */
    boolean jumpsAt(double x);

    /** Whether the value is the same all along, to rounding. */
    boolean isConstant();

    Extremes extremes();

    /**
     * The places inside the member where the sign changes: the points of zero shear, or of contraflexure. A jump across
     * zero is one, and a stretch of zero between opposite signs counts at its start.
     */
    List<Double> signChanges();

    /** Both ends and every place between at which the diagram may jump or kink, ascending. */
    List<Double> breaks();
}
