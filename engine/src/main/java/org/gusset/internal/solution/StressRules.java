package org.gusset.internal.solution;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gusset.internal.element.SectionProfile;
import org.gusset.internal.numeric.Lazy;
import org.gusset.model.MemberProperties;
import org.gusset.result.Quantity;
import org.gusset.result.Utilisation;
import org.gusset.section.ExtremeFibre;
import org.gusset.section.Fibre;
import org.gusset.section.Material;
import org.gusset.section.Section;
import org.gusset.section.ShearPeak;
import org.jspecify.annotations.Nullable;

/**
 * A member's stresses and its utilisation as linear forms in N, V and M. Since they are linear, the same rules serve one
 * loading and the search for the worst of many.
 */
public final class StressRules {
    /** A utilisation is the greatest of the form over the allowable, which is negative where the least is limited. */
    public record Criterion(StressForm form, double allowable, Utilisation.Limit limit) {}

    private final Section section;
    private final @Nullable Material material;
    private final SectionProfile profile;
    // A force that is absent needs none of the properties that it would use.
    private final boolean stretched;
    private final boolean bent;
    private final boolean sheared;

    private final Lazy<Optional<List<StressForm>>> extremeNormal = new Lazy<>(this::findExtremeNormal);
    private final Lazy<Optional<StressForm>> peakShear = new Lazy<>(this::findPeakShear);
    private final Lazy<Boolean> checkable = new Lazy<>(this::findCheckable);
    private final Lazy<List<Criterion>> criteria = new Lazy<>(this::findCriteria);

    /** The member must have a section. One that varies is of the same kind, and gives the same properties, all along. */
    public StressRules(
            MemberProperties member, SectionProfile profile, boolean hasAxial, boolean hasShear, boolean hasMoment) {
        section = member.section().orElseThrow();
        material = member.material().orElse(null);
        this.profile = profile;
        boolean bends = member.type() != MemberProperties.Type.TRUSS
                || section.inertia().isPresent();
        stretched = hasAxial;
        bent = bends && hasMoment;
        sheared = bends && hasShear;
    }

    /** The normal stress at one fibre. */
    public StressForm normal(Fibre fibre) {
        return fromAxialAndMoment(perAxial(fibre), perMoment(fibre));
    }

    /** The shear stress at one fibre. */
    public StressForm shear(Fibre fibre) {
        return fromShear(perShear(fibre));
    }

    ToDoubleFunction<Section> perAxial(Fibre fibre) {
        return local -> local.normalStress(stretched ? 1 : 0, 0, fibre, material);
    }

    ToDoubleFunction<Section> perMoment(Fibre fibre) {
        return local -> local.normalStress(0, bent ? 1 : 0, fibre, material);
    }

    ToDoubleFunction<Section> perShear(Fibre fibre) {
        return local -> local.shearStress(sheared ? 1 : 0, fibre, material);
    }

    /** The normal stress at each fibre where it may be extreme; absent where the section does not give it. */
    public Optional<List<StressForm>> extremeNormal() {
        return extremeNormal.get();
    }

    private Optional<List<StressForm>> findExtremeNormal() {
        return fibres().map(fibres ->
                IntStream.range(0, fibres.size()).mapToObj(this::atExtremeFibre).toList());
    }

    /** The shear stress at the height where it is greatest; absent where the section does not give it. */
    public Optional<StressForm> peakShear() {
        return peakShear.get();
    }

