package org.gusset.result;

/**
 * How far a case's numbers can be trusted.
 *
 * @param equilibrium the largest out-of-balance nodal force, relative to the largest force
 * @param error an estimate of the error of displacements and member forces, each relative to the largest of its kind
 */
public record Accuracy(double equilibrium, double error) {}
