package org.gusset.internal.hand.beam;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gusset.internal.hand.Sum;
import org.gusset.model.Model;
import org.gusset.section.Material;
import org.gusset.section.Section;

/** A modulus times a property of the section, either of which the model may leave out. */
public record Rigidity(OptionalDouble modulus, OptionalDouble property) {
    /** The rigidity that all the members share; absent if they differ. */
    static Optional<Rigidity> common(Model model, Function<Section, OptionalDouble> property) {
        List<Rigidity> all = IntStream.range(0, model.memberCount())
                .mapToObj(model::properties)
                .map(member -> new Rigidity(
                        member.material().map(Material::youngsModulus).orElse(OptionalDouble.empty()),
                        member.section().map(property).orElse(OptionalDouble.empty())))
                .toList();
        return all.stream().allMatch(all.get(0)::matches) ? Optional.of(all.get(0)) : Optional.empty();
    }

    private boolean matches(Rigidity other) {
        return modulus.isPresent() == other.modulus.isPresent()
                && property.isPresent() == other.property.isPresent()
                && Sum.of(knownPart(), -other.knownPart()) == 0;
    }

    private double knownPart() {
        return modulus.orElse(1) * property.orElse(1);
    }

    public OptionalDouble value() {
        return modulus.isPresent() && property.isPresent() ? OptionalDouble.of(knownPart()) : OptionalDouble.empty();
    }
}
