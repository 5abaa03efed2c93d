package org.gusset.internal.solve;

import org.gusset.internal.assembly.Structure;
import org.gusset.internal.diagram.Noise;
import org.gusset.internal.element.Basic;
import org.gusset.result.Accuracy;

/** How exact an equilibrium is: relative to its largest values, and as the noise in each kind of result. */
public record Precision(Accuracy accuracy, Noise noise) {
    private static final double EPSILON = Math.ulp(1.0);
    /** What rounding the stiffnesses, loads and directions leaves, even of a perfect solve. */
    private static final double LEAST_ERROR = 1e-14;
    /** Results that differ by less than this part of the largest are taken as equal. */
    private static final double LEAST_NOISE = 1e-12;

    static Precision of(Equilibrium state) {
        Structure structure = state.structure();
        Response response = state.response();
        double largestMoment = 0;
        double momentOverLength = 0;
        for (int element = 0; structure.hasMoments() && element < structure.elementCount(); element++) {
            double moment =
                    Math.max(Math.abs(state.force(element, Basic.START)), Math.abs(state.force(element, Basic.END)));
            largestMoment = Math.max(largestMoment, moment);
            momentOverLength = Math.max(momentOverLength, moment / structure.length(element));
        }
        double scale = response.forceScale() > 0 ? response.forceScale() : 1;
        double imbalance = state.imbalance() / scale;
        // A short member's shear is a small difference of large moments.
        double shearRounding = 4 * EPSILON * momentOverLength / scale;
        double error = Math.max(Math.max(LEAST_ERROR, response.error()), imbalance) + shearRounding;

        double relative = Math.max(LEAST_NOISE, error);
        double force = relative * response.forceScale() + 4 * EPSILON * response.restraint();
        double displacement = relative * response.displacementScale();
        double longest = structure.longestElement() > 0 ? structure.longestElement() : 1;
        return new Precision(
                new Accuracy(imbalance, error + state.truncation()),
                new Noise(
                        force,
                        force * longest + relative * largestMoment,
                        displacement,
                        displacement / longest,
                        force / structure.characteristicLength(),
                        state.truncation()));
    }
}
