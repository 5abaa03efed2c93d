package org.gusset.internal.solve;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gusset.AnalysisException;
import org.gusset.internal.assembly.BasicStiffness;
import org.gusset.internal.assembly.Structure;
import org.gusset.internal.element.Basic;
import org.gusset.internal.numeric.Vectors;

/**
 * Enforces the constraints of members that do not deform, by the augmented Lagrangian method. The penalty stiffness lets a
 * locked deformation be slightly more than zero; prestressed by its final force it would have no need to, so we solve
 * for that prestress λ. The excess q − λ is linear in λ, and symmetric in the penalties' energy, so conjugate residuals
 * drive it to zero.
 */
final class Constraints {
    private static final int MOST_PASSES = 200;
    /** The excess force, relative to the largest, that is rounding. */
    private static final double CLOSED = 1e-15;
    /** An excess that prestress changes by less than this part of itself is a self-stress of the locked members. */
    private static final double SELF_STRESS = 1e-7;
    /** Such a self-stress is rounding if its deformation is below this part of the displacements. */
    private static final double COMPATIBLE = 1e-9;
    /** A displacement below this part of the penalties' first deformation is what rounding leaves of it. */
    private static final double LEFT_OVER = 1e-11;

    /**
     * One search direction.
     *
     * @param response the structure's, to the direction's prestress
     * @param relief how much that takes from the excess
     * @param selfStress how many times it holds the excess's self-stress, which no prestress can relieve
     */
    private record Step(Response response, double[] relief, double selfStress) {}

    private final BasicStiffness stiffness;
    private final Structure structure;
    private final Refinement refinement;
    private final int[] indices;

    Constraints(BasicStiffness stiffness, Refinement refinement) {
        this.stiffness = stiffness;
        this.refinement = refinement;
        structure = stiffness.structure();
        indices = stiffness.locked().stream().toArray();
    }

    /** Corrects, in place, a response that was found with the given prestress. */
    Response enforce(Response state, double[] prestress) {
        double[] excess = onLocked(state.forces(), prestress, 1);
        double firstGap = stiffness.largestMovement(excess);
        double error = state.error();
        double selfStress = 1;
        Step last = null;
        for (int pass = 0; structure.largestForce(excess) > CLOSED * state.forceScale(); pass++) {
            double size = structure.largestForce(excess);
            if (pass == MOST_PASSES) {
                error = Math.max(error, size / state.forceScale() / SELF_STRESS);
                break;
            }
            Step step = prestressBy(excess, size);
            if (isNegligible(step.relief(), excess)) {
                requireCompatible(excess, state.displacementScale());
                Vectors.add(state.forces(), -selfStress, excess);
                break;
            }
            last = last == null ? step : conjugate(step, last, excess);
            double length = product(excess, last.relief()) / product(last.relief(), last.relief());
            state.add(length, last.response());
            Vectors.add(excess, -length, last.relief());
            selfStress += length * last.selfStress();
            error += Math.abs(length)
                    * step.response().error()
                    * Math.min(1, step.response().forceScale() / state.forceScale());
        }
        return cleaned(state, firstGap, error);
    }

    private Step prestressBy(double[] excess, double size) {
        Response response = refinement.solve(structure.newNodal(), structure.newNodal(), excess, size);
        return new Step(response, onLocked(response.forces(), excess, -1), 1);
    }

    /** The step made conjugate to the last, unless that leaves nothing of it but self-stress. */
    private Step conjugate(Step step, Step last, double[] excess) {
        double overlap = product(step.relief(), last.relief()) / product(last.relief(), last.relief());
        double[] relief = step.relief().clone();
        Vectors.add(relief, -overlap, last.relief());
        if (isNegligible(relief, excess)) {
            return step;
        }
        step.response().add(-overlap, last.response());
        return new Step(step.response(), relief, 1 - overlap * last.selfStress());
    }

    private boolean isNegligible(double[] relief, double[] excess) {
        return product(relief, relief) <= SELF_STRESS * SELF_STRESS * product(excess, excess);
    }

    /** The difference of two sets of forces in the locked deformations, times a sign. */
    private double[] onLocked(double[] first, double[] second, int sign) {
        double[] difference = structure.newBasic();
        for (int index : indices) {
            difference[index] = sign * (first[index] - second[index]);
        }
        return difference;
    }

    /** The work of one set of forces through the deformations that the other causes in the penalties. */
    private double product(double[] first, double[] second) {
        double sum = 0;
        for (int index : indices) {
            int element = structure.elementOfIndex(index);
            int start = structure.index(element, Basic.START);
            int end = structure.index(element, Basic.END);
            if (index == structure.index(element, Basic.AXIAL)) {
                sum += first[index] * (second[index] / stiffness.diagonal(index));
            } else {
                int other = start + end - index;
                double coupling = stiffness.entry(element, Basic.START, Basic.END);
                double carryOver = coupling == 0 ? 0 : coupling / stiffness.diagonal(other);
                sum += first[index]
                        * ((second[index] - carryOver * second[other])
                                / (stiffness.diagonal(index) - carryOver * coupling));
            }
        }
        return sum;
    }

    private void requireCompatible(double[] excess, double displacementScale) {
        double gap = stiffness.largestMovement(excess);
        if (gap > COMPATIBLE * displacementScale) {
            IntStream elements = Arrays.stream(indices)
                    .filter(index -> stiffness.movement(index, excess[index]) > 1e-3 * gap)
                    .map(structure::elementOfIndex);
            throw new AnalysisException(
                    "the forces in " + structure.mesh().named(elements)
                            + " have no bound: a rigid member, or one with no A, is made to deform, by temperature, lack of fit or"
                            + " settlement, or by a kink between supports that hold its length; give it a section with A and I");
        }
    }

    /** Displacements that only the penalties allowed become exactly zero. */
    private Response cleaned(Response state, double firstGap, double error) {
        double[] displacements = state.displacements();
        for (int i = 0; i < displacements.length; i++) {
            if (Math.abs(displacements[i]) * (i % 3 == 2 ? structure.characteristicLength() : 1)
                    <= LEFT_OVER * firstGap) {
                displacements[i] = 0;
            }
        }
        return state.withErrorOfAtLeast(error);
    }
}
