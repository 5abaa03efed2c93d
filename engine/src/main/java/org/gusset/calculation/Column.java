package org.gusset.calculation;

import java.util.OptionalDouble;
import org.gusset.internal.check.Require;
import org.gusset.section.Material;
import org.gusset.section.Section;
import org.jspecify.annotations.Nullable;

/** Euler's and Rankine's loads for a straight column, about its weakest axis. A section's only given I is taken as that. */
public final class Column implements Calculation {

    /** How the two ends are held. */
    public enum Ends {
        PINNED_PINNED(1),
        FIXED_FREE(2),
        FIXED_FIXED(0.5),
        /** π/x, where x is the first positive root of tan x = x. */
        FIXED_PINNED(Math.PI / 4.493409457909064);

        private final double factor;

        Ends(double factor) {
            this.factor = factor;
        }
    }

    private final double effectiveLength;
    private final OptionalDouble slenderness;
    private final double euler;
    private final OptionalDouble rankine;
    private final OptionalDouble safeLoad;

    private Column(Builder given) {
        Section section = given.section;
        effectiveLength = given.length * Require.present("", given.factor, "a column needs 'ends' or 'K'");
        double modulus = Require.present(
                "material",
                SectionMaterial.youngsModulus(section, given.material),
                "a column needs a material with 'E'");
        double inertia = Require.present(
                "section",
                section.minInertia().isPresent() ? section.minInertia() : section.inertia(),
                "a column's section needs a 'shape' or 'I'");
        euler = Math.PI * Math.PI * modulus * inertia / (effectiveLength * effectiveLength);
        Require.inRange(euler, 1 / euler);
        slenderness = section.area().isEmpty()
                ? section.area()
                : Known.of(effectiveLength * Math.sqrt(section.area().getAsDouble() / inertia));
        if (given.crushingStress.isPresent()) {
            double area = Require.present("crushing_stress", section.area(), "Rankine's load needs the section's 'A'");
            rankine = Known.of(1 / (1 / euler + 1 / (given.crushingStress.getAsDouble() * area)));
        } else {
            rankine = OptionalDouble.empty();
        }
        safeLoad = Known.over(Known.of(rankine.orElse(euler)), given.safetyFactor);
    }

    /** The material may be null for a compound that has its own. */
    public static Builder of(Section section, @Nullable Material material, double length) {
        return new Builder(section, material, Require.positive("length", length));
    }

    public double effectiveLength() {
        return effectiveLength;
    }

    /** The effective length over the least radius of gyration; known with an area. */
    public OptionalDouble slenderness() {
        return slenderness;
    }

    public double euler() {
        return euler;
    }

    /** Known with a crushing stress. */
    public OptionalDouble rankine() {
        return rankine;
    }

    /** Rankine's load if it is known, or else Euler's, over the safety factor; known with that factor. */
    public OptionalDouble safeLoad() {
        return safeLoad;
    }

    /** Needs the ends, or the effective length factor. */
    public static final class Builder {

        private final Section section;
        private final @Nullable Material material;
        private final double length;
        private OptionalDouble factor = OptionalDouble.empty();
        private OptionalDouble crushingStress = OptionalDouble.empty();
        private OptionalDouble safetyFactor = OptionalDouble.empty();

        private Builder(Section section, @Nullable Material material, double length) {
            this.section = section;
            this.material = material;
            this.length = length;
        }

        public Builder ends(Ends ends) {
            return effectiveLengthFactor(ends.factor);
        }

        public Builder effectiveLengthFactor(double value) {
            Require.that(factor.isEmpty(), "K", "give 'ends' or 'K', not both");
            factor = OptionalDouble.of(Require.positive("K", value));
            return this;
        }

        /** Of a compound, in its reference material. */
        public Builder crushingStress(double value) {
            crushingStress = OptionalDouble.of(Require.positive("crushing_stress", value));
            return this;
        }

        public Builder safetyFactor(double value) {
            safetyFactor = OptionalDouble.of(Require.positive("safety_factor", value));
            return this;
        }

        public Column build() {
            return new Column(this);
        }
    }
}
