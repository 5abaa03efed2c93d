package org.gusset.internal.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gusset.internal.search.DesignSpace.Domain;

/**
 * A local search, for more choices than can all be tried. It finds a design that passes, lightens one variable at a
 * time, and then tries making each heavier so that others may become lighter. No single change to the design
 * that it ends with is lighter and passes.
 */
final class Descent {

    /** A continuous variable is moved again only to save more than this part of the weight. */
    private static final double WORTH_SAVING = 1e-9;

    private final Trials trials;
    private final List<List<Double>> values;
    private final int continuous;

    Descent(Trials trials) {
        this.trials = trials;
        values = trials.domains().stream().map(Descent::valuesOf).toList();
        continuous = Lightest.continuousVariable(trials.domains());
    }

    private static List<Double> valuesOf(Domain domain) {
        return domain.isContinuous()
                ? Arrays.stream(RangeSearch.grid(domain, true)).boxed().toList()
                : domain.values();
    }

    Optional<List<Double>> search() {
        List<Double> middle = each(choices -> choices.get(choices.size() / 2));
        return Stream.of(heaviest(middle), middle, each(choices -> choices.get(0)))
                .map(this::repaired)
                .filter(trials::passes)
                .findFirst()
                .map(start -> traded(lightened(start, -1)));
    }

    private List<Double> each(Function<List<Double>, Double> pick) {
        return values.stream().map(pick).toList();
    }

    private List<Double> heaviest(List<Double> start) {
        List<Double> design = start;
        for (int variable = 0; variable < values.size(); variable++) {
            design = changes(design, variable).max(trials.byWeight()).orElse(design);
        }
        return design;
    }

    /** Lowers the ratio by single changes, until the design passes or none helps. */
    private List<Double> repaired(List<Double> start) {
        List<Double> design = start;
        List<Double> before;
        do {
            before = design;
            for (int variable = 0; variable < values.size() && !trials.passes(design); variable++) {
                design = Stream.concat(Stream.of(design), changes(design, variable))
                        .min(Comparator.comparingDouble(trials::ratio))
                        .orElseThrow();
            }
        } while (!design.equals(before));
        return design;
    }

    /** Goes round the variables, but for one that is held, until none can be lighter. */
    private List<Double> lightened(List<Double> start, int held) {
        List<Double> design = start;
        List<Double> before;
        do {
            before = design;
            for (int variable = 0; variable < values.size(); variable++) {
                design = variable == held
                        ? design
                        : lighter(design, variable, false).orElse(design);
            }
            // Only a design that small steps cannot improve is worth trying every other change on.
            for (int variable = 0; variable < values.size() && held < 0 && design.equals(before); variable++) {
                design = lighter(design, variable, true).orElse(design);
            }
        } while (!design.equals(before));
        return design;
    }

    /**
     * A step of at most a quarter of the way down, so that the first variable does not spend all the slack. A thorough
     * search takes the lightest of all that pass.
     */
    private Optional<List<Double>> lighter(List<Double> design, int variable, boolean thorough) {
        double weight = trials.weight(design);
        if (thorough && variable == continuous) {
            return new RangeSearch(trials, design, variable, true).lighterThan(weight * (1 - WORTH_SAVING));
        }
        List<List<Double>> lighter = changes(design, variable)
                .filter(other -> trials.weight(other) < weight)
                .sorted(trials.byWeight())
                .toList();
        Stream<List<Double>> tried = thorough
                ? lighter.stream()
                : IntStream.iterate((lighter.size() + 3) / 4, step -> step > 0, step -> step / 2)
                        .mapToObj(step -> lighter.get(lighter.size() - step));
        return tried.filter(trials::passes).findFirst();
    }

    private List<Double> traded(List<Double> start) {
        List<Double> design = start;
        List<Double> before;
        do {
            before = design;
            for (int variable = 0; variable < values.size(); variable++) {
                design = traded(design, variable);
            }
        } while (!design.equals(before));
        return design;
    }

    private List<Double> traded(List<Double> design, int variable) {
        double weight = trials.weight(design);
        List<List<Double>> heavier = changes(design, variable)
                .filter(other -> trials.weight(other) > weight)
                .sorted(trials.byWeight())
                .toList();
        // The stride doubles, since one step of this variable may pay for no whole step of another.
        return IntStream.iterate(1, stride -> stride < 2 * heavier.size(), stride -> 2 * stride)
                .mapToObj(stride -> heavier.get(Math.min(stride, heavier.size()) - 1))
                .filter(trials::passes)
                .map(other -> lightened(other, variable))
                .filter(other -> trials.weight(other) < weight * (1 - WORTH_SAVING))
                .findFirst()
                .map(other -> lightened(other, -1))
                .orElse(design);
    }

    /** The design with each value of one variable that can be built. */
    private Stream<List<Double>> changes(List<Double> design, int variable) {
        return values.get(variable).stream()
                .map(value -> Trials.changed(design, variable, value))
                .filter(other -> Double.isFinite(trials.weight(other)));
    }
}
