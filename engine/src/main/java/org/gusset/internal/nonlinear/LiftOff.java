package org.gusset.internal.nonlinear;

import java.util.function.Function;
import org.gusset.AnalysisException;
import org.gusset.internal.contact.ActiveSet;
import org.gusset.internal.contact.BedContact;
import org.gusset.internal.contact.Trial;

/**
 * Finds where beds that cannot pull are in contact. Taking as the next contact wherever the last solution presses into
 * the ground is Newton's method, since the pressure is zero at the edges that move.
 */
final class LiftOff {

    /** The movement of the edges, relative to an element, at which they have settled. */
    private static final double SETTLED = 1e-10;

    /** Edges that move no more than this, and no less than before, are moved by rounding. */
    private static final double ONLY_ROUNDING = 1e-6;

    /** The movement of the edges at which the contact on softened ground is a good enough start for stiffer ground. */
    private static final double ROUGH = 0.05;

    /** Ground this much softer spreads a load twice as far. */
    private static final double SOFTENING = 16;

    /** A beam of up to this many elements is short: an edge crosses it in a few steps. */
    private static final int SHORT = 8;

    /**
     * An overturning structure's contact shrinks to an edge, after which it is a mechanism and the iteration starts again. After
     * this many such cycles it is taken to overturn.
     */
    private static final int TIPPINGS = 4;

    private static final int PROMPT_STEPS = 12;
    private static final int MOST_STEPS = 200;

    private final Function<ActiveSet, Trial> analysis;
    private Trial trial;

    private LiftOff(ActiveSet start, Function<ActiveSet, Trial> analysis) {
        this.analysis = analysis;
        trial = analysis.apply(start);
    }

    /**
     * The trial with the beds' contact settled and the other parts as given. An edge moves only about one wavelength in
     * a step, so on a long beam it is found on soft ground first, where the waves are long, and followed as that stiffens.
     */
    static Trial settle(ActiveSet start, Function<ActiveSet, Trial> analysis) {
        LiftOff search = new LiftOff(start, analysis);
        int elements = start.beds().elementCount();
        if (elements == 0 || search.iterate(SETTLED, PROMPT_STEPS)) {
            return search.trial;
        }
        for (int halvings = 32 - Integer.numberOfLeadingZeros(elements / SHORT); halvings > 0; halvings--) {
            search.soften(Math.pow(SOFTENING, -halvings));
            search.iterate(ROUGH, 2 * PROMPT_STEPS);
        }
        search.soften(1);
        return search.require(search.iterate(SETTLED, MOST_STEPS));
    }

    /** The same from a contact that is nearly right, and on the real ground alone, since a softer might buckle. */
    static Trial adjust(ActiveSet start, Function<ActiveSet, Trial> analysis) {
        LiftOff search = new LiftOff(start, analysis);
        return search.require(start.beds().elementCount() == 0 || search.iterate(SETTLED, MOST_STEPS));
    }

    /** Refuses a contact that has not converged, unless the loads drive a mechanism, which is refused in its own words. */
    private Trial require(boolean settled) {
        if (!settled && !trial.runsAway()) {
            throw new AnalysisException("the state does not settle: the places where "
                    + trial.set().mesh().named(trial.set().mesh().beddedElements())
                    + " would lift off the foundation keep moving");
        }
        return trial;
    }

    private void soften(double share) {
        trial = analysis.apply(trial.set().withBeds(trial.set().beds().softened(share)));
    }

    private boolean iterate(double tolerance, int steps) {
        double before = Double.POSITIVE_INFINITY;
        int tippings = 0;
        for (int step = 0; step < steps; step++) {
            BedContact pressed = trial.set().beds().pressedBy(trial.state());
            double moved = pressed.distanceTo(trial.set().beds());
            if (moved <= tolerance || (moved >= before && moved <= ONLY_ROUNDING)) {
                return true;
            }
            before = moved;
            boolean stood = !trial.runsAway();
            trial = analysis.apply(trial.set().withBeds(pressed));
            if (stood && trial.runsAway() && ++tippings == TIPPINGS) {
                return true;
            }
        }
        return false;
    }
}
