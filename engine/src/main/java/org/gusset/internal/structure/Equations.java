package org.gusset.internal.structure;

import org.gusset.internal.sparse.Factor;
import org.gusset.internal.sparse.LinearSolver;
import org.gusset.internal.sparse.SymmetricMatrix;

/** A structure's equations with one stiffness, factored once for any number of right-hand sides. Not thread-safe. */
public final class Equations {
    private final Stiffness stiffness;
    private final LinearSolver solver;
    private final Factor factor;
    private final Refinement refinement;
    private final double assembleSeconds;

    /** Assembles and factors. */
    public Equations(Stiffness stiffness, LinearSolver solver) {
        this.stiffness = stiffness;
        this.solver = solver;
        long start = System.nanoTime();
        SymmetricMatrix matrix = StiffnessMatrix.assemble(stiffness);
        assembleSeconds = (System.nanoTime() - start) / 1e9;
        factor = solver.factor(matrix);
        refinement = new Refinement(stiffness, factor);
    }

    /** The same structure and solver with another stiffness. */
    public Equations with(Stiffness other) {
        return new Equations(other, solver);
    }

    /** Takes over the actions' displacements and forces. */
    public Response solve(Actions actions) {
        Vectors.add(actions.forces(), 1, actions.lockedForces());
        Response response = refinement.solve(actions.loads(), actions.displacements(), actions.forces(), 0);
        return stiffness.locked().isEmpty()
                ? response
                : new Locks(stiffness, refinement).enforce(response, actions.lockedForces());
    }

    /** Every slot's deformation under the nodal displacements. */
    public double[] deformations(double[] displacements) {
        double[] deformations = structure().newSlots();
        refinement.kinematics().deform(displacements, deformations);
        return deformations;
    }

    /** The nodal loads that the forces do not carry, which at the supports are the reactions reversed. */
    double[] unbalanced(double[] loads, double[] forces) {
        double[] nodal = structure().newNodal();
        refinement.kinematics().unbalanced(loads, forces, nodal);
        return nodal;
    }

    public Stiffness stiffness() {
        return stiffness;
    }

    public Structure structure() {
        return stiffness.structure();
    }

    public Factor factor() {
        return factor;
    }

    public double assembleSeconds() {
        return assembleSeconds;
    }
}
