package org.gusset.internal.eigen;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.gusset.internal.element.Compliance;
import org.gusset.internal.element.Element;
import org.gusset.internal.numeric.Vectors;
import org.gusset.internal.polynomial.GaussRule;
import org.gusset.internal.polynomial.Polynomial;

/**
 * The stretches of an element over which its section and its ground vary smoothly enough for one piece of a {@link Grid}. The element's own
 * pieces hold its compliance to twelve digits, and a steep taper has dozens. A grid costs the cube of its size and needs fewer digits, since
 * the compliance is only integrated on it, so neighbouring pieces are joined wherever one polynomial follows them all.
 */
final class SmoothStretches {

    private static final GaussRule RULE = GaussRule.of(14);

    /** How closely the polynomial must follow, relative to the largest value in the stretch. */
    private static final double TOLERANCE = 1e-7;

    /** Where in each of the element's pieces that is tried. A step or a kink between two pieces shows near their ends. */
    private static final double[] TRIED = {0.001, 0.5, 0.999};

    private SmoothStretches() {}

    /** Their breaks, with both ends of the element. */
    static double[] of(Element element) {
        double[] pieces = element.breaks();
        if (pieces.length == 2) {
            return pieces;
        }
        List<DoubleUnaryOperator> properties = List.of(
                x -> element.complianceAt(x).bending(),
                x -> element.complianceAt(x).shear(),
                x -> element.complianceAt(x).axial(),
                element::groundStiffnessAt);
        DoubleStream.Builder breaks = DoubleStream.builder().add(0);
        int first = 0;
        for (int last = 2; last < pieces.length; last++) {
            double[] joined = Arrays.copyOfRange(pieces, first, last + 1);
            if (!properties.stream().allMatch(property -> isSmooth(property, joined))) {
                first = last - 1;
                breaks.add(pieces[first]);
            }
        }
        return breaks.add(element.length()).build().toArray();
    }

    private static boolean isSmooth(DoubleUnaryOperator property, double[] pieces) {
        double from = pieces[0];
        double width = pieces[pieces.length - 1] - from;
        double[] values = new double[RULE.order()];
        Arrays.setAll(values, j -> property.applyAsDouble(from + width * RULE.point(j)));
        Polynomial fit = RULE.through(values, width);
        double allowed = TOLERANCE * Vectors.largest(values);
        for (int piece = 1; piece < pieces.length; piece++) {
            for (double fraction : TRIED) {
                double x = pieces[piece - 1] + fraction * (pieces[piece] - pieces[piece - 1]);
                if (Math.abs(fit.at(x - from) - property.applyAsDouble(x)) > allowed) {
                    return false;
                }
            }
        }
        return true;
    }

    /** About the greatest compliances between two places on one stretch, where its waves are shortest. */
    static Compliance softest(Element element, double from, double to) {
        Compliance whole = element.softest();
        if (element.isUniform()) {
            return whole;
        }
        double axial = 0;
        double bending = 0;
        double shear = 0;
        for (double fraction : TRIED) {
            Compliance here = element.complianceAt(from + fraction * (to - from));
            axial = Math.max(axial, here.axial());
            bending = Math.max(bending, here.bending());
            shear = Math.max(shear, here.shear());
        }
        return new Compliance(axial, bending, shear, whole.start(), whole.end());
    }
}
