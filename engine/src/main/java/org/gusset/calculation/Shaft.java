package org.gusset.calculation;

import java.util.OptionalDouble;
import org.gusset.internal.check.Require;
import org.gusset.section.Material;
import org.gusset.section.Section;
import org.jspecify.annotations.Nullable;

/** A round shaft in torsion: T/J = τ/R = G·θ/L, and power = T·ω with time in seconds. */
public final class Shaft implements Calculation {

    private final double polarMoment;
    private final double torque;
    private final double maxShear;
    private final OptionalDouble twist;
    private final OptionalDouble power;

    private Shaft(Builder given, double torque) {
        this.torque = torque;
        polarMoment = given.polarMoment;
        maxShear = Math.abs(torque) * given.radius() / polarMoment;
        Require.inRange(torque, maxShear);
        OptionalDouble flexibility = given.flexibility();
        twist = flexibility.isEmpty() ? flexibility : Known.times(torque, flexibility);
        power = given.angularSpeed.isEmpty() ? given.angularSpeed : Known.times(torque, given.angularSpeed);
    }

    /** The section is a circle or a tube. */
    public static Builder of(Section section) {
        return new Builder(section);
    }

    public double polarMoment() {
        return polarMoment;
    }

    public double torque() {
        return torque;
    }

    /** At the surface; a magnitude. */
    public double maxShear() {
        return maxShear;
    }

    /** Known with a length and a shear modulus. */
    public OptionalDouble twist() {
        return twist;
    }

    /** Known with a speed. */
    public OptionalDouble power() {
        return power;
    }

    /** Describes the shaft; then one of the four {@code under} methods loads it. */
    public static final class Builder {

        private final Section section;
        private final double polarMoment;
        private @Nullable Material material;
        private OptionalDouble length = OptionalDouble.empty();
        private OptionalDouble angularSpeed = OptionalDouble.empty();

        private Builder(Section section) {
            this.section = section;
            polarMoment = Require.present(
                    "section",
                    section.polarMoment(),
                    "a shaft's section must be a circle or a tube of one material; other shapes warp, and T*r/J does not hold for them");
        }

        public Builder material(Material value) {
            material = value;
            return this;
        }

        public Builder length(double value) {
            length = OptionalDouble.of(Require.positive("length", value));
            return this;
        }

        public Builder rpm(double value) {
            angularSpeed = OptionalDouble.of(2 * Math.PI * Require.positive("rpm", value) / 60);
            return this;
        }

        public Shaft underTorque(double torque) {
            return new Shaft(this, Require.finite("torque", torque));
        }

        public Shaft underMaxShear(double stress) {
            return new Shaft(this, Require.notNegative("max_shear", stress) * polarMoment / radius());
        }

        public Shaft underTwist(double twist) {
            Require.that(length.isPresent(), "twist", "the torque for a twist needs the shaft's 'length'");
            double flexibility = Require.present(
                    material == null ? "twist" : "material",
                    flexibility(),
                    "the torque for a twist needs a 'material' with 'G', or with any two of E, K and nu");
            return new Shaft(this, Require.finite("twist", twist) / flexibility);
        }

        public Shaft underPower(double power) {
            return new Shaft(
                    this,
                    Require.finite("power", power)
                            / Require.present("power", angularSpeed, "the torque for a power needs the speed, 'rpm'"));
        }

        private double radius() {
            return section.yTop().orElseThrow();
        }

        /** The twist per unit torque, L/(G·J). */
        private OptionalDouble flexibility() {
            OptionalDouble modulus = SectionMaterial.reference(section, material)
                    .map(Material::shearModulus)
                    .orElse(OptionalDouble.empty());
            return Known.over(length, Known.times(polarMoment, modulus));
        }
    }
}
