package org.gusset.model;

import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The properties that few members have. */
record Details(
        Set<Release> startSlides,
        Set<Release> endSlides,
        @Nullable Foundation foundation,
        Variation variation) {

    static final Details NONE = new Details(Set.of(), Set.of(), null, Variation.NONE);

    Details withSlides(Set<Release> start, Set<Release> end) {
        return new Details(slides(start), slides(end), foundation, variation);
    }

    Details withFoundation(Foundation bed) {
        return new Details(startSlides, endSlides, bed, variation);
    }

    Details withVariation(Variation other) {
        return new Details(startSlides, endSlides, foundation, other);
    }

    private static Set<Release> slides(Set<Release> releases) {
        return releases.stream().filter(release -> release != Release.MOMENT).collect(Collectors.toUnmodifiableSet());
    }
}
