package org.gusset.internal.solve;

import org.gusset.internal.assembly.BasicStiffness;
import org.gusset.internal.assembly.CompatibilityMatrix;
import org.gusset.internal.assembly.Equations;
import org.gusset.internal.assembly.RightHandSide;
import org.gusset.internal.assembly.Structure;
import org.gusset.internal.numeric.Interrupts;
import org.gusset.internal.numeric.Lazy;
import org.gusset.internal.numeric.Pool;
import org.gusset.internal.numeric.Vectors;
import org.gusset.internal.sparse.Factor;
import org.gusset.internal.sparse.LinearSolver;
import org.gusset.internal.sparse.Workers;

/** A structure's equations with one stiffness, factored once for any number of right-hand sides, on any threads. */
public final class FactoredSystem {
    private final BasicStiffness stiffness;
    private final LinearSolver solver;
    private final Factor factor;
    private final Pool<Refinement> refinements;
    private final Lazy<CompatibilityMatrix> compatibility;

    public FactoredSystem(Equations equations, LinearSolver solver) {
        stiffness = equations.stiffness();
        this.solver = solver;
        Interrupts.check();
        factor = solver.factor(equations.matrix());
        refinements = new Pool<>(() -> new Refinement(stiffness, factor));
        compatibility = new Lazy<>(() -> new CompatibilityMatrix(stiffness.structure()));
    }

    /** The same structure and solver with another stiffness. */
    public FactoredSystem with(BasicStiffness other) {
        return new FactoredSystem(Equations.of(other), solver);
    }

    /** Takes over the right-hand side's displacements and forces. */
    public Response solve(RightHandSide right) {
        return refinements.apply(refinement -> solve(right, refinement));
    }

    private Response solve(RightHandSide right, Refinement refinement) {
        Vectors.add(right.forces(), 1, right.lockedForces());
        Response response = refinement.solve(right.loads(), right.displacements(), right.forces(), 0);
        return stiffness.locked().isEmpty()
                ? response
                : new Constraints(stiffness, refinement).enforce(response, right.lockedForces());
    }

    /** The basic deformations under fixed-end forces, by the factor alone: quick, and of unknown accuracy. */
    public double[] unrefinedDeformations(double[] fixedEndForces) {
        double[] loads = compatibility.get().loads(fixedEndForces);
        double[] displacements = new double[loads.length];
        factor.solve(loads, displacements);
        return compatibility.get().deformations(displacements);
    }

    /** The basic deformations under the nodal displacements. */
    public double[] deformations(double[] displacements) {
        double[] deformations = structure().newBasic();
        refinements.accept(refinement -> refinement.compatibility().deform(displacements, deformations));
        return deformations;
    }

    /** The nodal loads that the forces do not carry, which at the supports are the reactions reversed. */
    double[] unbalanced(double[] loads, double[] forces) {
        double[] nodal = structure().newNodal();
        refinements.accept(refinement -> refinement.compatibility().unbalanced(loads, forces, nodal));
        return nodal;
    }

    public BasicStiffness stiffness() {
        return stiffness;
    }

    public Structure structure() {
        return stiffness.structure();
    }

    public Workers workers() {
        return solver.workers();
    }

    public Factor factor() {
        return factor;
    }
}
