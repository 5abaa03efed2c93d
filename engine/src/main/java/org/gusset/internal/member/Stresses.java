package org.gusset.internal.member;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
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
    private final Span forces;
    private final Noise noise;
    // A force that is absent needs none of the properties that it would use.
    private final boolean stretched;
    private final boolean bent;
    private final boolean sheared;

    /** The member must have a section. */
    public Stresses(MemberProperties member, Span forces, Noise noise) {
        section = member.section().orElseThrow();
        material = member.material().orElse(null);
        this.forces = forces;
        this.noise = noise;
        boolean bends = member.type() != MemberProperties.Type.TRUSS
                || section.inertia().isPresent();
        stretched = forces.axial().bound() > noise.force();
        bent = bends && forces.moment().bound() > noise.moment();
        sheared = bends && forces.shear().bound() > noise.force();
    }

    public Diagram normal(Fibre fibre) {
        return combined(
                section.normalStress(stretched ? 1 : 0, 0, fibre, material),
                section.normalStress(0, bent ? 1 : 0, fibre, material));
    }

    public Diagram shear(Fibre fibre) {
        return fromShear(section.shearStress(sheared ? 1 : 0, fibre, material));
    }

    /** Absent where the section does not give the stress. */
    public Optional<Extremes> normalExtremes() {
        return fibres().map(fibres -> {
            Candidates candidates = new Candidates();
            fibres.forEach(fibre -> normal(fibre).offerTo(candidates));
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
        ExactDiagram greatest = fromShear(
                peaks.stream().mapToDouble(ShearPeak::perUnitShear).max().orElseThrow());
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
        for (ExtremeFibre fibre : fibres().orElse(List.of())) {
            Material made = fibre.material();
            if (made != null && limitsNormal(made)) {
                ExactDiagram stress = normal(fibre);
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
        for (ShearPeak peak : section.shearPeaks(material)) {
            Material made = peak.material();
            if (made != null) {
                made.allowableShear()
                        .ifPresent(limit -> ratios.add(new Utilisation(
                                member,
                                fromShear(peak.perUnitShear()).extremes().magnitude() / limit,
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

    private ExactDiagram normal(ExtremeFibre fibre) {
        return combined(
                stretched ? fibre.modularRatio() / section.area().orElseThrow() : 0,
                bent
                        ? -fibre.modularRatio()
                                * fibre.height()
                                / section.inertia().orElseThrow()
                        : 0);
    }

    private ExactDiagram combined(double perAxial, double perMoment) {
        return new ExactDiagram(
                forces.axial().times(perAxial).plus(forces.moment().times(perMoment)),
                Math.abs(perAxial) * noise.force() + Math.abs(perMoment) * noise.in(forces.moment(), Quantity.MOMENT));
    }

    private ExactDiagram fromShear(double perShear) {
        return new ExactDiagram(
                forces.shear().times(sheared ? perShear : 0),
                Math.abs(perShear) * noise.in(forces.shear(), Quantity.SHEAR));
    }
}
