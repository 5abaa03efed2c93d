package org.gusset.internal.element;

/** Rotations of an element's two ends against its chord, positive when sagging. */
public record EndRotations(double start, double end) {}
