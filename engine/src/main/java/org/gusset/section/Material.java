package org.gusset.section;

import java.util.List;
import java.util.OptionalDouble;
import org.gusset.ModelException;
import org.gusset.internal.check.Require;
import org.jspecify.annotations.Nullable;

/** A linearly elastic material. It needs only what is used; any two elastic constants give the others. E and G alone may be a pair that no isotropic solid has, as timber's are, and then K and ν are empty. */
public final class Material {

    private final String name;
    private final ElasticConstants elastic;
    private final OptionalDouble unitWeight;
    private final OptionalDouble density;
    private final OptionalDouble expansion;
    private final OptionalDouble allowableTension;
    private final OptionalDouble allowableCompression;
    private final OptionalDouble allowableShear;
    private final OptionalDouble allowableBending;
    private final OptionalDouble yieldStress;

    private Material(Builder given) {
        name = given.name;
        elastic = new ElasticConstants(given.youngsModulus, given.shearModulus, given.bulkModulus, given.poissonsRatio)
                .completed();
        unitWeight = given.unitWeight;
        density = given.density;
        expansion = given.expansion;
        allowableTension = given.allowableTension;
        allowableCompression = given.allowableCompression;
        allowableShear = given.allowableShear;
        allowableBending = given.allowableBending;
        yieldStress = given.yieldStress;
    }

    public static Material elastic(double youngsModulus) {
        return builder().youngsModulus(youngsModulus).build();
    }

    public static Builder builder() {
        return new Builder();
    }

    /** Empty for a material that was given none. */
    public String name() {
        return name;
    }

    public OptionalDouble youngsModulus() {
        return elastic.young();
    }

    public OptionalDouble shearModulus() {
        return elastic.shear();
    }

    public OptionalDouble bulkModulus() {
        return elastic.bulk();
    }

    public OptionalDouble poissonsRatio() {
        return elastic.poisson();
    }

    /** Weight per volume. It is independent of the density here, since g depends on the units. */
    public OptionalDouble unitWeight() {
        return unitWeight;
    }

    public OptionalDouble density() {
        return density;
    }

    /** Strain per degree. */
    public OptionalDouble expansion() {
        return expansion;
    }

    public OptionalDouble allowableTension() {
        return allowableTension;
    }

    /** A magnitude. */
    public OptionalDouble allowableCompression() {
        return allowableCompression;
    }

    public OptionalDouble allowableShear() {
        return allowableShear;
    }

    /** With it, the stresses from axial force and from bending are each set against their own limit, and added. */
    public OptionalDouble allowableBending() {
        return allowableBending;
    }

    /** It sets no allowable stress. */
    public OptionalDouble yieldStress() {
        return yieldStress;
    }

    private List<Object> values() {
        return List.of(
                name,
                elastic,
                unitWeight,
                density,
                expansion,
                allowableTension,
                allowableCompression,
                allowableShear,
                allowableBending,
                yieldStress);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Material material && values().equals(material.values()));
    }

    @Override
    public int hashCode() {
        return 31 * name.hashCode() + elastic.young().hashCode();
    }

    @Override
    public String toString() {
        return name.isEmpty() ? "an unnamed material" : name;
    }

    /** Each method throws {@link ModelException} for an impossible value. */
    public static final class Builder {

        private String name = "";
        private OptionalDouble youngsModulus = OptionalDouble.empty();
        private OptionalDouble shearModulus = OptionalDouble.empty();
        private OptionalDouble bulkModulus = OptionalDouble.empty();
        private OptionalDouble poissonsRatio = OptionalDouble.empty();
        private OptionalDouble unitWeight = OptionalDouble.empty();
        private OptionalDouble density = OptionalDouble.empty();
        private OptionalDouble expansion = OptionalDouble.empty();
        private OptionalDouble allowableTension = OptionalDouble.empty();
        private OptionalDouble allowableCompression = OptionalDouble.empty();
        private OptionalDouble allowableShear = OptionalDouble.empty();
        private OptionalDouble allowableBending = OptionalDouble.empty();
        private OptionalDouble yieldStress = OptionalDouble.empty();

        private Builder() {}

        public Builder name(String name) {
            this.name = name;
            return this;
        }

        public Builder youngsModulus(double value) {
            youngsModulus = OptionalDouble.of(Require.positive("E", value));
            return this;
        }

        public Builder shearModulus(double value) {
            shearModulus = OptionalDouble.of(Require.positive("G", value));
            return this;
        }

        public Builder bulkModulus(double value) {
            bulkModulus = OptionalDouble.of(Require.positive("K", value));
            return this;
        }

        public Builder poissonsRatio(double value) {
            if (!ElasticConstants.isPossible(value)) {
                throw new ModelException(
                        "nu", "Poisson's ratio must be more than -1 and less than 0.5, but is " + Require.show(value));
            }
            poissonsRatio = OptionalDouble.of(value);
            return this;
        }

        public Builder unitWeight(double value) {
            unitWeight = OptionalDouble.of(Require.notNegative("unit_weight", value));
            return this;
        }

        public Builder density(double value) {
            density = OptionalDouble.of(Require.notNegative("density", value));
            return this;
        }

        public Builder expansion(double value) {
            expansion = OptionalDouble.of(Require.finite("alpha", value));
            return this;
        }

        /** One limit for tension and compression. */
        public Builder allowable(double value) {
            return allowableTension(Require.positive("allowable", value)).allowableCompression(value);
        }

        public Builder allowableTension(double value) {
            allowableTension = OptionalDouble.of(Require.positive("allowable.tension", value));
            return this;
        }

        public Builder allowableCompression(double value) {
            allowableCompression = OptionalDouble.of(Require.positive("allowable.compression", value));
            return this;
        }

        public Builder allowableShear(double value) {
            allowableShear = OptionalDouble.of(Require.positive("allowable.shear", value));
            return this;
        }

        public Builder allowableBending(double value) {
            allowableBending = OptionalDouble.of(Require.positive("allowable.bending", value));
            return this;
        }

        public Builder yieldStress(double value) {
            yieldStress = OptionalDouble.of(Require.positive("yield", value));
            return this;
        }

        /** Refuses elastic constants, other than E and G alone, that imply an impossible Poisson's ratio, or that disagree by more than 5% in G or 25% in K. */
        public Material build() {
            return new Material(this);
        }
    }
}
