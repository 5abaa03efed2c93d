package org.gusset.section;

/** A place in a cross-section: z to the right, y up. */
public record Point(double z, double y) {}
