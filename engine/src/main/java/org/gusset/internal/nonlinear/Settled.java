package org.gusset.internal.nonlinear;

import java.util.Optional;
import org.gusset.internal.contact.ActiveSet;
import org.gusset.internal.contact.Trial;
import org.gusset.internal.solve.Equilibrium;
import org.gusset.internal.solve.FactoredSystem;

/**
 * A loading's equilibrium, with every one-way part in its right state.
 *
 * @param linear the first-order state with the same contact, whose axial forces buckling scales
 * @param choice in words, if the structure could as well have swayed another way
 */
public record Settled(Trial trial, Equilibrium linear, Optional<String> choice) {

    /** The state of a structure in which everything acts both ways. */
    public static Settled linear(FactoredSystem system, Equilibrium state) {
        return new Settled(new Trial(ActiveSet.of(system), state, false), state, Optional.empty());
    }

    public Equilibrium state() {
        return trial.state();
    }
}
