package org.gusset.model;

import org.gusset.ModelException;
import org.gusset.section.Section;
import org.gusset.section.Taper;
import org.jspecify.annotations.Nullable;

/** How a member's section changes along it: by one taper over its whole length, or by a haunch at either end. */
record Variation(
        @Nullable Taper taper,
        @Nullable End start,
        @Nullable End end) {

    static final Variation NONE = new Variation(null, null, null);

    /** A haunch, and the taper from its section at the node to the member's own. */
    record End(Haunch haunch, Taper taper) {

        static @Nullable End of(@Nullable Haunch haunch, Section own, String key) {
            try {
                return haunch == null ? null : new End(haunch, Taper.of(haunch.section(), own));
            } catch (ModelException unlike) {
                throw new ModelException(
                        key, "a haunch tapers from its section to the member's: " + unlike.getMessage());
            }
        }
    }

    /** The section at x, on a member whose section is {@code own} where nothing varies it. */
    Section at(double x, double length, Section own) {
        if (taper != null) {
            return taper.at(Math.max(0, Math.min(1, x / length)));
        }
        if (start != null && x < start.haunch.lengthOn(length)) {
            return start.taper.at(Math.max(0, x) / start.haunch.lengthOn(length));
        }
        if (end != null && length - x < end.haunch.lengthOn(length)) {
            return end.taper.at(Math.max(0, length - x) / end.haunch.lengthOn(length));
        }
        return own;
    }
}
