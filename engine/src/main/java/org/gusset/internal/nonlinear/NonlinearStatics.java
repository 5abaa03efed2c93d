package org.gusset.internal.nonlinear;

import java.util.Optional;
import org.gusset.internal.contact.ActiveSet;
import org.gusset.internal.contact.OneWayParts;
import org.gusset.internal.contact.Trial;
import org.gusset.internal.load.LoadSet;
import org.gusset.internal.solve.FactoredSystem;
import org.gusset.model.Model;

/** Solves loadings that cannot be superposed, each on its own. Not thread-safe. */
public final class NonlinearStatics {

    private final ActiveSet engaged;
    private final boolean secondOrder;

    /** Starts from the equations with every one-way part engaged. */
    public NonlinearStatics(FactoredSystem system, boolean secondOrder) {
        engaged = ActiveSet.of(system);
        this.secondOrder = secondOrder;
    }

    /** Whether superposition fails: in second order, or where a member, a support or a foundation acts one way. */
    public static boolean isNeeded(Model model, boolean secondOrder) {
        return secondOrder || OneWayParts.anyIn(model);
    }

    /** Throws an {@link org.gusset.AnalysisException} if the structure does not stand under the loads. */
    public Settled solve(LoadSet loads) {
        LoadSet closed = engaged.parts().withGaps(loads);
        // A wrong trial might buckle, so the first-order state is settled first.
        Trial linear = new FirstOrderContact(closed).settle(engaged);
        return secondOrder
                ? new SecondOrderContact(closed, linear).settle()
                : new Settled(linear, linear.state(), Optional.empty());
    }
}
