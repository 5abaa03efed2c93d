package org.gusset.calculation;

import java.util.Optional;
import java.util.OptionalDouble;
import org.gusset.ModelException;
import org.gusset.section.Material;
import org.gusset.section.Section;
import org.jspecify.annotations.Nullable;

/** Settles between a calculation's material and the materials of its section. */
final class SectionMaterial {

    private SectionMaterial() {}

    /** The material to which the section's properties refer: a compound's own, or else the one given. */
    static Optional<Material> reference(Section section, @Nullable Material given) {
        Optional<Material> own = section.material();
        if (given != null
                && own.isPresent()
                && !given.equals(own.get())
                && !section.materials(null).contains(given)) {
            throw new ModelException(
                    "material",
                    "the section has its own materials, and " + given + " is not one of them; leave 'material' out");
        }
        return own.or(() -> Optional.ofNullable(given));
    }

    static OptionalDouble youngsModulus(Section section, @Nullable Material given) {
        return reference(section, given).map(Material::youngsModulus).orElse(OptionalDouble.empty());
    }
}
