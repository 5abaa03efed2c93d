package org.gusset.result;

/**
 * A mode's effective mass in each global direction, (∫u·dm)² / ∫|u|²·dm, as a fraction of all the mass in that direction.
 * Mass at supports counts in the whole, so the fractions of all the modes may add up to less than 1.
 */
public record Participation(double x, double y) {}
