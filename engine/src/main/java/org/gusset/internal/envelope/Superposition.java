package org.gusset.internal.envelope;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gusset.internal.envelope.source.Contribution.CrossSection;
import org.gusset.internal.envelope.source.Gauge;
import org.gusset.internal.envelope.source.LoadSource;
import org.gusset.internal.influence.PeakSearch;
import org.gusset.internal.polynomial.Places;
import org.gusset.result.CaseResult;
import org.gusset.result.Extreme;
import org.gusset.result.LoadingEnvelope.Governing;
import org.gusset.result.Quantity;
import org.gusset.result.Utilisation;

/** A loading as a sum of sources that vary independently, so that its worst at any section is the sum of theirs. */
final class Superposition implements Alternative {
    record Term(LoadSource source, double factor) {}

    private record Question(Gauge gauge, int sense, double from, double to) {}

    private final String name;
    private final List<Term> terms;
    private final List<LoadSource> sources;
    private final GaugeStore store;
    private final boolean costly;
    /** Kept only under moving loads, where a search costs far more than the memory. */
    private final Map<Question, PeakSearch.Peak> peaks = new ConcurrentHashMap<>();

    Superposition(String name, List<Term> terms, GaugeStore store) {
        this.name = name;
        this.terms = terms;
        this.store = store;
        sources = terms.stream().map(Term::source).toList();
        costly = sources.stream().anyMatch(LoadSource::isCostly);
    }

    @Override
    public Superposition superposition() {
        return this;
    }

    @Override
    public Search atNodes(ToDoubleFunction<CaseResult> result, Supplier<Gauge> gauge) {
        return (sense, floor) -> {
            ElementCurve curve = new ElementCurve(terms, gauge.get(), sense);
            CrossSection anywhere = new CrossSection(0, false, false);
            double worst = curve.at(anywhere);
            return worst > floor ? new SectionExtreme(name, sense * worst + 0.0, 0, curve, anywhere, null) : null;
        };
    }

    Optional<List<MemberGauge>> gauges(int member, Quantity quantity) {
        return store.of(member).of(quantity, sources);
    }

    @Override
    public Optional<Search> along(int member, Quantity quantity) {
        return gauges(member, quantity)
                .map(gauges -> worstOf(gauges.stream()
                        .map(gauge -> between(gauge, 0, gauge.length()))
                        .toList()));
    }

    /** At one section of a member, where the quantity must be known. */
    Search at(int member, Quantity quantity, double x, boolean left) {
        return worstOf(gauges(member, quantity).orElseThrow().stream()
                .map(gauge -> at(gauge, x, left))
                .toList());
    }

    private Search at(MemberGauge gauge, double x, boolean left) {
        MemberGauge.Station station = gauge.at(x, left);
        return scaled(gauge, (sense, floor) -> {
            ElementCurve curve = new ElementCurve(terms, gauge.gauges().get(station.index()), sense);
            double worst = curve.at(station.section());
            double place = Math.max(0, Math.min(gauge.length(), x));
            return worst > floor ? extreme(sense * worst, place, curve, station.section()) : null;
        });
    }

    /** Applies the gauge's scale to a search of its readings. */
    private Search scaled(MemberGauge gauge, Search readings) {
        double scale = gauge.scale();
        return scale == 1
                ? readings
                : (sense, floor) -> {
                    Extreme found = readings.beyond(scale > 0 ? sense : -sense, floor / Math.abs(scale));
                    return found == null
                            ? null
                            : new DerivedExtreme(scale * found.value() + 0.0, name, () -> found, found::arrangement);
                };
    }

    /** Over the fibres of a section. Of those that tie, the one that is reached first along the member. */
    private static Search worstOf(List<Search> fibres) {
        return (sense, floor) -> {
            Extreme best = null;
            for (Search fibre : fibres) {
                double reached = best == null ? floor : sense * best.value();
                double tie = best == null ? 0 : PeakSearch.TIE * Math.abs(reached);
                Extreme found = fibre.beyond(sense, Math.max(floor, reached - tie));
                if (found != null
                        && (best == null || sense * found.value() > reached + tie || found.at() < best.at())) {
                    best = found;
                }
            }
            return best;
        };
    }

