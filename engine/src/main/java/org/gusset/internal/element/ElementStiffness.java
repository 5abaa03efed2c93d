package org.gusset.internal.element;

/**
 * An element's basic stiffness. What cannot deform at all is a constraint, and has no stiffness here: see {@link
 * Compliance#isLockedAtStart}.
 *
 * @param axial the force per unit of stretch; infinite if the element keeps its length
 * @param ground what a bed adds, as a row-major square over all the {@linkplain Basic basic deformations}; empty if none
 */
public record ElementStiffness(double axial, EndStiffness ends, double[] ground) {

    private static final double[] NO_GROUND = {};

    ElementStiffness(double axial, EndStiffness ends) {
        this(axial, ends, NO_GROUND);
    }
}
