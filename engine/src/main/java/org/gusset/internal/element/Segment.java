package org.gusset.internal.element;

import org.gusset.internal.polynomial.Places;
import org.gusset.model.MemberProperties;

/**
 * The stretch of a member that is one element, and how it is joined to its two nodes.
 *
 * @param offset the distance along the member at which it starts
 * @param startFixity the moment per radian at its start, from {@link MemberProperties#HINGED} to {@link MemberProperties#CONTINUOUS}
 */
public record Segment(
        MemberProperties member,
        double memberLength,
        double offset,
        double length,
        double startFixity,
        double endFixity) {

    /** A member that is one element. */
    public static Segment whole(MemberProperties member, double length) {
        return new Segment(member, length, 0, length, member.startFixity(), member.endFixity());
    }

    public SectionProfile profile() {
        return new SectionProfile(member, memberLength, offset, length);
    }

    /** Whether the place on the member belongs to this stretch. One between two stretches belongs to the second. */
    public boolean holds(double place) {
        double same = Places.SAME_PLACE * memberLength;
        return place >= offset - same && (place < offset + length - same || offset + length >= memberLength - same);
    }

    /** The distance from this stretch's start to the nearest of its points to a place on the member. */
    public double local(double place) {
        double x = place - offset;
        double same = Places.SAME_PLACE * memberLength;
        return x <= same ? 0 : x >= length - same ? length : x;
    }
}
