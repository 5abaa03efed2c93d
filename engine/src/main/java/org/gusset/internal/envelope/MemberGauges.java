package org.gusset.internal.envelope;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.gusset.internal.assembly.Structure;
import org.gusset.internal.envelope.source.Gauge;
import org.gusset.internal.envelope.source.LoadSource;
import org.gusset.internal.solution.StressForm;
import org.gusset.internal.solution.StressRules;
import org.gusset.model.MemberProperties;
import org.gusset.result.Quantity;

/** One member's gauges, which all loadings share so that each source of load is read once. */
final class MemberGauges {
    /** A limit on a stress, as in {@link StressRules.Criterion}, with its gauge. */
    record Check(MemberGauge stress, StressRules.Criterion criterion) {}

    /** Which forces a loading causes, on which the rules for stresses depend. */
    private record Forces(boolean axial, boolean shear, boolean moment) {
        static Forces of(Predicate<Quantity> caused) {
            return new Forces(
                    caused.test(Quantity.AXIAL_FORCE), caused.test(Quantity.SHEAR), caused.test(Quantity.MOMENT));
        }
    }

    private record Stress(Forces forces, Quantity quantity) {}

    private final Structure structure;
    private final int member;
    private final MemberProperties properties;
    private final Map<Quantity, MemberGauge> fields = new EnumMap<>(Quantity.class);
    private final Map<Object, MemberGauge> forms = new HashMap<>();
    private final Map<Stress, Optional<List<MemberGauge>>> stresses = new HashMap<>();
    private final Map<Forces, Optional<List<Check>>> checks = new HashMap<>();

    MemberGauges(Structure structure, int member) {
        this.structure = structure;
        this.member = member;
        properties = structure.model().properties(member);
    }

    /** Any quantity but a stress. */
    synchronized MemberGauge field(Quantity quantity) {
        return fields.computeIfAbsent(
                quantity, key -> gauge(List.of(new Gauge.Field(quantity, MemberGauge.one(structure.mesh(), member)))));
    }

    /** The gauges whose greatest and least readings are the quantity's; absent where it is not known. */
    synchronized Optional<List<MemberGauge>> of(Quantity quantity, List<LoadSource> sources) {
        return switch (quantity) {
            case AXIAL_FORCE, SHEAR, MOMENT -> Optional.of(List.of(field(quantity)));
            case GROUND_PRESSURE -> properties.foundation().map(bed -> List.of(field(quantity)));
            case NORMAL_STRESS, SHEAR_STRESS ->
                properties.section().isEmpty()
                        ? Optional.empty()
                        : stresses.computeIfAbsent(new Stress(forces(sources), quantity), this::overTheSection);
            default -> structure.hasStiffness() ? Optional.of(List.of(field(quantity))) : Optional.empty();
        };
    }

    /** Zero is in the range of a shear stress, as it is at the top of every section. */
    private Optional<List<MemberGauge>> overTheSection(Stress stress) {
        StressRules rules = rules(stress.forces());
        return stress.quantity() == Quantity.NORMAL_STRESS
                ? rules.extremeNormal().map(all -> all.stream().map(this::of).toList())
                : rules.peakShear().map(peak -> List.of(of(peak), gauge(List.of())));
    }

    /** Absent where no allowable stress applies, or a stress that one limits is not known. */
    synchronized Optional<List<Check>> checks(List<LoadSource> sources) {
        if (properties.section().isEmpty() || !StressRules.isLimited(properties)) {
            return Optional.empty();
        }
        return checks.computeIfAbsent(
                forces(sources),
                forces -> Optional.of(rules(forces))
                        .filter(StressRules::canBeChecked)
                        .map(rules -> rules.criteria().stream()
                                .map(criterion -> new Check(of(criterion.form()), criterion))
                                .toList()));
    }

    /** For loads that cause some of N, V and M. The member must have a section. */
    StressRules rules(Predicate<Quantity> caused) {
        return rules(Forces.of(caused));
    }

    private StressRules rules(Forces forces) {
        return new StressRules(
                properties, structure.memberProfile(member), forces.axial(), forces.shear(), forces.moment());
    }

    private Forces forces(List<LoadSource> sources) {
        return Forces.of(force -> causes(force, sources));
    }

    private boolean causes(Quantity force, List<LoadSource> sources) {
        for (Gauge gauge : field(force).gauges()) {
            for (LoadSource source : sources) {
                if (!gauge.from(source).isZero()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** A uniform member's equal forms share one gauge. */
    synchronized MemberGauge of(StressForm form) {
        List<Gauge.Field> terms = form.weights().entrySet().stream()
                .filter(term -> term.getValue().bound() > 0)
                .map(term -> new Gauge.Field(term.getKey(), term.getValue()))
                .toList();
        if (properties.isUniform() && terms.size() == 1) {
            return field(terms.get(0).quantity()).times(terms.get(0).weight().startOf(0));
        }
        Object key = properties.isUniform()
                ? terms.stream()
                        .map(term -> Map.entry(term.quantity(), term.weight().startOf(0)))
                        .toList()
                : form;
        return forms.computeIfAbsent(key, unused -> gauge(terms));
    }

    private MemberGauge gauge(List<Gauge.Field> terms) {
        return MemberGauge.of(structure.mesh(), member, terms, List.of());
    }
}
