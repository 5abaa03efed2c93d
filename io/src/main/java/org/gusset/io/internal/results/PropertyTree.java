package org.gusset.io.internal.results;

import static org.gusset.io.internal.results.Kind.AREA;
import static org.gusset.io.internal.results.Kind.DIRECTION;
import static org.gusset.io.internal.results.Kind.LENGTH;
import static org.gusset.io.internal.results.Kind.MODULUS;
import static org.gusset.io.internal.results.Kind.RATIO;
import static org.gusset.io.internal.results.Kind.SECOND_MOMENT;
import static org.gusset.io.internal.results.Kind.VOLUME;

import java.util.OptionalDouble;
import org.gusset.section.Material;
import org.gusset.section.Section;

/** The properties of materials and sections. */
final class PropertyTree {
    private static final Schema<Material> MATERIAL = new Schema<Material>()
            .optional("E", MODULUS, Material::youngsModulus)
            .optional("G", MODULUS, Material::shearModulus)
            .optional("K", MODULUS, Material::bulkModulus)
            .optional("nu", RATIO, Material::poissonsRatio);

    private static final Schema<Section> SECTION = new Schema<Section>()
            .optional("A", AREA, Section::area)
            .optional("I", SECOND_MOMENT, Section::inertia)
            .optional("I_lateral", SECOND_MOMENT, Section::lateralInertia)
            .optional("I_product", SECOND_MOMENT, Section::productOfInertia)
            .optional("I_min", SECOND_MOMENT, Section::minInertia)
            .optional("principal_angle", DIRECTION, section -> degrees(section.principalAngle()))
            .optional("r", LENGTH, Section::radiusOfGyration)
            .optional("r_min", LENGTH, Section::minRadiusOfGyration)
            .optional("y_top", LENGTH, Section::yTop)
            .optional("y_bottom", LENGTH, Section::yBottom)
            .optional("z_left", LENGTH, Section::zLeft)
            .optional("Z_top", VOLUME, Section::modulusTop)
            .optional("Z_bottom", VOLUME, Section::modulusBottom)
            .optional("Z_plastic", VOLUME, Section::plasticModulus)
            .optional("kern_top", LENGTH, Section::kernTop)
            .optional("kern_bottom", LENGTH, Section::kernBottom)
            .optional("J", SECOND_MOMENT, Section::polarMoment);

    private PropertyTree() {}

    static Result of(Material material) {
        return MATERIAL.of(material);
    }

    static Result of(Section section) {
        return SECTION.of(section);
    }

    static OptionalDouble degrees(OptionalDouble radians) {
        return radians.isPresent() ? OptionalDouble.of(Math.toDegrees(radians.getAsDouble())) : radians;
    }
}
