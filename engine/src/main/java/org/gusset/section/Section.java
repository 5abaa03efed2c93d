package org.gusset.section;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An immutable cross-section, known by its properties or by its shape. A property that is not known is empty. Those of
 * a compound are transformed to its {@link #material()}.
 *
 * <p>Heights are above the centroid. Methods that take a {@code memberMaterial} use it where the section has no
 * material of its own. Impossible input, and a stress that cannot be known, throw {@link org.gusset.ModelException}.
 */
public sealed interface Section permits GivenSection, ShapedSection {

    static Section of(double area, double inertia) {
        return builder().area(area).inertia(inertia).build();
    }

    /** For a bar that does not bend. */
    static Section ofArea(double area) {
        return builder().area(area).build();
    }

    static Section of(Shape shape) {
        return compound(List.of(shape.inPlace()));
    }

    /** A compound of one material: that of all its parts, or else the member's. */
    static Section compound(List<Part> parts) {
        return compound(null, parts);
    }

    /** A compound transformed to {@code material}, which is also the default for its parts. */
    static Section compound(@Nullable Material material, List<Part> parts) {
        return new ShapedSection(new Geometry(material, List.copyOf(parts)), Stated.NOTHING, null);
    }

    /** For a section known by any of its properties. */
    static Builder builder() {
        return new Builder();
    }

    /** The same section, deforming in shear. */
    Section withShearArea(double shearArea);

    /** The same section, with this plastic modulus in place of any that its shape gives. */
    Section withPlasticModulus(double plasticModulus);

    /** The same section, with this plastic moment whatever its material. */
    Section withPlasticMoment(double plasticMoment);

    /** Whether it is given by EA, EI or GAs, and so takes no modulus from a material. */
    default boolean givesRigidity() {
        return false;
    }

    /** EA: as given, or from the material's E. */
    default OptionalDouble axialRigidity(@Nullable Material memberMaterial) {
        return times(area(), material().orElse(memberMaterial), Material::youngsModulus);
    }

    /** EI: as given, or from the material's E. */
    default OptionalDouble bendingRigidity(@Nullable Material memberMaterial) {
        return times(inertia(), material().orElse(memberMaterial), Material::youngsModulus);
    }

    /** G·As: as given, or from the material's G. */
    default OptionalDouble shearRigidity(@Nullable Material memberMaterial) {
        return times(shearArea(), material().orElse(memberMaterial), Material::shearModulus);
    }

    /** As given, or that of a shape of one material about the horizontal axis that halves its area. */
    OptionalDouble plasticModulus();

    /** As given, or else the material's yield stress times the plastic modulus. */
    default OptionalDouble plasticMoment(@Nullable Material memberMaterial) {
        return times(plasticModulus(), material().orElse(memberMaterial), Material::yieldStress);
    }

    OptionalDouble area();

    /** About the horizontal axis through the centroid: the one for bending in the plane of the model. */
    OptionalDouble inertia();

    OptionalDouble shearArea();

    /** From the centroid to the top. */
    OptionalDouble yTop();

    /** From the centroid to the bottom; positive. */
    OptionalDouble yBottom();

    default OptionalDouble depth() {
        return yTop().isPresent()
                ? OptionalDouble.of(yTop().getAsDouble() + yBottom().orElseThrow())
                : yTop();
    }

    /** From the centroid to the left edge. */
    default OptionalDouble zLeft() {
        return OptionalDouble.empty();
    }

    default OptionalDouble lateralInertia() {
        return OptionalDouble.empty();
    }

    /** ∫ z·y dA, with z to the right and y up. */
    default OptionalDouble productOfInertia() {
        return OptionalDouble.empty();
    }

    /** About the weakest axis. */
    default OptionalDouble minInertia() {
        return OptionalDouble.empty();
    }

    /** Counter-clockwise from the horizontal to the strongest axis, in radians: more than −π/2, and at most π/2. */
    default OptionalDouble principalAngle() {
        return OptionalDouble.empty();
    }

    /** J, for a circle or tube of one material. */
    default OptionalDouble polarMoment() {
        return OptionalDouble.empty();
    }

    default OptionalDouble radiusOfGyration() {
        return root(quotient(inertia(), area()));
    }

    default OptionalDouble minRadiusOfGyration() {
        return root(quotient(minInertia(), area()));
    }

    default OptionalDouble modulusTop() {
        return quotient(inertia(), yTop());
    }

    default OptionalDouble modulusBottom() {
        return quotient(inertia(), yBottom());
    }

    /** How far above the centroid a thrust may act with no tension at the bottom. */
    default OptionalDouble kernTop() {
        return quotient(modulusBottom(), area());
    }

    default OptionalDouble kernBottom() {
        return quotient(modulusTop(), area());
    }

    /** Whether bending in the plane would also bend it sideways, were it not held. */
    default boolean hasProductOfInertia() {
        return false;
    }

    /** A compound's reference material. */
    default Optional<Material> material() {
        return Optional.empty();
    }

    /** The materials of which some area is left. */
    List<Material> materials(@Nullable Material memberMaterial);

    /** From the true areas; empty unless every material has a unit weight. */
    OptionalDouble weightPerLength(@Nullable Material memberMaterial);

    /** From the true areas; empty unless every material has a density. */
    OptionalDouble massPerLength(@Nullable Material memberMaterial);

    /** The top and then the bottom of each material; empty where the depth is not known. */
    List<ExtremeFibre> extremeFibres(@Nullable Material memberMaterial);

    /** One for each material; empty where the shape is not known, or no shear can pass between its parts. */
    default List<ShearPeak> shearPeaks(@Nullable Material memberMaterial) {
        return List.of();
    }

    /** N/A − M·y/I, times the modular ratio. A force of zero needs none of the properties that it would use. */
    double normalStress(double axial, double moment, Fibre fibre, @Nullable Material memberMaterial);

    /** V·Q/(I·b), times the modular ratio. */
    double shearStress(double shear, Fibre fibre, @Nullable Material memberMaterial);

    /** The fraction of the shear force that is carried between two heights, given in either order. */
    double shearShare(double from, double to);

    /** What is doubtful in the stresses under this moment and shear force, of which it matters only whether they are 0. */
    List<String> warnings(double moment, double shear);

    /** Empty where the shape is not known. */
    default List<Outline> outlines() {
        return List.of();
    }

    private static OptionalDouble times(
            OptionalDouble property, @Nullable Material material, Function<Material, OptionalDouble> constant) {
        OptionalDouble factor = material == null ? OptionalDouble.empty() : constant.apply(material);
        return property.isPresent() && factor.isPresent()
                ? OptionalDouble.of(factor.getAsDouble() * property.getAsDouble())
                : OptionalDouble.empty();
    }

    private static OptionalDouble quotient(OptionalDouble dividend, OptionalDouble divisor) {
        return dividend.isPresent() && divisor.isPresent()
                ? OptionalDouble.of(dividend.getAsDouble() / divisor.getAsDouble())
                : OptionalDouble.empty();
    }

    private static OptionalDouble root(OptionalDouble square) {
        return square.isPresent() ? OptionalDouble.of(Math.sqrt(square.getAsDouble())) : square;
    }

    /** A section by its properties, taken as symmetric about its centroid. */
    final class Builder {

        private Stated stated = Stated.NOTHING;

        private Builder() {}

        public Builder area(double value) {
            return with(Stated.Key.AREA, value);
        }

        public Builder inertia(double value) {
            return with(Stated.Key.INERTIA, value);
        }

        public Builder depth(double value) {
            return with(Stated.Key.DEPTH, value);
        }

        public Builder shearArea(double value) {
            return with(Stated.Key.SHEAR_AREA, value);
        }

        /** EA. A section given by rigidities that has none does not stretch. */
        public Builder axialRigidity(double value) {
            return with(Stated.Key.AXIAL_RIGIDITY, value);
        }

        /** EI. */
        public Builder bendingRigidity(double value) {
            return with(Stated.Key.BENDING_RIGIDITY, value);
        }

        /** G·As. */
        public Builder shearRigidity(double value) {
            return with(Stated.Key.SHEAR_RIGIDITY, value);
        }

        public Builder plasticModulus(double value) {
            return with(Stated.Key.PLASTIC_MODULUS, value);
        }

        public Builder plasticMoment(double value) {
            return with(Stated.Key.PLASTIC_MOMENT, value);
        }

        private Builder with(Stated.Key key, double value) {
            stated = stated.with(key, value);
            return this;
        }

        /** Refuses rigidities beside A, I or As. */
        public Section build() {
            return new GivenSection(stated);
        }
    }
}
