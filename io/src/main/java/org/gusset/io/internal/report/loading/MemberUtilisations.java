package org.gusset.io.internal.report.loading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gusset.io.internal.report.loading.LoadingView.Stressed;
import org.gusset.io.internal.results.Outcome;
import org.gusset.limit.Limit;
import org.gusset.limit.LimitResult;
import org.gusset.model.Model;

/** Each member's utilisation as the verdict sees it: under its limits' loadings, or else under all that are judged. */
public final class MemberUtilisations {

    /** Ratios closer than this tie, and a member sized to exactly its allowable may come out over by as much. */
    public static final double ROUNDING = 1e-9;

    /** A utilisation beside the most that is allowed. */
    public record Rated(Stressed found, double allowed) {
        public double share() {
            return found.ratio() / allowed;
        }

        public boolean fails() {
            return share() > 1 + ROUNDING;
        }
    }

    /** With no members listed, it covers them all. */
    private record Rule(double allowed, List<LoadingView> loadings, Set<String> members) {}

    private final Model model;
    private final List<Rule> rules = new ArrayList<>();
    private final Rule byDefault;

    public MemberUtilisations(Outcome outcome) {
        model = outcome.file().model();
        ShownLoadings shown = new ShownLoadings(outcome);
        byDefault = new Rule(1, shown.judged(), Set.of());
        outcome.verdict().stream()
                .flatMap(verdict -> verdict.limits().stream())
                .map(LimitResult::limit)
                .filter(limit -> limit.kind() == Limit.Kind.UTILISATION)
                .forEach(limit -> rules.add(new Rule(
                        limit.value(),
                        limit.loadings().isEmpty()
                                ? byDefault.loadings()
                                : limit.loadings().stream()
                                        .flatMap(name -> shown.named(name).stream())
                                        .toList(),
                        Set.copyOf(limit.members()))));
    }

    /** The first of the greatest. */
    public static Optional<Stressed> worst(Stream<Stressed> found) {
        return found.reduce((held, next) -> next.ratio() > held.ratio() * (1 + ROUNDING) ? next : held);
    }

    /** Absent for a member that has no utilisation. */
    public Optional<Rated> of(int member) {
        List<Rule> covering = covering(member);
        return (covering.isEmpty() ? List.of(byDefault) : covering)
                .stream()
                        .flatMap(rule ->
                                worst(rule.loadings().stream().flatMap(loading -> loading.utilisation(member).stream()))
                                        .map(found -> new Rated(found, rule.allowed()))
                                        .stream())
                        .max(Comparator.comparingDouble(Rated::share));
    }

    /** The greatest in any member that no limit on utilisation covers, under the loadings that are judged. */
    public Optional<Stressed> worstUnlimited() {
        if (rules.isEmpty()) {
            return worst(byDefault.loadings().stream().flatMap(loading -> loading.greatestUtilisation().stream()));
        }
        return worst(IntStream.range(0, model.memberCount())
                .filter(member -> covering(member).isEmpty())
                .mapToObj(this::of)
                .flatMap(Optional::stream)
                .map(Rated::found));
    }

    private List<Rule> covering(int member) {
        return rules.stream()
                .filter(rule -> rule.members().isEmpty() || rule.members().contains(model.memberName(member)))
                .toList();
    }
}
