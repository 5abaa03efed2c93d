package org.gusset.internal.basis;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gusset.internal.element.Compliance;
import org.gusset.internal.element.Element;
import org.gusset.internal.element.Elements;
import org.gusset.internal.element.Segment;
import org.gusset.internal.element.UniformElement;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.section.Material;
import org.gusset.section.Section;

/**
 * Where the elements' stiffness comes from. Under forces alone, scaling every stiffness by one factor changes no force, so
 * a common E, EI or EA may be taken as 1. Only {@link #GIVEN} has true displacements.
 */
public enum StiffnessBasis {
    GIVEN(""),
    /** For a statically determinate model, whose forces any stiffness would give. */
    NOMINAL(""),
    COMMON_MODULUS("no member has a modulus, so all are taken to have the same E"),
    COMMON_BENDING_RIGIDITY(
            "no member has a modulus or a section, so all are taken to have the same EI and not to stretch"),
    COMMON_AXIAL_RIGIDITY("no member has a modulus or a section, so all are taken to have the same EA");

    private static final Material UNIT_MODULUS = Material.elastic(1);
    private static final Section UNIT_INERTIA = Section.builder().inertia(1).build();
    private static final Section UNIT_AREA = Section.ofArea(1);

    private final String assumption;

    StiffnessBasis(String assumption) {
        this.assumption = assumption;
    }

    /** What a textbook would assume of a model with no modulus; absent if it has one, or its members have nothing in common. */
    public static Optional<StiffnessBasis> commonTo(Model model) {
        if (members(model).anyMatch(Compliance::hasModulus)) {
            return Optional.empty();
        }
        if (members(model).allMatch(StiffnessBasis::hasSection)) {
            return Optional.of(COMMON_MODULUS);
        }
        if (members(model).anyMatch(member -> has(member, Section::area) || has(member, Section::inertia))) {
            return Optional.empty();
        }
        if (members(model).noneMatch(StiffnessBasis::isBar)) {
            return Optional.of(COMMON_BENDING_RIGIDITY);
        }
        return members(model).allMatch(StiffnessBasis::isBar) ? Optional.of(COMMON_AXIAL_RIGIDITY) : Optional.empty();
    }

    private static Stream<MemberProperties> members(Model model) {
        return IntStream.range(0, model.memberCount())
                .mapToObj(model::properties)
                .filter(MemberProperties::takesMaterial);
    }

    private static boolean hasSection(MemberProperties member) {
        return has(member, Section::inertia) || (isBar(member) && has(member, Section::area));
    }

    private static boolean has(MemberProperties member, Function<Section, OptionalDouble> property) {
        return member.section().map(property).filter(OptionalDouble::isPresent).isPresent();
    }

    private static boolean isBar(MemberProperties member) {
        return member.type() == MemberProperties.Type.TRUSS;
    }

    /** In words; empty where nothing is assumed. */
    public String assumption() {
        return assumption;
    }

    /** Whether the member's elements are {@link UniformElement}s, which cost nothing to make again. */
    public boolean isUniform(MemberProperties member) {
        return (this != GIVEN && this != COMMON_MODULUS) || Elements.areUniform(member);
    }

    public Element element(Segment segment) {
        if (this == NOMINAL) {
            return Elements.nominal(segment);
        }
        if (this == GIVEN || !segment.member().takesMaterial()) {
            return Elements.of(segment);
        }
        if (this == COMMON_MODULUS) {
            return Elements.withoutBed(segment, section -> Compliance.of(segment, section, UNIT_MODULUS));
        }
        Section unit = this == COMMON_AXIAL_RIGIDITY ? UNIT_AREA : UNIT_INERTIA;
        return new UniformElement(segment.length(), Compliance.of(segment, unit, UNIT_MODULUS));
    }
}
