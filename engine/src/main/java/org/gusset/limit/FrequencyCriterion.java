package org.gusset.limit;

import java.util.List;
import java.util.function.Consumer;
import org.gusset.analysis.AnalysisOptions;
import org.gusset.internal.check.Require;
import org.gusset.result.Solution;

/** The lowest natural frequency, against the least that will do. */
record FrequencyCriterion(double least) implements Criterion {

    @Override
    public AnalysisOptions needs(AnalysisOptions options) {
        return options.withVibration(Math.max(1, options.vibrationModes()));
    }

    @Override
    public Demand worst(Solution solution, List<String> loadings, Consumer<String> warnings) {
        Require.that(solution.scope().vibrationModes() > 0, "", "the analysis did not look for modes of vibration");
        Require.that(!solution.vibration().isEmpty(), "", "no mass can move, so there is no frequency to limit");
        double lowest = solution.vibration().get(0).value();
        return new Demand(least / lowest, "", "", lowest, 0, "");
    }
}
