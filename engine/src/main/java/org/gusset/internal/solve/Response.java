package org.gusset.internal.solve;

import org.gusset.internal.numeric.Vectors;

/**
 * A solution of the equations.
 *
 * @param displacements nodal
 * @param forces basic
 * @param forceScale the force to which the error is relative
 * @param displacementScale the displacement to which the error is relative
 * @param restraint the largest force before any node moved
 */
public record Response(
        double[] displacements,
        double[] forces,
        double error,
        double forceScale,
        double displacementScale,
        double restraint) {

    Response withErrorOfAtLeast(double least) {
        return new Response(displacements, forces, Math.max(error, least), forceScale, displacementScale, restraint);
    }

    /** Adds a multiple of another response's displacements and forces. */
    void add(double factor, Response other) {
        Vectors.add(displacements, factor, other.displacements);
        Vectors.add(forces, factor, other.forces);
    }
}
