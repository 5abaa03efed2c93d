package org.gusset.io.internal.size;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.gusset.internal.element.SectionProfile;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.section.Material;
import org.gusset.section.Section;
import org.jspecify.annotations.Nullable;

/** A measure of the material in a model's members, in order of preference. */
public enum Takeoff {
    WEIGHT,
    /** For a model with densities and no units, and so no gravity. */
    MASS,
    VOLUME;

    /** The first that some member has. */
    static Takeoff suiting(Model model) {
        return WEIGHT.of(model) > 0 ? WEIGHT : MASS.of(model) > 0 ? MASS : VOLUME;
    }

    /** Its key in the results. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The sum over the members that have it. */
    double of(Model model) {
        return withSections(model)
                .filter(member -> isKnown(model, member))
                .mapToDouble(member -> of(model, member))
                .sum();
    }

    /** The members that have a section but not this measure. */
    int[] lacking(Model model) {
        return withSections(model).filter(member -> !isKnown(model, member)).toArray();
    }

    /** The volume of those members. */
    double volumeLeftOut(Model model) {
        return IntStream.of(lacking(model))
                .filter(member -> VOLUME.isKnown(model, member))
                .mapToDouble(member -> VOLUME.of(model, member))
                .sum();
    }

    private static IntStream withSections(Model model) {
        return IntStream.range(0, model.memberCount())
                .filter(member -> model.properties(member).section().isPresent());
    }

    private boolean isKnown(Model model, int member) {
        MemberProperties properties = model.properties(member);
        return perLength(
                        properties.section().orElseThrow(),
                        properties.material().orElse(null))
                .isPresent();
    }

    private double of(Model model, int member) {
        Material material = model.properties(member).material().orElse(null);
        return SectionProfile.of(model, member)
                .along(section -> perLength(section, material).orElseThrow())
                .area();
    }

    private OptionalDouble perLength(Section section, @Nullable Material material) {
        return switch (this) {
            case WEIGHT -> section.weightPerLength(material);
            case MASS -> section.massPerLength(material);
            case VOLUME -> section.area();
        };
    }
}
