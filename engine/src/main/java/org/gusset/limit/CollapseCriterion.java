package org.gusset.limit;

import java.util.List;
import java.util.function.Consumer;
import org.gusset.analysis.AnalysisOptions;
import org.gusset.internal.check.Require;
import org.gusset.model.Model;
import org.gusset.result.CaseResult;
import org.gusset.result.Solution;

/** The plastic collapse factor of each loading, against the least that will do. */
final class CollapseCriterion implements Criterion {
    private final double least;

    CollapseCriterion(Model model, Limit limit) {
        least = limit.value();
        Coverage.requireFixed(model, limit);
    }

    @Override
    public AnalysisOptions needs(AnalysisOptions options) {
        return options.withCollapse(true);
    }

    @Override
    public Demand worst(Solution solution, List<String> loadings, Consumer<String> warnings) {
        Require.that(solution.scope().collapse(), "", "the analysis did not look for collapse");
        return loadings.stream()
                .map(loading -> demand(solution.loadCase(loading)))
                .reduce(Demand::worse)
                .orElseThrow();
    }

    private Demand demand(CaseResult result) {
        double factor = result.collapse().orElseThrow().factor().orElse(Double.POSITIVE_INFINITY);
        return new Demand(least / factor, "", result.name(), factor, 0, "");
    }
}
