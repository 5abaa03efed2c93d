package org.gusset.internal.hand.stiffness;

import org.gusset.result.SectionForces;

/** A member's mean tension, and the forces just inside its ends. */
public record MemberForces(int member, double tension, SectionForces start, SectionForces end) {}
