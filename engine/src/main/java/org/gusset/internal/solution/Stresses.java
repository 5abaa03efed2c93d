package org.gusset.internal.solution;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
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
import org.gusset.section.Fibre;
import org.gusset.section.Section;

/** The stresses in a member under one loading: its {@link StressRules} applied to its forces. */
public final class Stresses {
    private final SectionProfile profile;
    private final StressRules rules;
    private final Piecewise axial;
    private final Piecewise shear;
    private final Piecewise moment;
    private final Noise noise;

    /** The member must have a section. */
    Stresses(MemberProperties member, SectionProfile profile, MemberFields forces, Noise noise, SharedRules shared) {
        this.profile = profile;
        this.noise = noise;
        axial = forces.get(Quantity.AXIAL_FORCE).orElseThrow();
        shear = forces.get(Quantity.SHEAR).orElseThrow();
        moment = forces.get(Quantity.MOMENT).orElseThrow();
        rules = shared.of(
                member,
                profile,
                axial.bound() > noise.force(),
                shear.bound() > noise.force(),
                moment.bound() > noise.moment());
    }

    public Diagram normal(Fibre fibre) {
        return profile.isUniform()
                ? diagram(rules.normal(fibre))
                : new LocalStress(
                        (x, left) -> local(axial, rules.perAxial(fibre), x, left)
                                + local(moment, rules.perMoment(fibre), x, left),
                        () -> diagram(rules.normal(fibre)));
    }

    public Diagram shear(Fibre fibre) {
        return profile.isUniform()
                ? diagram(rules.shear(fibre))
                : new LocalStress(
                        (x, left) -> local(shear, rules.perShear(fibre), x, left), () -> diagram(rules.shear(fibre)));
    }

    private double local(Piecewise force, ToDoubleFunction<Section> perUnit, double x, boolean left) {
        Diagram diagram = new ExactDiagram(force, 0);
        return (left ? diagram.leftOf(x) : diagram.at(x)) * perUnit.applyAsDouble(profile.beside(x, left));
    }

    /** Absent where the section does not give the stress. */
    public Optional<Extremes> normalExtremes() {
        return rules.extremeNormal().map(fibres -> {
            Candidates candidates = new Candidates();
            fibres.forEach(fibre -> diagram(fibre).offerTo(candidates));
            return candidates.extremes();
        });
    }

    /** Absent where the section does not give the stress. Zero is in the range, as it is at the top of every section. */
    public Optional<Extremes> shearExtremes() {
        return rules.peakShear().map(this::diagram).map(greatest -> {
            Candidates candidates = new Candidates();
            greatest.offerTo(candidates);
            candidates.offer(0, 0, greatest.noise());
            return candidates.extremes();
        });
    }

    /** Whether every stress that has an allowable is known. */
    public boolean canBeChecked() {
        return rules.canBeChecked();
    }

    /** The largest stress over its allowable, of those that are known. */
    public Optional<Utilisation> utilisation(int member) {
        IdentityHashMap<StressForm, Extremes> ranges = new IdentityHashMap<>(4);
        Utilisation highest = null;
        for (StressRules.Criterion criterion : rules.criteria()) {
            Extremes range = ranges.computeIfAbsent(criterion.form(), this::rangeBeyondNoise);
            double stress = criterion.allowable() > 0 ? range.max() : range.min();
            Utilisation own = new Utilisation(member, Math.abs(stress / criterion.allowable()), criterion.limit());
            highest = highest == null ? own : higher(highest, own);
        }
        return Optional.ofNullable(highest);
    }

    /** The range of a stress, taking in zero and leaving out rounding. */
    private Extremes rangeBeyondNoise(StressForm form) {
        ExactDiagram stress = diagram(form);
        Extremes range = stress.extremes();
        return new Extremes(
                -range.min() > stress.noise() ? range.min() : 0,
                range.minAt(),
                range.max() > stress.noise() ? range.max() : 0,
                range.maxAt());
    }

    /** The higher utilisation, or the first if they differ only by rounding. */
    public static Utilisation higher(Utilisation first, Utilisation second) {
        return second.ratio() > first.ratio() * (1 + 1e-12) ? second : first;
    }

    /** What is doubtful in these stresses. */
    public List<String> warnings() {
        return rules.warnings();
    }

    private ExactDiagram diagram(StressForm form) {
        Piecewise stress = Piecewise.constant(0, axial.length());
        double fromForces = 0;
        for (Map.Entry<Quantity, Piecewise> term : form.weights().entrySet()) {
            Quantity quantity = term.getKey();
            Piecewise force = quantity == Quantity.AXIAL_FORCE ? axial : quantity == Quantity.SHEAR ? shear : moment;
            Piecewise weight = term.getValue();
            stress = (profile.isUniform() ? force.times(weight.startOf(0)) : force.times(weight)).plus(stress);
            fromForces += weight.bound() * noise.in(force, quantity);
        }
        return profile.isUniform()
                ? new ExactDiagram(stress, fromForces)
                : new ExactDiagram(stress.trimmed(), fromForces + 10 * Approximation.TOLERANCE * stress.bound());
    }
}
