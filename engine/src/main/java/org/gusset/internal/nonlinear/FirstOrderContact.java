package org.gusset.internal.nonlinear;

import java.util.BitSet;
import java.util.List;
import org.gusset.AnalysisException;
import org.gusset.internal.contact.ActiveSet;
import org.gusset.internal.contact.Trial;
import org.gusset.internal.load.FactoredLoad;
import org.gusset.internal.load.ImposedDeformation;
import org.gusset.internal.load.LoadSet;
import org.gusset.internal.solve.Equilibrium;
import org.gusset.internal.solve.LinearStatics;

/** Finds the first-order state of contact. The energy is convex, so the forces are unique, if the structure stands. */
record FirstOrderContact(LoadSet loads) {

    /** A mechanism is confirmed with this factor on the trace stiffness, in case a very soft structure carries the loads. */
    private static final double FAINTER = 1e-3;

    /**
     * An unloaded mechanism moves by the loads' rounding over the trace stiffness, so the last solves try these factors on that stiffness. */
    private static final List<Double> FIRMER = List.of(1e4, 1e7, 1e10);

    /** The drift of a mechanism, relative to the largest displacement, that needs no firmer trace. */
    private static final double PLACED = 1e-9;

    /** Where rigid parts are overconstrained, a force below this part of the largest is taken to have another cause. */
    private static final double OF_CLASH = 1e-6;

    Trial settle(ActiveSet start) {
        Trial trial = pivot(start);
        if (trial.runsAway()) {
            Trial confirmed = pivot(trial.set().withTraceScale(FAINTER));
            if (confirmed.runsAway()) {
                throw Runaway.refusal(trial);
            }
            return confirmed;
        }
        return trial.set().isLoose() ? polished(trial) : trial;
    }

    /** The same state with the mechanism placed more exactly, by a trace that is as firm as it need be and can still be cancelled. */
    private Trial polished(Trial trial) {
        Trial best = trial;
        for (double scale : FIRMER) {
            Trial firmer = trial.set().withTraceScale(scale).solve(loads);
            if (firmer.runsAway()) {
                break;
            }
            best = new Trial(trial.set(), firmer.state(), false);
            if (firmer.set().trace().drift(firmer.state().response()) <= PLACED) {
                break;
            }
        }
        return best;
    }

    private Trial pivot(ActiveSet start) {
        Pivoting pivoting = new Pivoting();
        ActiveSet set = start;
        while (true) {
            Trial trial;
            try {
                trial = LiftOff.settle(set, contact -> contact.solve(loads));
            } catch (AnalysisException unbounded) {
                set = pivoting.next(set, clashing(set, unbounded));
                continue;
            }
            BitSet wrong = trial.wrongParts(pivoting.margin());
            if (wrong.isEmpty() && !trial.runsAway()) {
                wrong = trial.holdingBack(pivoting.margin());
            }
            if (wrong.isEmpty()) {
                return trial;
            }
            set = pivoting.next(trial.set(), wrong);
        }
    }

    /**
     * A rigid member cannot touch three supports whose gaps differ. The parts that such a clash would strain the wrong way
     * are found by letting the rigid ones yield, under the imposed deformations alone.
     */
    private BitSet clashing(ActiveSet set, AnalysisException refusal) {
        if (set.system().stiffness().locked().isEmpty()) {
            throw refusal;
        }
        List<FactoredLoad> imposed = loads.loads().stream()
                .filter(term -> ImposedDeformation.by(term.load()).isPresent())
                .toList();
        Equilibrium yielding = new LinearStatics(set.yielding().system()).solve(new LoadSet(loads.name(), imposed));
        double least = OF_CLASH * yielding.response().forceScale();
        BitSet wrong =
                set.parts().where(part -> !set.slack().get(part) && set.parts().force(part, yielding) < -least);
        if (wrong.isEmpty()) {
            throw refusal;
        }
        return wrong;
    }
}
