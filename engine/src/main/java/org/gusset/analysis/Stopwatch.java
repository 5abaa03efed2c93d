package org.gusset.analysis;

import java.util.EnumMap;
import java.util.Map;
import org.gusset.internal.solve.FactoredSystem;
import org.gusset.internal.sparse.Factor;
import org.gusset.result.Timings;

/** Times the phases of an analysis. */
final class Stopwatch {

    enum Phase {
        STABILITY,
        FACTORING,
        SOLVING,
        CHECKING
    }

    private final Map<Phase, Double> seconds = new EnumMap<>(Phase.class);
    private long lap = System.nanoTime();

    /** Counts the time since the last call as this phase's. */
    void finished(Phase phase) {
        long start = lap;
        lap = System.nanoTime();
        seconds.merge(phase, (lap - start) / 1e9, Double::sum);
    }

    /** Ends a run that solved nothing. */
    Timings withoutSolve() {
        finished(Phase.STABILITY);
        return new Timings(of(Phase.STABILITY), 0, 0, 0, 0, 0, 0, 0);
    }

    /** Ends a run. Assembly is what the solver's own two phases leave of the factoring. */
    Timings timings(FactoredSystem system) {
        finished(Phase.CHECKING);
        Factor factor = system.factor();
        return new Timings(
                of(Phase.STABILITY),
                Math.max(0, of(Phase.FACTORING) - factor.orderSeconds() - factor.factorSeconds()),
                factor.orderSeconds(),
                factor.factorSeconds(),
                of(Phase.SOLVING),
                of(Phase.CHECKING),
                system.structure().dofs().count(),
                factor.nonzeros());
    }

    private double of(Phase phase) {
        return seconds.getOrDefault(phase, 0.0);
    }
}
