package org.gusset.result;

/** N, V and M at one cross-section. */
public record SectionForces(double axial, double shear, double moment) {}
