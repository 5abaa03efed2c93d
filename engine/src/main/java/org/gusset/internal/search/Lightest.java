package org.gusset.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gusset.internal.search.DesignSpace.Domain;

/**
 * The lightest design that passes.
 *
 * @param design if none passes, the nearest; absent if none has an answer
 * @param isExhaustive whether every choice was considered, as against only single changes from this one
 */
public record Lightest(Optional<List<Double>> design, boolean passed, boolean isExhaustive) {

    /** With more choices than this, only those near a good one are tried. */
    public static final int MOST_CHOICES = 10_000;

    public static Lightest in(DesignSpace space) {
        Trials trials = new Trials(space);
        boolean exhaustive =
                choices(trials.domains()) <= MOST_CHOICES || trials.domains().size() == 1;
        Optional<List<Double>> found = exhaustive ? ofAll(trials) : new Descent(trials).search();
        return new Lightest(found.or(trials::nearest), found.isPresent(), exhaustive);
    }

    /** How many ways there are to set the variables that are not continuous. */
    public static double choices(List<Domain> domains) {
        return domains.stream()
                .filter(domain -> !domain.isContinuous())
                .mapToDouble(domain -> domain.values().size())
                .reduce(1, (first, second) -> first * second);
    }

    /** Nothing is assumed of how the limits depend on the choice, since a stiffer member may attract more load. */
    private static Optional<List<Double>> ofAll(Trials trials) {
        List<List<Double>> all = combinations(trials.domains());
        int continuous = continuousVariable(trials.domains());
        if (continuous < 0) {
            return all.stream().sorted(trials.byWeight()).filter(trials::passes).findFirst();
        }
        Optional<List<Double>> best = Optional.empty();
        for (List<Double> others : all.stream().sorted(trials.byWeight()).toList()) {
            double toBeat = best.map(trials::weight).orElse(Double.POSITIVE_INFINITY);
            Optional<List<Double>> found =
                    new RangeSearch(trials, others, continuous, all.size() > 1).lighterThan(toBeat);
            best = found.isPresent() ? found : best;
        }
        return best;
    }

    /** −1 if there is none. */
    static int continuousVariable(List<Domain> domains) {
        return IntStream.range(0, domains.size())
                .filter(variable -> domains.get(variable).isContinuous())
                .findFirst()
                .orElse(-1);
    }

    /** The last variable changes fastest, and a continuous one stays at the start of its range. */
    private static List<List<Double>> combinations(List<Domain> domains) {
        List<List<Double>> designs =
                List.of(domains.stream().map(domain -> domain.values().get(0)).toList());
        for (int variable = 0; variable < domains.size(); variable++) {
            if (!domains.get(variable).isContinuous()) {
                List<List<Double>> longer = new ArrayList<>();
                for (List<Double> design : designs) {
                    for (double value : domains.get(variable).values()) {
                        longer.add(Trials.changed(design, variable, value));
                    }
                }
                designs = longer;
            }
        }
        return designs;
    }
}
