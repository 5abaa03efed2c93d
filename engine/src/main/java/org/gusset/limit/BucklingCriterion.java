package org.gusset.limit;

import java.util.List;
import java.util.function.Consumer;
import org.gusset.analysis.AnalysisOptions;
import org.gusset.internal.check.Require;
import org.gusset.model.Model;
import org.gusset.result.Mode;
import org.gusset.result.Solution;

/** The lowest buckling factor of each loading, against the least that will do. */
final class BucklingCriterion implements Criterion {
    private final double least;

    BucklingCriterion(Model model, Limit limit) {
        least = limit.value();
        Coverage.requireFixed(model, limit);
    }

    @Override
    public AnalysisOptions needs(AnalysisOptions options) {
        return options.withBuckling(Math.max(1, options.bucklingModes()));
    }

    @Override
    public Demand worst(Solution solution, List<String> loadings, Consumer<String> warnings) {
        Require.that(solution.scope().bucklingModes() > 0, "", "the analysis did not look for buckling");
        return loadings.stream()
                .map(loading -> demand(loading, solution.loadCase(loading).buckling()))
                .reduce(Demand::worse)
                .orElseThrow();
    }

    private Demand demand(String loading, List<Mode> modes) {
        double factor =
                modes.isEmpty() ? Double.POSITIVE_INFINITY : modes.get(0).value();
        return new Demand(least / factor, "", loading, factor, 0, "");
    }
}
