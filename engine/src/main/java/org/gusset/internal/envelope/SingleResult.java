package org.gusset.internal.envelope;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.gusset.internal.envelope.source.ArrangementBuilder;
import org.gusset.internal.envelope.source.FixedLoads;
import org.gusset.internal.envelope.source.Gauge;
import org.gusset.internal.envelope.source.LoadedState;
import org.gusset.internal.envelope.source.PatternUnit;
import org.gusset.internal.numeric.Lazy;
import org.gusset.internal.solution.SolvedCase;
import org.gusset.result.Arrangement;
import org.gusset.result.CaseResult;
import org.gusset.result.Diagram;
import org.gusset.result.Extreme;
import org.gusset.result.LoadingEnvelope.Governing;
import org.gusset.result.MemberResult;
import org.gusset.result.Quantity;
import org.gusset.result.SectionForces;

/** A loading that has one result: a case, a combination, or one pattern that was solved on its own. */
final class SingleResult implements Alternative {
    private record Found(
            double value, String loading, double at, Supplier<Optional<SectionForces>> with, Arrangement arrangement)
            implements Extreme {
        @Override
        public Optional<SectionForces> forces() {
            return with.get();
        }
    }

    private final SolvedCase result;
    private final Arrangement arrangement;
    private final Lazy<Superposition> superposition;

    /** The pattern is that which the result's loads include, if any. */
    SingleResult(SolvedCase result, List<PatternUnit.Factored> pattern, GaugeStore store) {
        this.result = result;
        ArrangementBuilder cause = new ArrangementBuilder();
        pattern.forEach(cause::add);
        arrangement = pattern.isEmpty() ? Arrangement.NONE : cause.build();
        superposition = new Lazy<>(() -> new Superposition(
                result.name(),
                List.of(new Superposition.Term(new FixedLoads(new LoadedState(result.state()), pattern), 1)),
                store));
    }

    @Override
    public Search atNodes(ToDoubleFunction<CaseResult> linear, Supplier<Gauge> gauge) {
        double value = linear.applyAsDouble(result);
        return (sense, floor) ->
                sense * value > floor ? new Found(value, result.name(), 0, Optional::empty, arrangement) : null;
    }

    @Override
    public Optional<Search> along(int member, Quantity quantity) {
        return result.member(member).extremes(quantity).map(range -> (sense, floor) -> {
            double value = sense > 0 ? range.max() : range.min();
            double at = sense > 0 ? range.maxAt() : range.minAt();
            return sense * value > floor
                    ? new Found(value, result.name(), at, () -> forcesAt(member, quantity, at, sense), arrangement)
                    : null;
        });
    }

    /** On the right of a jump, unless the value is reached only on its left. */
    private Optional<SectionForces> forcesAt(int member, Quantity quantity, double at, int sense) {
        MemberResult solved = result.member(member);
        Diagram diagram = solved.diagram(quantity).orElse(null);
        boolean left = diagram == null
                ? sense * (stressAt(member, quantity, at, true, sense) - stressAt(member, quantity, at, false, sense))
                        > 0
                : diagram.jumpsAt(at) && sense * (diagram.leftOf(at) - diagram.at(at)) > 0;
        ToDoubleFunction<Diagram> read = force -> left ? force.leftOf(at) : force.at(at);
        return Optional.of(new SectionForces(
                read.applyAsDouble(solved.axialForce()),
                read.applyAsDouble(solved.shear()),
                read.applyAsDouble(solved.moment())));
    }

    /** To a float's precision, so that the two sides of a mere kink are equal. */
    private float stressAt(int member, Quantity stress, double at, boolean left, int sense) {
        Search search = superposition().at(member, stress, at, left);
        return (float) Objects.requireNonNull(search.beyond(sense, Double.NEGATIVE_INFINITY))
                .value();
    }

    @Override
    public boolean canBeChecked(int member) {
        return result.member(member).utilisation().isPresent();
    }

    @Override
    public Optional<Governing> utilisation(int member, double floor) {
        Lazy<Extreme> section = new Lazy<>(
                () -> superposition().utilisation(member, -1).orElseThrow().extreme());
        return result.member(member)
                .utilisation()
                .filter(most -> most.ratio() > floor)
                .map(most -> new Governing(
                        most, new DerivedExtreme(most.ratio(), result.name(), section::get, () -> arrangement)));
    }

    @Override
    public boolean isPlainBar(int member) {
        return result.member(member).isPlainBar();
    }

    @Override
    public double rounding(Quantity quantity) {
        return result.rounding(quantity);
    }

    @Override
    public Superposition superposition() {
        return superposition.get();
    }
}
