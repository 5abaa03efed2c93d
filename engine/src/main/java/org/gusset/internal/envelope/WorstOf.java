package org.gusset.internal.envelope;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.gusset.internal.check.Require;
import org.gusset.internal.envelope.Alternative.Search;
import org.gusset.internal.envelope.source.Gauge;
import org.gusset.internal.influence.PeakSearch;
import org.gusset.internal.mesh.Mesh;
import org.gusset.internal.numeric.Lazy;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.internal.polynomial.Places;
import org.gusset.result.CaseResult;
import org.gusset.result.Displacement;
import org.gusset.result.Extreme;
import org.gusset.result.LoadingEnvelope;
import org.gusset.result.Quantity;
import org.gusset.result.Reaction;

/** The envelope of some loadings. Each is searched only for what would beat those before it. */
record WorstOf(String name, List<String> loadings, boolean isVariable, List<Alternative> alternatives, GaugeStore store)
        implements LoadingEnvelope {

    @Override
    public boolean hasDisplacements() {
        return store.structure().hasStiffness();
    }

    @Override
    public MinMax effect(ToDoubleFunction<CaseResult> linear) {
        return atNodes(linear, new Lazy<>(() -> Gauge.of(linear))::get);
    }

    @Override
    public MinMax reaction(int node, ToDoubleFunction<Reaction> component) {
        ToDoubleFunction<CaseResult> linear = result -> component.applyAsDouble(result.reaction(node));
        return shared(linear, node, true, (x, y, z) -> component.applyAsDouble(new Reaction(x, y, z)));
    }

    @Override
    public MinMax displacement(int node, ToDoubleFunction<Displacement> component) {
        ToDoubleFunction<CaseResult> linear =
                result -> component.applyAsDouble(result.displacement(node).orElseThrow());
        return shared(
                linear,
                node,
                false,
                (x, y, z) -> component.applyAsDouble(new Displacement(x, y, OptionalDouble.of(z))));
    }

    private interface Component {
        double of(double x, double y, double z);
    }

    /** A component is known by what it makes of the three unit vectors, so that every envelope can use one gauge. */
    private MinMax shared(ToDoubleFunction<CaseResult> linear, int node, boolean isReaction, Component component) {
        return atNodes(
                linear,
                () -> store.atNode(
                        new GaugeStore.NodeResult(
                                node, isReaction, component.of(1, 0, 0), component.of(0, 1, 0), component.of(0, 0, 1)),
                        linear));
    }

    private MinMax atNodes(ToDoubleFunction<CaseResult> linear, Supplier<Gauge> gauge) {
        return range(each(alternative -> alternative.atNodes(linear, gauge)));
    }

    @Override
    public Optional<Curves> member(int member, Quantity quantity) {
        return isVariable
                ? store.recentCurves(this, quantity).computeIfAbsent(member, key -> curves(member, quantity))
                : curves(member, quantity);
    }

    private Optional<Curves> curves(int member, Quantity quantity) {
        List<Search> searches = new ArrayList<>(alternatives.size());
        for (Alternative alternative : alternatives) {
            Search search = alternative.along(member, quantity).orElse(null);
            if (search == null) {
                return Optional.empty();
            }
            searches.add(search);
        }
        return Optional.of(new MemberCurves(this, member, quantity, new Lazy<>(() -> range(searches))));
    }

    private record MemberCurves(WorstOf envelope, int member, Quantity quantity, Lazy<MinMax> whole) implements Curves {
        @Override
        public MinMax extremes() {
            return whole.get();
        }

        @Override
        public MinMax at(double x) {
            return beside(x, false);
        }

        @Override
        public MinMax leftOf(double x) {
            return beside(x, true);
        }

        private MinMax beside(double x, boolean left) {
            return range(envelope.each(each -> each.superposition().at(member, quantity, x, left)));
        }

        @Override
        public List<Double> breaks() {
            double[] breaks = envelope.alternatives.stream()
                    .map(each -> each.superposition().breaks(member, quantity))
                    .reduce(Places::union)
                    .orElseThrow();
            return Arrays.stream(breaks).boxed().toList();
        }
    }

    @Override
    public MinMax deflection(
            int member,
            double from,
            double to,
            ToDoubleFunction<CaseResult> lineAtFrom,
            ToDoubleFunction<CaseResult> lineAtTo) {
        if (!hasDisplacements()) {
            throw new NoSuchElementException("deflections need a material and a section on every member");
        }
        Mesh mesh = store.structure().mesh();
        double length = mesh.model().length(member);
        Require.that(
                Places.onMember(from, length).isPresent()
                        && Places.onMember(to, length).isPresent()
                        && to - from > 4 * Places.SAME_PLACE * length,
                "to",
                "a part of a member runs from one place on it to a later one");
        Piecewise one = MemberGauge.one(mesh, member);
        Piecewise fraction = one.integral().plusLine(-from, 0).times(1 / (to - from));
        MemberGauge gauge = MemberGauge.of(
                mesh,
                member,
                List.of(new Gauge.Field(Quantity.DEFLECTION, one)),
                List.of(
                        new Gauge.AtNodes(lineAtFrom, fraction.plusLine(-1, 0)),
                        new Gauge.AtNodes(lineAtTo, fraction.times(-1))));
        return range(each(alternative -> alternative.superposition().between(gauge, from, to)));
    }

    @Override
    public Optional<Governing> utilisation(int member) {
        Optional<Governing> highest = Optional.empty();
        for (Alternative alternative : alternatives) {
            if (!alternative.canBeChecked(member)) {
                return Optional.empty();
            }
            double floor = highest.map(most -> most.utilisation().ratio() * (1 + PeakSearch.TIE))
                    .orElse(-1.0);
            Optional<Governing> own = alternative.utilisation(member, floor);
            highest = own.isPresent() ? own : highest;
        }
        return highest;
    }

    @Override
    public boolean isPlainBar(int member) {
        for (Alternative alternative : alternatives) {
            if (!alternative.isPlainBar(member)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public double rounding(Quantity quantity) {
        return alternatives.stream()
                .mapToDouble(alternative -> alternative.rounding(quantity))
                .max()
                .orElseThrow();
    }

    private List<Search> each(Function<Alternative, Search> search) {
        List<Search> searches = new ArrayList<>(alternatives.size());
        alternatives.forEach(alternative -> searches.add(search.apply(alternative)));
        return searches;
    }

    private static MinMax range(List<Search> searches) {
        Extreme min = Objects.requireNonNull(searches.get(0).beyond(-1, Double.NEGATIVE_INFINITY));
        Extreme max = Objects.requireNonNull(searches.get(0).beyond(1, Double.NEGATIVE_INFINITY));
        for (Search search : searches.subList(1, searches.size())) {
            double tie = PeakSearch.TIE * Math.max(-min.value(), max.value());
            min = Objects.requireNonNullElse(search.beyond(-1, -min.value() + tie), min);
            max = Objects.requireNonNullElse(search.beyond(1, max.value() + tie), max);
        }
        return new MinMax(min, max);
    }

    @Override
    public String toString() {
        return "envelope of " + loadings;
    }
}
