package org.gusset.calculation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gusset.internal.check.Require;
import org.gusset.section.Material;
import org.gusset.section.Section;
import org.jspecify.annotations.Nullable;

/**
 * The strength of a straight column by Euler, by Rankine and by the codes' formulas. It buckles about its weakest axis
 * unless it is braced; a section's only given I is taken as that.
 */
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

    /** The buckling curves of IS 800:2007 and EN 1993-1-1, from the least imperfect column to the most. */
    public enum Curve {
        A0(0.13),
        A(0.21),
        B(0.34),
        C(0.49),
        D(0.76);

        private final double imperfection;

        Curve(double imperfection) {
            this.imperfection = imperfection;
        }

        /** The Ayrton–Perry solution: the share of the squash load at which a bowed column first yields. */
        private double reduction(double relativeSlenderness) {
            double squared = relativeSlenderness * relativeSlenderness;
            double phi = (1 + imperfection * (relativeSlenderness - PLATEAU) + squared) / 2;
            return relativeSlenderness <= PLATEAU ? 1 : 1 / (phi + Math.sqrt(phi * phi - squared));
        }
    }

    /** The relative slenderness up to which a curve gives no reduction. */
    private static final double PLATEAU = 0.2;

    /** IS 800:1984 blends yield and Euler's stress with this exponent (Merchant–Rankine), and permits this share. */
    private static final double IS_800_EXPONENT = 1.4;

    private static final double IS_800_SHARE = 0.6;

    private final double effectiveLength;
    private final OptionalDouble slenderness;
    private final double euler;
    private final OptionalDouble rankine;
    private final OptionalDouble safeLoad;
    private final OptionalDouble squashLoad;
    private final @Nullable Curve curve;

    private Column(Builder given) {
        Section section = given.section;
        effectiveLength = given.length * Require.present("", given.factor, "a column needs 'ends' or 'K'");
        OptionalDouble inertia =
                section.minInertia().isPresent() && !given.braced ? section.minInertia() : section.inertia();
        euler = Math.PI * Math.PI * rigidity(given, inertia) / (effectiveLength * effectiveLength);
        Require.inRange(euler, 1 / euler);
        slenderness = section.area().isEmpty()
                ? section.area()
                : Known.of(effectiveLength * Math.sqrt(section.area().getAsDouble() / inertia.orElseThrow()));
        if (given.crushingStress.isPresent()) {
            double area = Require.present("crushing_stress", section.area(), "Rankine's load needs the section's 'A'");
            rankine = Known.of(1 / (1 / euler + 1 / (given.crushingStress.getAsDouble() * area)));
        } else {
            rankine = OptionalDouble.empty();
        }
        safeLoad = Known.over(Known.of(rankine.orElse(euler)), given.safetyFactor);
        squashLoad = squashLoad(given);
        curve = given.curve;
        Require.inRange(squashLoad.orElse(0) / euler);
    }

    private static double rigidity(Builder given, OptionalDouble inertia) {
        if (given.section.givesRigidity()) {
            return Require.present("section", given.section.bendingRigidity(null), "a column's section needs 'EI'");
        }
        double modulus = Require.present(
                "material",
                SectionMaterial.youngsModulus(given.section, given.material),
                "a column needs a material with 'E'");
        return modulus * Require.present("section", inertia, "a column's section needs a 'shape' or 'I'");
    }

    /** A·fy, of a section of one material: in any other, the parts yield at different strains. */
    private static OptionalDouble squashLoad(Builder given) {
        Optional<Material> material = SectionMaterial.reference(given.section, given.material);
        OptionalDouble yieldStress = material.map(Material::yieldStress).orElse(OptionalDouble.empty());
        OptionalDouble area = given.section.area();
        boolean oneMaterial = given.section.materials(given.material).stream()
                .map(Optional::of)
                .allMatch(material::equals);
        if (given.curve != null) {
            Require.present("curve", yieldStress, "a buckling curve needs a material with 'yield'");
            Require.present("curve", area, "a buckling curve needs the section's 'A'");
            Require.that(oneMaterial, "curve", "the buckling curves are for a section of one material");
        }
        return oneMaterial && area.isPresent() ? Known.times(area.getAsDouble(), yieldStress) : OptionalDouble.empty();
    }

    /** The material may be null for a compound that has its own. */
    public static Builder of(Section section, @Nullable Material material, double length) {
        return new Builder(section, material, Require.positive("length", length));
    }

    public double effectiveLength() {
        return effectiveLength;
    }

    /** The effective length over the radius of gyration; known with an area. */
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

    /** A·fy. This and what follows are known with an area and one material that has a yield stress. */
    public OptionalDouble squashLoad() {
        return squashLoad;
    }

    /** λ = √(fy/fe), where fe is Euler's stress. */
    public OptionalDouble relativeSlenderness() {
        return squashLoad.isEmpty() ? squashLoad : Known.of(Math.sqrt(squashLoad.getAsDouble() / euler));
    }

    /** The permissible load of IS 800:1984, which holds that code's factor of safety. */
    public OptionalDouble is800() {
        double blend = Math.pow(1 + Math.pow(squashLoad.orElse(0) / euler, IS_800_EXPONENT), 1 / IS_800_EXPONENT);
        return Known.times(IS_800_SHARE / blend, squashLoad);
    }

    /** χ; known with a curve, as is the resistance. */
    public OptionalDouble reduction() {
        return curve == null
                ? OptionalDouble.empty()
                : Known.of(curve.reduction(relativeSlenderness().orElseThrow()));
    }

    /** χ·A·fy, with no partial factor. */
    public OptionalDouble resistance() {
        return curve == null ? OptionalDouble.empty() : Known.times(squashLoad.orElseThrow(), reduction());
    }

    @Override
    public List<String> warnings() {
        return safeLoad.isPresent() && rankine.isEmpty() && euler > squashLoad.orElse(euler)
                ? List.of("the safe load comes from Euler's load, but the column yields before it reaches that;"
                        + " give a 'crushing_stress', or use a code's formula")
                : List.of();
    }

    /** Needs the ends, or the effective length factor. */
    public static final class Builder {

        private final Section section;
        private final @Nullable Material material;
        private final double length;
        private OptionalDouble factor = OptionalDouble.empty();
        private OptionalDouble crushingStress = OptionalDouble.empty();
        private OptionalDouble safetyFactor = OptionalDouble.empty();
        private @Nullable Curve curve;
        private boolean braced;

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

        public Builder curve(Curve value) {
            curve = value;
            return this;
        }

        /** For a column that is held sideways, and so buckles in the plane of the section's I. */
        public Builder aboutStrongAxis() {
            braced = true;
            return this;
        }

        public Column build() {
            return new Column(this);
        }
    }
}
