package org.gusset.model;

import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.gusset.ModelException;
import org.gusset.internal.check.Require;
import org.gusset.section.Material;
import org.gusset.section.Section;
import org.gusset.section.Taper;
import org.jspecify.annotations.Nullable;

/**
 * What a member is made of, between its ends.
 *
 * @param section that between any haunches, or at the start of a taper
 */
record MemberBody(
        MemberProperties.Type type,
        @Nullable Material material,
        @Nullable Section section,
        double springStiffness,
        Variation variation) {
    private static final String NO_HAUNCHED_TAPER =
            "a tapered member cannot have haunches too; give it one section, or use a member for each part";

    static MemberBody uniform(MemberProperties.Type type, @Nullable Material material, @Nullable Section section) {
        return new MemberBody(type, materialOf(section, material), section, 0, Variation.NONE);
    }

    /** A transformed section's A and I mean nothing with another modulus than that of its own material. */
    private static @Nullable Material materialOf(@Nullable Section section, @Nullable Material given) {
        Material own = section == null ? null : section.material().orElse(null);
        if (own != null && given != null && !own.equals(given)) {
            throw new ModelException(
                    "material",
                    "the member's section is a compound that names another material; leave out the member's 'material'");
        }
        return own != null ? own : given;
    }

    boolean takesMaterial() {
        return type == MemberProperties.Type.FRAME || type == MemberProperties.Type.TRUSS;
    }

    MemberBody tapered(Taper taper) {
        Require.that(takesMaterial(), "section", "a rigid member or a spring has no section to taper");
        Require.that(variation.start() == null && variation.end() == null, "haunch", NO_HAUNCHED_TAPER);
        Section first = taper.at(0);
        return new MemberBody(
                type, materialOf(first, material), first, springStiffness, new Variation(taper, null, null));
    }

    MemberBody withHaunches(@Nullable Haunch start, @Nullable Haunch end) {
        if (start == null && end == null) {
            return variation.taper() != null ? this : with(Variation.NONE);
        }
        Require.that(variation.taper() == null, "haunch", NO_HAUNCHED_TAPER);
        if (section == null) {
            throw new ModelException("haunch", "a haunch tapers to the member's own section, and it has none");
        }
        return with(new Variation(
                null,
                Variation.End.of(start, section, "haunch.start.section"),
                Variation.End.of(end, section, "haunch.end.section")));
    }

    private MemberBody with(Variation other) {
        return new MemberBody(type, material, section, springStiffness, other);
    }

    /** A property of the section in its material. It is zero for a member that takes neither. */
    OptionalDouble perLength(BiFunction<Section, @Nullable Material, OptionalDouble> property) {
        if (!takesMaterial()) {
            return OptionalDouble.of(0);
        }
        return section == null ? OptionalDouble.empty() : property.apply(section, material);
    }
}
