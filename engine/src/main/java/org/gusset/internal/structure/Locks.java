package org.gusset.internal.structure;

import java.util.Arrays;
import org.gusset.AnalysisException;
import org.gusset.internal.text.Words;

/**
 * Takes out the deformation that the penalty stiffness allows in locked slots: the augmented Lagrangian method. A slot
 * that is prestressed by its final force has no need to deform, so we solve for that prestress λ. The excess q − λ is
 * linear in λ, and symmetric in the penalties' energy, so conjugate residuals drive it to zero.
 */
final class Locks {
    private static final int MOST_PASSES = 200;
    /** The excess force, relative to the largest, that is rounding. */
    private static final double CLOSED = 1e-15;
    /** An excess that prestress changes by less than this part of itself is a self-stress of the locked members. */
    private static final double SELF_STRESS = 1e-7;
    /** Such a self-stress is rounding if its deformation is below this part of the displacements. */
    private static final double COMPATIBLE = 1e-9;
    /** What rounding leaves of the deformation that was taken out. */
    private static final double LEFT_OVER = 1e-11;

    /** A prestress, its effect on the structure and on the excess, and its multiple of the excess's self-stress. */
    private record Step(Response response, double[] relief, double selfStress) {}

    private final Stiffness stiffness;
    private final Structure structure;
    private final Refinement refinement;
    private final int[] slots;

    Locks(Stiffness stiffness, Refinement refinement) {
        this.stiffness = stiffness;
        this.refinement = refinement;
        structure = stiffness.structure();
        slots = stiffness.locked().stream().toArray();
    }

    /** Corrects, in place, a response that was found with the given prestress. */
    Response enforce(Response state, double[] prestress) {
        double[] excess = onLocks(state.forces(), prestress, 1);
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
        return new Step(response, onLocks(response.forces(), excess, -1), 1);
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

    /** The difference of two sets of forces in the locked slots, times a sign. */
    private double[] onLocks(double[] first, double[] second, int sign) {
        double[] difference = structure.newSlots();
        for (int slot : slots) {
            difference[slot] = sign * (first[slot] - second[slot]);
        }
        return difference;
    }

    /** The work of one set of forces through the deformations that the other causes in the penalties. */
    private double product(double[] first, double[] second) {
        double sum = 0;
        for (int slot : slots) {
            int member = structure.memberOfSlot(slot);
            int start = structure.slot(member, Structure.START);
            int end = structure.slot(member, Structure.END);
            if (slot == structure.slot(member, Structure.AXIAL)) {
                sum += first[slot] * (second[slot] / stiffness.diagonal(slot));
            } else {
                int other = start + end - slot;
                double coupling = stiffness.entry(member, Structure.START, Structure.END);
                double carryOver = coupling == 0 ? 0 : coupling / stiffness.diagonal(other);
                sum += first[slot]
                        * ((second[slot] - carryOver * second[other])
                                / (stiffness.diagonal(slot) - carryOver * coupling));
            }
        }
        return sum;
    }

    private void requireCompatible(double[] excess, double displacementScale) {
        double gap = stiffness.largestMovement(excess);
        if (gap > COMPATIBLE * displacementScale) {
            int[] members = Arrays.stream(slots)
                    .filter(slot -> stiffness.movement(slot, excess[slot]) > 1e-3 * gap)
                    .map(structure::memberOfSlot)
                    .distinct()
                    .toArray();
            throw new AnalysisException(
                    "the forces in " + Words.list("member", members, structure.model()::memberName)
                            + " have no bound: a rigid member, or one with no A, is made to deform, by temperature, lack of fit or"
                            + " settlement, or by a kink between supports that hold its length; give it a section with A and I");
        }
    }

    /** Displacements that only the penalties allowed become exactly zero. */
    private Response cleaned(Response state, double firstGap, double error) {
        double[] displacements = state.displacements();
        for (int i = 0; i < displacements.length; i++) {
            if (Math.abs(displacements[i]) * (i % 3 == 2 ? structure.lever() : 1) <= LEFT_OVER * firstGap) {
                displacements[i] = 0;
            }
        }
        return state.withErrorOfAtLeast(error);
    }
}
