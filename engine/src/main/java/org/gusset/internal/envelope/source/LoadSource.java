package org.gusset.internal.envelope.source;

import java.util.List;
import org.gusset.model.Load;
import org.gusset.result.Quantity;

/** Loads that vary independently of all others: a case's fixed loads, its patterned loads, or one moving load. */
public interface LoadSource {
    Contribution contributionTo(Gauge gauge);

    /** Whether a reading is so much work that it is worth keeping. */
    default boolean isCostly() {
        return false;
    }

    /** The size below which a result of these loads is rounding. */
    double rounding(Quantity quantity);

    /** Whether a pin-ended member has constant N and no bending, however they are arranged. */
    boolean leavesPlain(int member);

    /** A heavy arrangement of the loads that vary, on which the limits of the theory can be checked. */
    List<Load> heavyArrangement();
}
