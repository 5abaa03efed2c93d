package org.gusset.calculation;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gusset.internal.check.Require;
import org.gusset.section.ExtremeFibre;
import org.gusset.section.Material;
import org.gusset.section.Section;
import org.gusset.section.ShearPeak;
import org.jspecify.annotations.Nullable;

/**
 * The stresses in a section under N, V and M. Of a compound's several materials, they are those of the one that is
 * named; with none named, they are the greatest at the section's top, at its bottom, and in shear.
 */
public final class SectionStress implements Calculation {

    private final Section section;
    private final double axial;
    private final double shear;
    private final double moment;
    private final OptionalDouble sigmaTop;
    private final OptionalDouble sigmaBottom;
    private final OptionalDouble tauMean;
    private final OptionalDouble tauMax;
    private final OptionalDouble tauMaxAt;
    private final OptionalDouble shearBetween;
    private final OptionalDouble curvature;
    private final List<String> warnings;

    private SectionStress(Builder given) {
        section = given.section;
        axial = given.axial;
        shear = given.shear;
        moment = given.moment;
        OptionalDouble modulus = SectionMaterial.youngsModulus(section, given.material);
        Material named =
                given.material != null && section.materials(null).contains(given.material) ? given.material : null;
        List<ExtremeFibre> fibres = section.extremeFibres(null).stream()
                .filter(fibre -> named == null || named.equals(fibre.material()))
                .toList();
        sigmaTop = sigma(given, fibres, 1);
        sigmaBottom = sigma(given, fibres, -1);
        tauMean = Known.over(
                Known.of(given.shear * (named == null ? 1 : fibres.get(0).modularRatio())), section.area());
        Optional<ShearPeak> peak = section.shearPeaks(null).stream()
                .filter(each -> named == null || named.equals(each.material()))
                .max(Comparator.comparingDouble(ShearPeak::perUnitShear));
        tauMax = Known.times(
                given.shear, peak.stream().mapToDouble(ShearPeak::perUnitShear).findAny());
        tauMaxAt = peak.stream().mapToDouble(ShearPeak::height).findAny();
        shearBetween = given.share.isEmpty() ? given.share : Known.times(given.shear, given.share);
        curvature = modulus.isEmpty() && !section.givesRigidity()
                ? modulus
                : Known.over(Known.of(given.moment), section.bendingRigidity(given.material));
        warnings = List.copyOf(section.warnings(given.moment, given.shear));
    }

    public static Builder in(Section section) {
        return new Builder(section);
    }

    /** At the farthest fibre upward (1) or downward (−1), in the stiffest material that reaches it. */
    private static OptionalDouble sigma(Builder given, List<ExtremeFibre> fibres, int direction) {
        Optional<ExtremeFibre> fibre = fibres.stream()
                .max(Comparator.<ExtremeFibre>comparingDouble(each -> direction * each.height())
                        .thenComparingDouble(ExtremeFibre::modularRatio));
        OptionalDouble height = fibre.stream().mapToDouble(ExtremeFibre::height).findAny();
        OptionalDouble direct = Known.over(Known.of(given.axial), given.section.area());
        OptionalDouble bending = Known.over(Known.times(-given.moment, height), given.section.inertia());
        return Known.times(fibre.map(ExtremeFibre::modularRatio).orElse(1.0), Known.sum(direct, bending));
    }

    public Section section() {
        return section;
    }

    public double axial() {
        return axial;
    }

    public double shear() {
        return shear;
    }

    public double moment() {
        return moment;
    }

    public OptionalDouble sigmaTop() {
        return sigmaTop;
    }

    public OptionalDouble sigmaBottom() {
        return sigmaBottom;
    }

    /** V/A. */
    public OptionalDouble tauMean() {
        return tauMean;
    }

    /** With the sign of V. */
    public OptionalDouble tauMax() {
        return tauMax;
    }

    /** Above the centroid. */
    public OptionalDouble tauMaxAt() {
        return tauMaxAt;
    }

    /** The part of V that is carried between the two heights, by all the materials there. */
    public OptionalDouble shearBetween() {
        return shearBetween;
    }

    /** M/(E·I). */
    public OptionalDouble curvature() {
        return curvature;
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }

    /** Forces that are not given are zero. */
    public static final class Builder {

        private final Section section;
        private double axial;
        private double shear;
        private double moment;
        private @Nullable Material material;
        private OptionalDouble share = OptionalDouble.empty();

        private Builder(Section section) {
            this.section = section;
        }

        public Builder axial(double value) {
            axial = Require.finite("N", value);
            return this;
        }

        public Builder shear(double value) {
            shear = Require.finite("V", value);
            return this;
        }

        public Builder moment(double value) {
            moment = Require.finite("M", value);
            return this;
        }

        public Builder material(Material value) {
            material = value;
            return this;
        }

        /** Two heights above the centroid. */
        public Builder between(double from, double to) {
            share = OptionalDouble.of(section.shearShare(from, to));
            return this;
        }

        public SectionStress build() {
            return new SectionStress(this);
        }
    }
}
