package org.gusset.result;

/** What a support exerts on the structure, in global axes. */
public record Reaction(double fx, double fy, double mz) {}
