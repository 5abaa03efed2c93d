package org.gusset.analysis;

import java.util.Objects;
import java.util.function.Function;
import org.gusset.AnalysisException;
import org.gusset.internal.solution.Warnings;
import org.jspecify.annotations.Nullable;

/** Work on one loading, with its warnings and any refusal held back, so that they come in order from any thread. */
final class Attempt<T> {
    private final Warnings given = new Warnings();
    private @Nullable T result;
    private @Nullable AnalysisException refusal;

    Attempt(Function<Warnings, T> work) {
        try {
            result = work.apply(given);
        } catch (AnalysisException refused) {
            refusal = refused;
        }
    }

    /** Passes the warnings on, and then returns or throws as the work did. */
    T finish(Warnings warnings) {
        warnings.addAll(given);
        if (refusal != null) {
            throw refusal;
        }
        return Objects.requireNonNull(result);
    }
}
