package org.gusset.internal.solve;

import org.gusset.internal.assembly.Equations;
import org.gusset.internal.assembly.RightHandSide;
import org.gusset.internal.assembly.Structure;
import org.gusset.internal.assembly.StructureLoads;
import org.gusset.internal.load.LoadSet;
import org.gusset.internal.numeric.Vectors;
import org.gusset.internal.sparse.LinearSolver;

/** The stiffness method: K = Bᵀ·k·B is factored once, and each set of loads is then one more solve.  */
public record LinearStatics(FactoredSystem system) {

    public static LinearStatics of(Equations equations, LinearSolver solver) {
        return new LinearStatics(new FactoredSystem(equations, solver));
    }

    /** Forms the load vector, solves for the displacements and basic forces, and recovers the reactions. */
    public Equilibrium solve(StructureLoads loads) {
        RightHandSide right = loads.rightHandSide(system.stiffness());
        Response response = system.solve(right);
        return Equilibrium.recover(system, loads, right.loads(), response, loads::span);
    }

    /** The same with basic forces that act before any node moves. */
    public Equilibrium solve(StructureLoads loads, double[] prestress) {
        RightHandSide right = loads.rightHandSide(system.stiffness());
        Vectors.add(right.forces(), 1, prestress);
        return Equilibrium.recover(system, loads, right.loads(), system.solve(right), loads::span);
    }

    public Equilibrium solve(LoadSet loads) {
        return solve(new StructureLoads(structure(), loads));
    }

    public Structure structure() {
        return system.structure();
    }
}
