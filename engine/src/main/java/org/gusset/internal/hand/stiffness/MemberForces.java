package org.gusset.internal.hand.stiffness;

import java.util.List;
import java.util.stream.DoubleStream;
import org.gusset.internal.hand.Peak;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.result.SectionForces;

/**
 * A member's mean tension, the forces just inside its ends, and its bending moment all along.
 *
 * @param spanMoments the greatest moment each way, where that is between the ends
 */
public record MemberForces(
        int member, double tension, SectionForces start, SectionForces end, Piecewise moment, List<Peak> spanMoments) {
    /** The size of the greatest moment, anywhere along it. */
    public double greatestMoment() {
        return DoubleStream.concat(
                        DoubleStream.of(start.moment(), end.moment()),
                        spanMoments.stream().mapToDouble(Peak::value))
                .map(Math::abs)
                .max()
                .orElseThrow();
    }
}
