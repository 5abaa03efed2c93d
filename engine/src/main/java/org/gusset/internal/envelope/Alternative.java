package org.gusset.internal.envelope;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.gusset.internal.envelope.source.Gauge;
import org.gusset.result.CaseResult;
import org.gusset.result.Extreme;
import org.gusset.result.LoadingEnvelope;
import org.gusset.result.Quantity;
import org.jspecify.annotations.Nullable;

/** One of the loadings that an envelope is over. */
interface Alternative {
    /** Finds one result's extremes. */
    interface Search {
        /** The greatest value for a sense of +1, or the least for −1. Null unless that times the sense beats the floor. */
        @Nullable
        Extreme beyond(int sense, double floor);
    }

    /** The gauge reads the same result as the function. */
    Search atNodes(ToDoubleFunction<CaseResult> result, Supplier<Gauge> gauge);

    /** Absent where the quantity is not known. */
    Optional<Search> along(int member, Quantity quantity);

    /** Whether an allowable stress applies to the member, and every stress that one limits is known. */
    boolean canBeChecked(int member);

    /** Absent unless it is above the floor. */
    Optional<LoadingEnvelope.Governing> utilisation(int member, double floor);

    boolean isPlainBar(int member);

    double rounding(Quantity quantity);

    /** The same loading as a sum of its sources, from which any linear result can be read at any place. */
    Superposition superposition();
}
