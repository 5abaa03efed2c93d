package org.gusset.internal.hand.beam;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gusset.internal.element.Segment;
import org.gusset.internal.hand.SplitModel;
import org.gusset.internal.hand.Sum;
import org.gusset.section.Material;
import org.gusset.section.Section;

/**
 * A modulus times a property of the section, either of which the model may leave out. A section that states EI or EA
 * has that as its property, and a modulus of 1.
 */
public record Rigidity(OptionalDouble modulus, OptionalDouble property) {
    enum Against {
        BENDING,
        STRETCH
    }

    /** That at a distance along a member. */
    static Rigidity at(Segment member, double x, Against action) {
        OptionalDouble modulus =
                member.member().material().map(Material::youngsModulus).orElse(OptionalDouble.empty());
        if (member.member().section().isEmpty()) {
            return new Rigidity(modulus, OptionalDouble.empty());
        }
        Section section = member.profile().at(x);
        boolean bends = action == Against.BENDING;
        return section.givesRigidity()
                ? new Rigidity(
                        OptionalDouble.of(1), bends ? section.bendingRigidity(null) : section.axialRigidity(null))
                : new Rigidity(modulus, bends ? section.inertia() : section.area());
    }

    /** The rigidity that all the members share, all along them; absent if there is none. */
    static Optional<Rigidity> common(SplitModel model, Against action) {
        if (IntStream.range(0, model.memberCount())
                .anyMatch(member -> !model.properties(member).isUniform())) {
            return Optional.empty();
        }
        return least(model, action)
                .filter(least ->
                        atEnds(model, action).allMatch(other -> Sum.of(least.knownPart(), -other.knownPart()) == 0));
    }

    /** The least at a member's end or where a haunch stops; absent unless all the members leave out the same things. */
    static Optional<Rigidity> least(SplitModel model, Against action) {
        return atEnds(model, action)
                .min(Comparator.comparingDouble(Rigidity::knownPart))
                .filter(least -> atEnds(model, action).allMatch(least::isComparableTo));
    }

    private static Stream<Rigidity> atEnds(SplitModel model, Against action) {
        return IntStream.range(0, model.memberCount())
                .mapToObj(model::segment)
                .flatMap(member -> Arrays.stream(member.profile().breaks()).mapToObj(x -> at(member, x, action)));
    }

    private boolean isComparableTo(Rigidity other) {
        return modulus.isPresent() == other.modulus.isPresent() && property.isPresent() == other.property.isPresent();
    }

    /** How many times this is another that leaves out the same things. */
    double over(Rigidity other) {
        return knownPart() / other.knownPart();
    }

    private double knownPart() {
        return modulus.orElse(1) * property.orElse(1);
    }

    public OptionalDouble value() {
        return modulus.isPresent() && property.isPresent() ? OptionalDouble.of(knownPart()) : OptionalDouble.empty();
    }
}
