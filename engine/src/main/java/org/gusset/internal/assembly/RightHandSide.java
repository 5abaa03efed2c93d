package org.gusset.internal.assembly;

/**
 * What drives one solve.
 *
 * @param loads nodal
 * @param displacements nodal: the settlements of held supports
 * @param forces basic: the fixed-end forces, while no node has moved
 * @param lockedForces basic: the fixed-end forces of locked deformations, which decide how redundant ones share a load
 */
public record RightHandSide(double[] loads, double[] displacements, double[] forces, double[] lockedForces) {

    public static RightHandSide none(Structure structure) {
        return new RightHandSide(
                structure.newNodal(), structure.newNodal(), structure.newBasic(), structure.newBasic());
    }

    /** One for a solve to take over. */
    public RightHandSide copy() {
        return new RightHandSide(loads, displacements.clone(), forces.clone(), lockedForces);
    }
}
