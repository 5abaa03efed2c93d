package org.gusset.model;

import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The properties that few members have. */
record MemberDetails(
        Set<Release> startSlides,
        Set<Release> endSlides,
        @Nullable Foundation foundation,
        Variation variation) {

    static final MemberDetails NONE = new MemberDetails(Set.of(), Set.of(), null, Variation.NONE);

    MemberDetails withSlides(Set<Release> start, Set<Release> end) {
        return new MemberDetails(slides(start), slides(end), foundation, variation);
    }

    MemberDetails withFoundation(Foundation bed) {
        return new MemberDetails(startSlides, endSlides, bed, variation);
    }

    MemberDetails withVariation(Variation other) {
        return new MemberDetails(startSlides, endSlides, foundation, other);
    }

    private static Set<Release> slides(Set<Release> releases) {
        return releases.stream().filter(release -> release != Release.MOMENT).collect(Collectors.toUnmodifiableSet());
    }
}