    private Optional<StressForm> findPeakShear() {
        return section.shearPeaks(material).isEmpty()
                ? Optional.empty()
                : Optional.of(fromShear(local -> local.shearPeaks(material).stream()
                        .mapToDouble(ShearPeak::perUnitShear)
                        .max()
                        .orElseThrow()));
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

    /** Whether it has an allowable stress that some of its forces, if it had them, could not be checked against. */
    static boolean mayBeUnchecked(MemberProperties member) {
        return isLimited(member)
                && (member.section().isEmpty()
                        || !new StressRules(member, new SectionProfile(member, 1, 0, 1), true, true, true)
                                .canBeChecked());
    }

    /** Whether every stress that has an allowable is known. */
    public boolean canBeChecked() {
        return checkable.get();
    }

    private boolean findCheckable() {
        List<Material> materials = section.materials(material);
        return (materials.stream().noneMatch(StressRules::limitsNormal) || fibres().isPresent())
                && (materials.stream().allMatch(part -> part.allowableShear().isEmpty())
                        || !sheared
                        || !section.shearPeaks(material).isEmpty());
    }

    /** Those of the stresses that are known, in the order that settles a tie: tension, compression, bending, shear. */
    public List<Criterion> criteria() {
        return criteria.get();
    }

    private List<Criterion> findCriteria() {
        List<Criterion> criteria = new ArrayList<>();
        List<ExtremeFibre> fibres = fibres().orElse(List.of());
        for (int fibre = 0; fibre < fibres.size(); fibre++) {
            Material made = fibres.get(fibre).material();
            if (made != null && made.allowableBending().isPresent()) {
                criteria.addAll(interaction(fibre, made));
            } else if (made != null && limitsNormal(made)) {
                StressForm stress = atExtremeFibre(fibre);
                made.allowableTension()
                        .ifPresent(limit -> criteria.add(new Criterion(stress, limit, Utilisation.Limit.TENSION)));
                made.allowableCompression()
                        .ifPresent(limit -> criteria.add(new Criterion(stress, -limit, Utilisation.Limit.COMPRESSION)));
            }
        }
        List<ShearPeak> peaks = section.shearPeaks(material);
        for (int index = 0; index < peaks.size(); index++) {
            int peak = index;
            Material made = peaks.get(peak).material();
            if (made != null && made.allowableShear().isPresent()) {
                StressForm stress =
                        fromShear(local -> local.shearPeaks(material).get(peak).perUnitShear());
                double limit = made.allowableShear().getAsDouble();
                criteria.add(new Criterion(stress, limit, Utilisation.Limit.SHEAR));
                criteria.add(new Criterion(stress, -limit, Utilisation.Limit.SHEAR));
            }
        }
        criteria.sort(Comparator.comparing((Criterion criterion) -> criterion.limit() == Utilisation.Limit.SHEAR)
                .thenComparing(Criterion::limit));
        return List.copyOf(criteria);
    }

    /**
     * |N|/(A·f) + |M|/(Z·fb) at one fibre, where f is the allowable for N's sign. That is the greatest of ±N/(A·f) ±
     * M/(Z·fb), and over both fibres it is the one with the lesser Z.
     */
    private List<Criterion> interaction(int fibre, Material made) {
        double bending = made.allowableBending().orElseThrow();
        double[] axialWeights = stretched
                ? new double[] {
                    bending / made.allowableTension().orElse(bending),
                    -bending / made.allowableCompression().orElse(bending)
                }
                : new double[] {0};
        List<Criterion> criteria = new ArrayList<>();
        for (double axialWeight : axialWeights) {
            for (double sign : bent ? new double[] {1, -1} : new double[] {0}) {
                criteria.add(
                        new Criterion(atExtremeFibre(fibre, axialWeight, sign), bending, Utilisation.Limit.BENDING));
            }
        }
        return criteria;
    }

    /** What is doubtful in these stresses. */
    List<String> warnings() {
        return section.warnings(bent ? 1 : 0, sheared ? 1 : 0);
    }

    private static boolean limitsNormal(Material material) {
        return material.allowableTension().isPresent()
                || material.allowableCompression().isPresent()
                || material.allowableBending().isPresent();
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
    private StressForm atExtremeFibre(int index) {
        return atExtremeFibre(index, 1, 1);
    }

    /** The same with a factor on each of its two parts. */
    private StressForm atExtremeFibre(int index, double axialWeight, double momentWeight) {
        Function<Section, ExtremeFibre> fibre = local -> {
            List<ExtremeFibre> fibres = local.extremeFibres(material);
            return fibres.isEmpty() ? new ExtremeFibre(0, 1, material) : fibres.get(index);
        };
        return fromAxialAndMoment(
                local -> stretched
                        ? axialWeight
                                * fibre.apply(local).modularRatio()
                                / local.area().orElseThrow()
                        : 0,
                local -> bent
                        ? -momentWeight
                                * fibre.apply(local).modularRatio()
                                * fibre.apply(local).height()
                                / local.inertia().orElseThrow()
                        : 0);
    }

    private StressForm fromAxialAndMoment(ToDoubleFunction<Section> perAxial, ToDoubleFunction<Section> perMoment) {
        // In a fixed order, so that the sum rounds alike in every run.
        return new StressForm(new EnumMap<>(
                Map.of(Quantity.AXIAL_FORCE, profile.along(perAxial), Quantity.MOMENT, profile.along(perMoment))));
    }

    private StressForm fromShear(ToDoubleFunction<Section> perShear) {
        return new StressForm(Map.of(Quantity.SHEAR, profile.along(perShear).times(sheared ? 1 : 0)));
    }
}
