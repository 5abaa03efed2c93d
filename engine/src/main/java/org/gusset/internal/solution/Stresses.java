package org.gusset.internal.solution;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gusset.internal.diagram.Candidates;
import org.gusset.internal.diagram.ExactDiagram;
import org.gusset.internal.diagram.Noise;
import org.gusset.internal.element.SectionProfile;
import org.gusset.internal.polynomial.Approximation;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.internal.solve.MemberFields;
import org.gusset.model.MemberProperties;
import org.gusset.result.Diagram;
import org.gusset.result.Extremes;
import org.gusset.result.Quantity;
import org.gusset.result.Utilisation;
import org.gusset.section.ExtremeFibre;
import org.gusset.section.Fibre;
import org.gusset.section.Material;
import org.gusset.section.Section;
import org.gusset.section.ShearPeak;
import org.jspecify.annotations.Nullable;

/** The stresses in a member, from its forces and its section. */
public final class Stresses {
    private final Section section;
    private final @Nullable Material material;
    private final SectionProfile profile;
    private final Piecewise axial;
    private final Piecewise shear;
    private final Piecewise moment;
    private final Noise noise;
    // A force that is absent needs none of the properties that it would use.
    private final boolean stretched;
    private final boolean bent;
    private final boolean sheared;

    /** The member must have a section. One that varies is of the same kind, and gives the same properties, all along. */
    public Stresses(MemberProperties member, SectionProfile profile, MemberFields forces, Noise noise) {
        section = member.section().orElseThrow();
        material = member.material().orElse(null);
        this.profile = profile;
        axial = forces.get(Quantity.AXIAL_FORCE).orElseThrow();
        shear = forces.get(Quantity.SHEAR).orElseThrow();
        moment = forces.get(Quantity.MOMENT).orElseThrow();
        this.noise = noise;
        boolean bends = member.type() != MemberProperties.Type.TRUSS
                || section.inertia().isPresent();
        stretched = axial.bound() > noise.force();
        bent = bends && moment.bound() > noise.moment();
        sheared = bends && shear.bound() > noise.force();
    }

    public Diagram normal(Fibre fibre) {
        ToDoubleFunction<Section> perAxial = local -> local.normalStress(stretched ? 1 : 0, 0, fibre, material);
        ToDoubleFunction<Section> perMoment = local -> local.normalStress(0, bent ? 1 : 0, fibre, material);
        return profile.isUniform()
                ? combined(perAxial, perMoment)
                : new LocalStress(
                        (x, left) -> local(axial, perAxial, x, left) + local(moment, perMoment, x, left),
                        () -> combined(perAxial, perMoment));
    }

    public Diagram shear(Fibre fibre) {
        ToDoubleFunction<Section> perShear = local -> local.shearStress(sheared ? 1 : 0, fibre, material);
        return profile.isUniform()
                ? fromShear(perShear)
                : new LocalStress((x, left) -> local(shear, perShear, x, left), () -> fromShear(perShear));
    }

    private double local(Piecewise force, ToDoubleFunction<Section> perUnit, double x, boolean left) {
        Diagram diagram = new ExactDiagram(force, 0);
        return (left ? diagram.leftOf(x) : diagram.at(x)) * perUnit.applyAsDouble(profile.beside(x, left));
    }

    /** Absent where the section does not give the stress. */
    public Optional<Extremes> normalExtremes() {
        return fibres().map(fibres -> {
            Candidates candidates = new Candidates();
            IntStream.range(0, fibres.size())
                    .forEach(fibre -> atExtremeFibre(fibre).offerTo(candidates));
            return candidates.extremes();
        });
    }

    /** Absent where the section does not give the stress. Zero is in the range, as it is at the top of every section. */
    public Optional<Extremes> shearExtremes() {
        List<ShearPeak> peaks = section.shearPeaks(material);
        if (peaks.isEmpty()) {
            return Optional.empty();
        }
        Candidates candidates = new Candidates();
        ExactDiagram greatest = fromShear(local -> local.shearPeaks(material).stream()
                .mapToDouble(ShearPeak::perUnitShear)
                .max()
                .orElseThrow());
        greatest.offerTo(candidates);
        candidates.offer(0, 0, greatest.noise());
        return Optional.of(candidates.extremes());
    }

    /** Whether any of the member's materials has an allowable stress. */
    public static boolean isLimited(MemberProperties member) {
        Material own = member.material().orElse(null);
        List<Material> materials =
                member.section().map(section -> section.materials(own)).orElse(own == null ? List.of() : List.of(own));
        return materials.stream()
                .anyMatch(material ->
                        limitsNormal(material) || material.allowableShear().isPresent());
    }

