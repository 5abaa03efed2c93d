package org.gusset.internal.structure;

import org.gusset.AnalysisException;
import org.gusset.internal.sparse.Factor;

/**
 * Solves K·u = f to full accuracy by conjugate gradients, with the factor as preconditioner. The internal forces are
 * the state: each step adds k·B·Δu to them, and the next residual is what they leave out of balance. They stay right
 * where forces taken from the final displacements would be lost in rounding.
 */
final class Refinement {
    private static final int MOST_STEPS = 1000;
    /** An imposed strain that a structure is free to take leaves no force, so its restraint sets the least scale. */
    private static final double LEAST_SHARE_OF_RESTRAINT = 1e-9;

    private final Stiffness stiffness;
    private final Structure structure;
    private final Factor factor;
    private final Kinematics kinematics;

    private final double[] nodal;
    private final double[] deformations;
    private final double[] forceStep;
    private final double[] residual;
    private final double[] lastResidual;
    private final double[] preconditioned;
    private final double[] direction;

    Refinement(Stiffness stiffness, Factor factor) {
        this.stiffness = stiffness;
        this.factor = factor;
        structure = stiffness.structure();
        kinematics = new Kinematics(structure);
        nodal = structure.newNodal();
        deformations = structure.newSlots();
        forceStep = structure.newSlots();
        residual = new double[structure.equations()];
        lastResidual = new double[residual.length];
        preconditioned = new double[residual.length];
        direction = new double[residual.length];
    }

    Kinematics kinematics() {
        return kinematics;
    }

    /** Moves the free nodes until the forces balance the loads. It takes over both arrays of the starting state. */
    Response solve(double[] loads, double[] displacements, double[] forces, double leastForceScale) {
        if (Vectors.largest(displacements) > 0) {
            kinematics.deform(displacements, deformations);
            stiffness.apply(deformations, forceStep);
            Vectors.add(forces, 1, forceStep);
        }
        double restraint = structure.largestForce(forces);
        double leastForce =
                Math.max(Math.max(leastForceScale, structure.largestLoad(loads)), LEAST_SHARE_OF_RESTRAINT * restraint);
        double leastDisplacement = stiffness.largestMovement(forces);
        double forceScale = Math.max(leastForce, restraint);
        double displacementScale = Math.max(leastDisplacement, structure.largestDisplacement(displacements));

        Convergence convergence = new Convergence();
        double imbalance = findResidual(loads, forces);
        double lastDescent = 0;
        for (int step = 0; imbalance != 0 && step < MOST_STEPS && !convergence.isDone(); step++) {
            double descent = chooseDirection(lastDescent);
            structure.unknowns().scatter(direction, nodal);
            kinematics.deform(nodal, deformations);
            stiffness.apply(deformations, forceStep);
            double curvature = Vectors.dot(deformations, forceStep);
            if (curvature < 0) {
                throw new AnalysisException("the structure has lost its stiffness");
            }
            double length = curvature == 0 ? 0 : descent / curvature;
            Vectors.add(displacements, length, nodal);
            Vectors.add(forces, length, forceStep);
            lastDescent = descent;

            forceScale = Math.max(leastForce, structure.largestForce(forces));
            displacementScale = Math.max(
                    structure.largestDisplacement(displacements),
                    Math.max(leastDisplacement, stiffness.largestMovement(forces)));
            double change = Math.abs(length)
                    * Math.max(
                            structure.largestForce(forceStep) / forceScale,
                            structure.largestDisplacement(nodal) / displacementScale);
            imbalance = findResidual(loads, forces);
            convergence.record(change, imbalance / forceScale);
        }
        return new Response(
                displacements,
                forces,
                imbalance == 0 ? 0 : convergence.error(),
                forceScale,
                displacementScale,
                restraint);
    }

    /** Finds the residual, and returns its largest force. */
    private double findResidual(double[] loads, double[] forces) {
        System.arraycopy(residual, 0, lastResidual, 0, residual.length);
        kinematics.unbalanced(loads, forces, nodal);
        structure.unknowns().gather(nodal, residual);
        return structure.largestLoad(nodal);
    }

    /**
     * Makes the next direction conjugate to the last, in the Polak–Ribière form that bears an inexact preconditioner,
     * and returns its product with the residual.
     */
    private double chooseDirection(double lastDescent) {
        factor.solve(residual, preconditioned);
        double gain = Vectors.dot(preconditioned, residual) - Vectors.dot(preconditioned, lastResidual);
        double carry = lastDescent > 0 ? Math.max(0, gain / lastDescent) : 0;
        for (int i = 0; i < direction.length; i++) {
            direction[i] = preconditioned[i] + (carry == 0 ? 0 : carry * direction[i]);
        }
        return Vectors.dot(direction, residual);
    }
}
