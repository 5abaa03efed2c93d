package org.gusset.analysis;

import org.gusset.internal.stability.Stability;
import org.gusset.model.Model;
import org.gusset.result.Determinacy;
import org.gusset.result.Solution;

/** Analyses models. */
public final class Analysis {
    private Analysis() {}

    /** Linear statics of every load case and combination, as {@link #solve(Model, AnalysisOptions)} does it. */
    public static Solution solve(Model model) {
        return solve(model, AnalysisOptions.LINEAR);
    }

    /**
     * Solves every load case and combination, and whatever else the options ask for.
     *
     * @throws org.gusset.ModelException if the model lacks a stiffness or a mass that the analysis needs
     * @throws org.gusset.AnalysisException if there is no trustworthy answer
     */
    public static Solution solve(Model model, AnalysisOptions options) {
        return new AnalysisRun(model, options).solve();
    }

    /** The counts and the stability verdict, which need no loads, materials or sections. */
    public static Determinacy determinacy(Model model) {
        return Stability.of(model);
    }
}
