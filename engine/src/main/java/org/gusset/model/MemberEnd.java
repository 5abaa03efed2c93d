package org.gusset.model;

import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * How one end of a member is joined to its node.
 *
 * @param fixity the moment per radian, from {@link MemberProperties#HINGED} to {@link MemberProperties#CONTINUOUS}
 * @param slides its axial and shear releases
 */
record MemberEnd(double fixity, Set<Release> slides) {
    static final MemberEnd HINGED = new MemberEnd(MemberProperties.HINGED, Set.of());
    static final MemberEnd CONTINUOUS = new MemberEnd(MemberProperties.CONTINUOUS, Set.of());

    /** Adding zero turns −0 into 0, so that equal ends compare equal. */
    MemberEnd withFixity(double other) {
        return other == fixity ? this : new MemberEnd(other + 0.0, slides);
    }

    /** A hinge that it has already stays. */
    MemberEnd withReleases(Set<Release> releases) {
        return new MemberEnd(
                releases.contains(Release.MOMENT) ? MemberProperties.HINGED : fixity,
                releases.stream().filter(release -> release != Release.MOMENT).collect(Collectors.toUnmodifiableSet()));
    }

    Set<Release> releases() {
        Set<Release> releases =
                fixity == MemberProperties.HINGED ? EnumSet.of(Release.MOMENT) : EnumSet.noneOf(Release.class);
        releases.addAll(slides);
        return releases;
    }
}
