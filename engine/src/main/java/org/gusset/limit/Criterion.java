package org.gusset.limit;

import java.util.List;
import java.util.function.Consumer;
import org.gusset.analysis.AnalysisOptions;
import org.gusset.result.Solution;

/** One kind of limit, fitted to one model. What makes it impossible to work out is thrown as a ModelException. */
interface Criterion {

    /** The options with whatever analysis the limit needs. */
    default AnalysisOptions needs(AnalysisOptions options) {
        return options;
    }

    /** The place and the loading that come nearest to the limit, or go furthest beyond it. */
    Demand worst(Solution solution, List<String> loadings, Consumer<String> warnings);
}
