package org.gusset.internal.load;

/**
 * A member cut at one place, with the faces moved against each other. Each part is the jump from left to right. By
 * Müller-Breslau's principle, a downward unit load anywhere causes a force at the cut that is the upward movement, under
 * the load, from the dislocation {@code gap = 1} for N, {@code slip = -1} for V or {@code kink = 1} for M, negated.
 *
 * @param at the distance along the member; at an end, the cut is just inside
 * @param gap the jump in u
 * @param slip the jump in v
 * @param kink the jump in the section's rotation
 */
public record Dislocation(int member, double at, double gap, double slip, double kink) {}
