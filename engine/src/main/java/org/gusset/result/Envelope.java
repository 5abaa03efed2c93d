package org.gusset.result;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The range of results over the combinations, or over the load cases if there are none. */
public final class Envelope {
    /** Cases closer than this, relative to the larger, tie, and the first is named. */
    private static final double TIE = 1e-12;

    /** The least and greatest values, and the first case in which each is reached. */
    public record Range(double min, String minCase, double max, String maxCase) {}

    private final List<CaseResult> cases;
    /** Null in a solution that a program put together from cases of its own, whose ranges are found here. */
    private final @Nullable LoadingEnvelope full;

    Envelope(List<CaseResult> all, @Nullable LoadingEnvelope full) {
        this.full = full;
        Set<String> names = full == null ? Set.of() : Set.copyOf(full.loadings());
        List<CaseResult> chosen = all.stream()
                .filter(result -> full == null ? result.isCombination() : names.contains(result.name()))
                .toList();
        cases = full == null && chosen.isEmpty() ? all : chosen;
    }

    /** The cases that the envelope is taken over, without the variable ones, which have no single result. */
    public List<CaseResult> cases() {
        return cases;
    }

    /** The same envelope with its places, curves, displacements and causes. */
    public LoadingEnvelope details() {
        if (full == null) {
            throw new NoSuchElementException("only a solution from an analysis has its envelope's details");
        }
        return full;
    }

    /** The range of one component of a reaction, such as {@code Reaction::fy}. */
    public Range reaction(int node, ToDoubleFunction<Reaction> component) {
        if (full != null) {
            return range(full.reaction(node, component));
        }
        return over(result -> {
                    double value = component.applyAsDouble(result.reaction(node));
                    return Optional.of(new Extremes(value, 0, value, 0));
                })
                .orElseThrow();
    }

    /** Absent where the quantity is unknown in any of the cases. */
    public Optional<Range> member(int member, Quantity quantity) {
        return full == null
                ? over(result -> result.member(member).extremes(quantity))
                : full.member(member, quantity).map(curves -> range(curves.extremes()));
    }

    private static Range range(LoadingEnvelope.MinMax found) {
        return new Range(
                found.min().value(),
                found.min().loading(),
                found.max().value(),
                found.max().loading());
    }

    private Optional<Range> over(Function<CaseResult, Optional<Extremes>> measure) {
        Range range = null;
        for (CaseResult result : cases) {
            Extremes found = measure.apply(result).orElse(null);
            if (found == null) {
                return Optional.empty();
            }
            Range own = new Range(found.min(), result.name(), found.max(), result.name());
            range = range == null ? own : widened(range, own);
        }
        return Optional.ofNullable(range);
    }

    private static Range widened(Range first, Range next) {
        double min = Math.min(first.min(), next.min());
        double max = Math.max(first.max(), next.max());
        double tie = TIE * Math.max(-min, max);
        return new Range(
                min,
                first.min() <= min + tie ? first.minCase() : next.minCase(),
                max,
                first.max() >= max - tie ? first.maxCase() : next.maxCase());
    }
}
