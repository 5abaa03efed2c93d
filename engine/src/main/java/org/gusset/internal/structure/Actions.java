package org.gusset.internal.structure;

/**
 * The right-hand side of a solve.
 *
 * @param loads nodal
 * @param displacements nodal: the settlements of held supports
 * @param forces in the slots, while no node has moved
 * @param lockedForces the fixed-end forces of locked slots, which decide how redundant ones share a load
 */
public record Actions(double[] loads, double[] displacements, double[] forces, double[] lockedForces) {

    public static Actions none(Structure structure) {
        return new Actions(structure.newNodal(), structure.newNodal(), structure.newSlots(), structure.newSlots());
    }
}