    /** Over part of a member. */
    Search between(MemberGauge gauge, double from, double to) {
        return scaled(gauge, (sense, floor) -> {
            Question question = new Question(gauge.gauges().get(0), sense, from, to);
            PeakSearch.Peak peak = costly ? peaks.get(question) : null;
            if (peak == null) {
                peak = search(gauge, from, to, sense, floor).orElse(null);
                if (peak != null && costly) {
                    peaks.put(question, peak);
                }
            }
            return peak == null || peak.value() <= floor
                    ? null
                    : extreme(
                            sense * peak.value(),
                            Places.onMember(peak.place(), gauge.length()).orElseThrow(),
                            (ElementCurve) peak.curve(),
                            new CrossSection(peak.x(), peak.left(), true));
        });
    }

    private Optional<PeakSearch.Peak> search(MemberGauge gauge, double from, double to, int sense, double floor) {
        List<PeakSearch.Stretch> stretches = new ArrayList<>();
        double noise = 0;
        double same = Places.SAME_PLACE * gauge.length();
        for (int index = 0; index < gauge.gauges().size(); index++) {
            double offset = gauge.offsets()[index];
            if (gauge.offsets()[index + 1] > from + same && offset < to - same) {
                ElementCurve curve = new ElementCurve(terms, gauge.gauges().get(index), sense);
                curve.addStretches(store.structure().mesh(), offset, from - offset, to - offset, stretches);
                noise = Math.max(noise, curve.noise());
            }
        }
        return PeakSearch.above(floor, stretches, noise);
    }

    private Extreme extreme(double value, double place, ElementCurve curve, CrossSection section) {
        return new SectionExtreme(name, Math.abs(value) <= curve.noise() ? 0 : value, place, curve, section, store);
    }

    /** Where the quantity's curves may jump or have a concave kink. */
    double[] breaks(int member, Quantity quantity) {
        MemberGauge gauge = gauges(member, quantity).orElseThrow().get(0);
        return Places.union(
                gauge.offsets(),
                IntStream.range(0, gauge.gauges().size())
                        .boxed()
                        .flatMapToDouble(index -> Arrays.stream(
                                        new ElementCurve(terms, gauge.gauges().get(index), 1).breaks())
                                .map(x -> Math.min(gauge.length(), gauge.offsets()[index] + x)))
                        .toArray());
    }

    @Override
    public boolean canBeChecked(int member) {
        return store.of(member).checks(sources).isPresent();
    }

    @Override
    public Optional<Governing> utilisation(int member, double floor) {
        Governing highest = null;
        double reached = floor;
        for (MemberGauges.Check check : store.of(member).checks(sources).orElseThrow()) {
            double allowable = check.criterion().allowable();
            Extreme stress = between(check.stress(), 0, check.stress().length())
                    .beyond(allowable > 0 ? 1 : -1, reached > 0 ? reached * Math.abs(allowable) : -Double.MAX_VALUE);
            double ratio = stress == null ? 0 : Math.max(0, stress.value() / allowable);
            if (stress != null && ratio > reached) {
                highest = new Governing(
                        new Utilisation(member, ratio, check.criterion().limit()),
                        new DerivedExtreme(ratio, name, () -> stress, stress::arrangement));
                reached = ratio * (1 + PeakSearch.TIE);
            }
        }
        return Optional.ofNullable(highest);
    }

    @Override
    public boolean isPlainBar(int member) {
        return store.structure().mesh().isBar(member)
                && sources.stream().allMatch(source -> source.leavesPlain(member));
    }

    @Override
    public double rounding(Quantity quantity) {
        double rounding = 0;
        for (Term term : terms) {
            rounding += Math.abs(term.factor()) * term.source().rounding(quantity);
        }
        return rounding;
    }
}
