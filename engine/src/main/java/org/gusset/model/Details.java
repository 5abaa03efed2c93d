package org.gusset.model;

import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The properties that few members have. */
record Details(
        Set<Release> startSlides,
        Set<Release> endSlides,
        @Nullable Foundation foundation,
        @Nullable Haunch startHaunch,
        @Nullable Haunch endHaunch) {

    static final Details NONE = new Details(Set.of(), Set.of(), null, null, null);

    Details withSlides(Set<Release> start, Set<Release> end) {
        return new Details(slides(start), slides(end), foundation, startHaunch, endHaunch);
    }

    Details withFoundation(Foundation bed) {
        return new Details(startSlides, endSlides, bed, startHaunch, endHaunch);
    }

    Details withHaunches(@Nullable Haunch start, @Nullable Haunch end) {
        return new Details(startSlides, endSlides, foundation, start, end);
    }

    private static Set<Release> slides(Set<Release> releases) {
        return releases.stream().filter(release -> release != Release.MOMENT).collect(Collectors.toUnmodifiableSet());
    }
}
