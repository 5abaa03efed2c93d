package org.gusset.internal.nonlinear;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.gusset.internal.buckling.Sway;
import org.gusset.internal.contact.ActiveSet;
import org.gusset.internal.contact.Trial;
import org.gusset.internal.load.LoadSet;
import org.gusset.internal.numeric.BitSets;
import org.gusset.internal.solve.Equilibrium;

/**
 * Finds a stable second-order state of contact, going on from the first-order one. A trial that buckles is not the end:
 * the structure sways, the way that its loads push it, until slack parts take up.
 */
final class SecondOrderContact {

    private final LoadSet loads;
    private final Pivoting pivoting = new Pivoting();
    private final Set<BitSet> buckled = new HashSet<>();
    private final BitSet chosen = new BitSet();

    /** The first-order state of the contact that was tried last. */
    private Trial firstOrder;

    SecondOrderContact(LoadSet loads, Trial firstOrder) {
        this.loads = loads;
        this.firstOrder = firstOrder;
    }

    Settled settle() {
        ActiveSet set = firstOrder.set();
        while (true) {
            Trial trial;
            try {
                trial = LiftOff.adjust(set, contact -> new SecondOrder(contact, linearIn(contact)).solve());
            } catch (SecondOrder.Unstable unstable) {
                set = caught(unstable);
                continue;
            }
            set = trial.set();
            BitSet wrong = trial.wrongParts(pivoting.margin());
            if (!wrong.isEmpty()) {
                set = pivoting.next(set, wrong);
                continue;
            }
            if (trial.runsAway()) {
                throw Runaway.refusal(trial);
            }
            Equilibrium linear = linearIn(set);
            try {
                SecondOrder.requireStableWithoutIdleParts(trial, linear);
                return new Settled(trial, linear, choice(set));
            } catch (SecondOrder.Unstable unstable) {
                set = caught(unstable);
            }
        }
    }

    private Equilibrium linearIn(ActiveSet set) {
        if (!firstOrder.set().equals(set)) {
            firstOrder = set.solve(loads);
        }
        return firstOrder.state();
    }

    /** The state once slack parts have caught the sway. If none would, or they have let go again, the structure fails. */
    private ActiveSet caught(SecondOrder.Unstable unstable) {
        Sway sway = unstable.sway().orElseThrow(unstable::refusal);
        int pushed = sway.sidePushedBy(unstable.linear());
        BitSet catching = sway.catching(pushed == 0 ? sway.weakerSide() : pushed);
        if (catching.isEmpty() || !buckled.add(sway.set().slack())) {
            throw unstable.refusal();
        }
        if (pushed == 0) {
            chosen.or(catching);
        }
        return sway.set().withSlack(BitSets.without(sway.set().slack(), catching));
    }

    private Optional<String> choice(ActiveSet set) {
        BitSet taken = BitSets.without(chosen, set.slack());
        return taken.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "the structure sways until its slack is taken up, and nothing pushes it to either side; the side that engages "
                                + set.parts().named(taken)
                                + " was chosen, and the other is as possible, so add a small sideways load each way to see both");
    }
}