    /** Whether every stress that has an allowable is known. */
    public boolean canBeChecked() {
        List<Material> materials = section.materials(material);
        return (materials.stream().noneMatch(Stresses::limitsNormal) || fibres().isPresent())
                && (materials.stream().allMatch(part -> part.allowableShear().isEmpty())
                        || !sheared
                        || !section.shearPeaks(material).isEmpty());
    }

    /** The largest stress over its allowable, of those that are known. On a tie: tension, then compression, then shear. */
    public Optional<Utilisation> utilisation(int member) {
        List<Utilisation> ratios = new ArrayList<>();
        List<ExtremeFibre> fibres = fibres().orElse(List.of());
        for (int fibre = 0; fibre < fibres.size(); fibre++) {
            Material made = fibres.get(fibre).material();
            if (made != null && limitsNormal(made)) {
                ExactDiagram stress = atExtremeFibre(fibre);
                Extremes range = stress.extremes();
                made.allowableTension()
                        .ifPresent(limit -> ratios.add(new Utilisation(
                                member,
                                range.max() > stress.noise() ? range.max() / limit : 0,
                                Utilisation.Limit.TENSION)));
                made.allowableCompression()
                        .ifPresent(limit -> ratios.add(new Utilisation(
                                member,
                                -range.min() > stress.noise() ? -range.min() / limit : 0,
                                Utilisation.Limit.COMPRESSION)));
            }
        }
        List<ShearPeak> peaks = section.shearPeaks(material);
        for (int index = 0; index < peaks.size(); index++) {
            int peak = index;
            Material made = peaks.get(peak).material();
            if (made != null) {
                made.allowableShear()
                        .ifPresent(limit -> ratios.add(new Utilisation(
                                member,
                                fromShear(local -> local.shearPeaks(material)
                                                        .get(peak)
                                                        .perUnitShear())
                                                .extremes()
                                                .magnitude()
                                        / limit,
                                Utilisation.Limit.SHEAR)));
            }
        }
        return ratios.stream().sorted(Comparator.comparing(Utilisation::limit)).reduce(Stresses::higher);
    }

    /** The higher utilisation, or the first if they differ only by rounding. */
    public static Utilisation higher(Utilisation first, Utilisation second) {
        return second.ratio() > first.ratio() * (1 + 1e-12) ? second : first;
    }

    /** What is doubtful in these stresses. */
    public List<String> warnings() {
        return section.warnings(bent ? 1 : 0, sheared ? 1 : 0);
    }

    private static boolean limitsNormal(Material material) {
        return material.allowableTension().isPresent()
                || material.allowableCompression().isPresent();
    }

    /** The fibres at which the normal stress is extreme; absent if the section lacks what the forces need. */
    private Optional<List<ExtremeFibre>> fibres() {
        List<ExtremeFibre> fibres = section.extremeFibres(material);
        if ((stretched && section.area().isEmpty())
                || (bent && (fibres.isEmpty() || section.inertia().isEmpty()))) {
            return Optional.empty();
        }
        if (fibres.isEmpty()) {
            return section.area().isPresent()
                    ? Optional.of(List.of(new ExtremeFibre(0, 1, material)))
                    : Optional.empty();
        }
        return Optional.of(fibres);
    }

    /** The normal stress at one of the {@link #fibres}, by its place among them. */
    private ExactDiagram atExtremeFibre(int index) {
        Function<Section, ExtremeFibre> fibre = local -> {
            List<ExtremeFibre> fibres = local.extremeFibres(material);
            return fibres.isEmpty() ? new ExtremeFibre(0, 1, material) : fibres.get(index);
        };
        return combined(
                local -> stretched
                        ? fibre.apply(local).modularRatio() / local.area().orElseThrow()
                        : 0,
                local -> bent
                        ? -fibre.apply(local).modularRatio()
                                * fibre.apply(local).height()
                                / local.inertia().orElseThrow()
                        : 0);
    }

    private ExactDiagram combined(ToDoubleFunction<Section> perAxial, ToDoubleFunction<Section> perMoment) {
        Piecewise fromAxial = profile.along(perAxial);
        Piecewise fromMoment = profile.along(perMoment);
        return diagram(
                axial.times(fromAxial).plus(moment.times(fromMoment)),
                fromAxial.bound() * noise.force() + fromMoment.bound() * noise.in(moment, Quantity.MOMENT));
    }

    private ExactDiagram fromShear(ToDoubleFunction<Section> perShear) {
        Piecewise factor = profile.along(perShear);
        return diagram(shear.times(factor).times(sheared ? 1 : 0), factor.bound() * noise.in(shear, Quantity.SHEAR));
    }

    private ExactDiagram diagram(Piecewise stress, double fromForces) {
        return profile.isUniform()
                ? new ExactDiagram(stress, fromForces)
                : new ExactDiagram(stress.trimmed(), fromForces + 10 * Approximation.TOLERANCE * stress.bound());
    }
}
