package org.gusset.internal.hand.beam;

import java.util.List;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.internal.polynomial.Polynomial;

/**
 * A length of a beam with no node, point load, end of a load or end of a haunch inside it, and its part of the M/EI diagram.
 *
 * @param moment M, by the distance from {@code from}
 * @param flexibility the beam's least EI over the EI here, by the same distance
 */
public record BeamPanel(
        double from, double to, Polynomial moment, Piecewise flexibility, boolean isTapered, List<AreaPart> parts) {
    public double width() {
        return to - from;
    }

    public double middle() {
        return (from + to) / 2;
    }

    /** The sum of the parts: the least EI times the curvature, by the distance from {@code from}. */
    public Piecewise curvature() {
        Piecewise sum = Piecewise.constant(0, width());
        for (Piecewise ordinate :
                parts.stream().map(AreaPart::ordinate).distinct().toList()) {
            sum = sum.plus(ordinate);
        }
        return sum;
    }
}
