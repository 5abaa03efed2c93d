package org.gusset.internal.solution;

import org.gusset.internal.element.SectionProfile;
import org.gusset.model.MemberProperties;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the {@link StressRules} that were last used, since thousands of members usually share a few sections. Threads may
 * share it: entries never change, so a race only makes one twice.
 */
final class SharedRules {
    private static final int SLOTS = 64;

    /** The rules are by the forces present: 1 for N, plus 2 for V, plus 4 for M. */
    private record Entry(
            MemberProperties member,
            boolean limited,
            @Nullable StressRules[] rules) {}

    private final @Nullable Entry[] entries = new Entry[SLOTS];

    /** Whether any of the member's materials has an allowable stress. */
    boolean isLimited(MemberProperties member) {
        return entry(member).limited;
    }

    /** The weights of a uniform member are constants, and are given on a length of 1 whatever its own. */
    StressRules of(
            MemberProperties member, SectionProfile profile, boolean hasAxial, boolean hasShear, boolean hasMoment) {
        if (!profile.isUniform()) {
            return new StressRules(member, profile, hasAxial, hasShear, hasMoment);
        }
        Entry entry = entry(member);
        int forces = (hasAxial ? 1 : 0) + (hasShear ? 2 : 0) + (hasMoment ? 4 : 0);
        StressRules rules = entry.rules[forces];
        if (rules == null) {
            rules = new StressRules(member, new SectionProfile(member, 1, 0, 1), hasAxial, hasShear, hasMoment);
            entry.rules[forces] = rules;
        }
        return rules;
    }

    @SuppressWarnings("ReferenceEquality") // Like members share one object, and comparing unlike ones takes long.
    private Entry entry(MemberProperties member) {
        int slot = System.identityHashCode(member) % SLOTS;
        Entry entry = entries[slot];
        if (entry == null || entry.member != member) {
            entry = new Entry(member, StressRules.isLimited(member), new StressRules[8]);
            entries[slot] = entry;
        }
        return entry;
    }
}
