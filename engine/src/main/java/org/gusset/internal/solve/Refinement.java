package org.gusset.internal.solve;

import org.gusset.AnalysisException;
import org.gusset.internal.assembly.BasicStiffness;
import org.gusset.internal.assembly.Compatibility;
import org.gusset.internal.assembly.Structure;
import org.gusset.internal.numeric.Interrupts;
import org.gusset.internal.numeric.Vectors;
import org.gusset.internal.sparse.Factor;

/**
 * Solves K·u = f to full accuracy by conjugate gradients, with the factor as preconditioner. The internal forces are
 * the state: each step adds k·B·Δu to them. They stay right where forces taken from the final displacements would be
 * lost in rounding. Each cycle of steps starts from what they leave out of balance, summed afresh.
 */
final class Refinement {
    private static final int MOST_CYCLES = 8;
    /**
     * An imposed strain that the structure is free to take leaves no force to measure errors by. So the scale of force is at
     * least this part of the fixed-end forces.
     */
    private static final double LEAST_SHARE_OF_RESTRAINT = 1e-9;
    /**
     * If the forces pass through this multiple of their final size, their rounding stays behind as a self-stress, which no
     * residual shows. They are then found again from the displacements.
     */
    private static final double WILD_OVERSHOOT = 100;
    /** A cycle whose relative change is no more than this has changed only the rounding. */
    private static final double ONLY_ROUNDING = 1e-14;

    private final BasicStiffness stiffness;
    private final Structure structure;
    private final Factor factor;
    private final Compatibility compatibility;

    private final double[] nodal;
    private final double[] noLoads;
    private final double[] deformations;
    private final double[] forceStep;
    private final double[] residual;
    private final double[] residualStep;
    private final double[] preconditioned;
    private final double[] direction;

    Refinement(BasicStiffness stiffness, Factor factor) {
        this.stiffness = stiffness;
        this.factor = factor;
        structure = stiffness.structure();
        compatibility = new Compatibility(structure);
        nodal = structure.newNodal();
        noLoads = structure.newNodal();
        deformations = structure.newBasic();
        forceStep = structure.newBasic();
        residual = new double[structure.dofs().count()];
        residualStep = new double[residual.length];
        preconditioned = new double[residual.length];
        direction = new double[residual.length];
    }

    Compatibility compatibility() {
        return compatibility;
    }

    /** Moves the free nodes until the forces balance the loads. It takes over the displacements, which start it off. */
    Response solve(double[] loads, double[] displacements, double[] fixedEndForces, double leastForceScale) {
        double[] forces = forcesAt(displacements, fixedEndForces);
        double restraint = structure.largestForce(forces);
        double leastForce =
                Math.max(Math.max(leastForceScale, structure.largestLoad(loads)), LEAST_SHARE_OF_RESTRAINT * restraint);
        double leastDisplacement = stiffness.largestMovement(forces);
        Descent descent = new Descent(displacements, forces, leastForce, leastDisplacement);
        double error = descent.balance(loads);
        if (descent.overshoots(restraint)) {
            descent =
                    new Descent(displacements, forcesAt(displacements, fixedEndForces), leastForce, leastDisplacement);
            error = descent.balance(loads)
                    + (descent.overshoots(restraint) ? Math.ulp(descent.peakForce) / descent.forceScale : 0);
        }
        return new Response(
                displacements, descent.forces, error, descent.forceScale, descent.displacementScale, restraint);
    }

    private double[] forcesAt(double[] displacements, double[] fixedEndForces) {
        double[] forces = fixedEndForces.clone();
        if (Vectors.largest(displacements) > 0) {
            compatibility.deform(displacements, deformations);
            stiffness.apply(deformations, forceStep);
            Vectors.add(forces, 1, forceStep);
        }
        return forces;
    }

    /** A state on its way to equilibrium. */
    private final class Descent {
        private final double[] displacements;
        private final double[] forces;
        private final double leastForce;
        private final double leastDisplacement;
        private double forceScale;
        private double displacementScale;
        private double peakForce;

        Descent(double[] displacements, double[] forces, double leastForce, double leastDisplacement) {
            this.displacements = displacements;
            this.forces = forces;
            this.leastForce = leastForce;
            this.leastDisplacement = leastDisplacement;
            measure();
        }

        boolean overshoots(double restraint) {
            return peakForce > WILD_OVERSHOOT * Math.max(forceScale, restraint);
        }

        /** Runs cycles until one has nothing left to correct, and returns the relative error. */
        double balance(double[] loads) {
            double imbalance = sumResidual(loads);
            double error = 0;
            for (int cycle = 0; cycle < MOST_CYCLES && imbalance != 0; cycle++) {
                Convergence steps = cycle();
                imbalance = sumResidual(loads) / forceScale;
                if (steps.wasPrompt() && imbalance <= Convergence.BALANCED) {
                    return Math.max(imbalance, steps.error());
                }
                boolean gaining = cycle == 0 || steps.totalChange() < error / 4;
                error = Math.max(imbalance, steps.hasConverged() ? steps.totalChange() : steps.error());
                if (!steps.hasConverged() || !gaining || steps.totalChange() <= ONLY_ROUNDING) {
                    return error;
                }
            }
            return imbalance == 0 ? 0 : error;
        }

        private double sumResidual(double[] loads) {
            compatibility.unbalanced(loads, forces, nodal);
            structure.dofs().gather(nodal, residual);
            return structure.largestLoad(nodal);
        }

        /** Within a cycle the residual follows the steps, since a step too small to change a force still counts. */
        private Convergence cycle() {
            Convergence convergence = new Convergence();
            double curvature = 0;
            while (!convergence.isDone()) {
                Interrupts.check();
                chooseDirection(curvature);
                structure.dofs().scatter(direction, nodal);
                compatibility.deform(nodal, deformations);
                stiffness.apply(deformations, forceStep);
                curvature = Vectors.dot(deformations, forceStep);
                if (curvature < 0) {
                    throw new AnalysisException("the structure has lost its stiffness");
                }
                double length = curvature == 0 ? 0 : Vectors.dot(direction, residual) / curvature;
                Vectors.add(displacements, length, nodal);
                Vectors.add(forces, length, forceStep);
                measure();
                double change = Math.abs(length)
                        * Math.max(
                                structure.largestForce(forceStep) / forceScale,
                                structure.largestDisplacement(nodal) / displacementScale);

                compatibility.unbalanced(noLoads, forceStep, nodal);
                structure.dofs().gather(nodal, residualStep);
                Vectors.add(residual, length, residualStep);
                structure.dofs().scatter(residual, nodal);
                convergence.record(change, structure.largestLoad(nodal) / forceScale);
            }
            return convergence;
        }

        /** Makes the next direction conjugate to the last explicitly, which bears an inexact preconditioner. */
        private void chooseDirection(double lastCurvature) {
            factor.solve(residual, preconditioned);
            double carry = lastCurvature > 0 ? Vectors.dot(preconditioned, residualStep) / lastCurvature : 0;
            for (int i = 0; i < direction.length; i++) {
                direction[i] = preconditioned[i] + (carry == 0 ? 0 : carry * direction[i]);
            }
        }

        private void measure() {
            forceScale = Math.max(leastForce, structure.largestForce(forces));
            peakForce = Math.max(peakForce, forceScale);
            displacementScale = Math.max(
                    structure.largestDisplacement(displacements),
                    Math.max(leastDisplacement, stiffness.largestMovement(forces)));
        }
    }
}
