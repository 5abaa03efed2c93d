package org.gusset.internal.buckling;

import java.util.BitSet;
import org.gusset.internal.contact.ActiveSet;
import org.gusset.internal.contact.OpposedPairs;
import org.gusset.internal.eigen.GeometricStiffness;
import org.gusset.internal.eigen.ModeSearch;
import org.gusset.internal.eigen.Pencil;
import org.gusset.internal.numeric.BitSets;
import org.gusset.internal.numeric.Copositivity;
import org.gusset.internal.solve.FactoredSystem;

/**
 * The least buckling factor over every way that <em>idle</em> parts can engage: those that touch but carry nothing, and so
 * resist a mode in one sense only.
 *
 * <p>Give each idle part some play z ≥ 0, and let the structure, with all of them engaged and its axial forces times λ,
 * find its equilibrium. Its energy is then ½·zᵀ·M(λ)·z, where M holds the parts' forces from unit overlaps. It is stable
 * just if that is positive for all z ≥ 0, which is to say that M(λ) is copositive. Where it is not, the parts that have
 * play are the ones to leave out.
 */
public final class IdleParts {

    /** Factors closer than this are the same. */
    private static final double SAME_FACTOR = 2e-7;

    /** With more idle parts than this, M takes too long to form. */
    private static final int MOST_PARTS = 400;

    private static final int MOST_PROBES = 60;

    /** The rounding in M, relative to a part's stiffness. */
    private static final double ROUNDING = 1e-13;

    private final GeometricStiffness forces;
    private final CriticalLoad engaged;
    private final OpposedPairs pairs;

    /** The set with every idle part engaged, but for one of each two that together act as one two-way part. */
    private final ActiveSet base;

    private final BitSet undecided;

    private IdleParts(CriticalLoad engaged, BitSet idle, GeometricStiffness forces) {
        this.engaged = engaged;
        this.forces = forces;
        ActiveSet set = engaged.set();
        int[] parts = idle.stream()
                .filter(part -> Double.isFinite(set.stiffness(part)))
                .toArray();
        pairs = new OpposedPairs(set, parts, energy(set, parts, set.system()));
        base = slackening(set, pairs.redundant());
        undecided = BitSets.without(idle, pairs.evenlyMatched());
    }

    public static CriticalLoad weakest(ActiveSet set, BitSet idle, GeometricStiffness forces) {
        CriticalLoad engaged = CriticalLoad.of(set.withSlack(BitSets.without(set.slack(), idle)), forces);
        if (idle.isEmpty() || engaged.isFree()) {
            return engaged;
        }
        if (idle.cardinality() <= MOST_PARTS) {
            return new IdleParts(engaged, idle, forces).search();
        }
        // Leaving parts out can only lower the factor. It is the true one if the mode does leave them slack.
        CriticalLoad bound = CriticalLoad.of(slackening(engaged.set(), idle), forces);
        return isLower(bound, engaged) ? bound.opening(idle).orElseGet(bound::asBound) : engaged;
    }

    private static boolean isLower(CriticalLoad first, CriticalLoad second) {
        return first.factor() < (1 - SAME_FACTOR / 2) * second.factor();
    }

    private static ActiveSet slackening(ActiveSet set, BitSet parts) {
        return set.withSlack(BitSets.union(set.slack(), parts));
    }

    private CriticalLoad search() {
        CriticalLoad best = base.slack().equals(engaged.set().slack()) ? engaged : CriticalLoad.of(base, forces);
        try {
            best = undecided.isEmpty() ? best : weakestFrom(best);
        } catch (Copositivity.TooHard tooMany) {
            BitSet doubtful = BitSets.without(undecided, pairs.softer());
            CriticalLoad bound = CriticalLoad.of(slackening(base, doubtful), forces);
            best = isLower(bound, best) ? bound.asBound() : best;
        }
        return isLower(best, engaged) ? best : engaged;
    }

    /** Rigid members leave no room for play and no stiffness so near buckling, so the search lets them yield. */
    private CriticalLoad weakestFrom(CriticalLoad start) throws Copositivity.TooHard {
        if (base.system().stiffness().locked().isEmpty()) {
            return descend(start);
        }
        CriticalLoad found = descend(CriticalLoad.of(base.yielding(), forces));
        CriticalLoad exact = CriticalLoad.of(base.withSlack(found.set().slack()), forces);
        return found.isBound()
                ? exact.asBound()
                : exact.opening(BitSets.without(found.set().slack(), base.slack()))
                        .orElse(exact);
    }

    /**
     * Probes just below the lowest real mode found so far, until none is lower. Where the parts that a probe names have no
     * real mode of their own, it bisects, since the nearer the true factor, the surer they are to be the right ones.
     */
    private CriticalLoad descend(CriticalLoad start) throws Copositivity.TooHard {
        int[] parts = undecided.stream().toArray();
        Copositivity test = new Copositivity();
        ActiveSet set = start.set();
        CriticalLoad best = start;
        double stable = 0;
        double unstable = Double.isFinite(best.factor())
                ? best.factor()
                : ModeSearch.MOST_RELIEF
                        * Math.min(
                                forces.leastOfElements(),
                                CriticalLoad.of(slackening(set, undecided), forces)
                                        .factor());
        double probe = (1 - SAME_FACTOR) * unstable;
        for (int count = 0;
                count < MOST_PROBES && stable < (1 - 2 * SAME_FACTOR) * unstable && !isMechanism(best);
                count++) {
            FactoredSystem loaded = new Pencil(
                            set.system(),
                            forces.interiors(probe, 1, set.system().workers()),
                            probe)
                    .equations();
            BitSet playing = BitSets.of(
                    test.negativeOn(energy(set, parts, loaded)).stream().map(i -> parts[i]));
            if (playing.isEmpty()) {
                stable = probe;
            } else {
                CriticalLoad found = CriticalLoad.of(slackening(set, playing), forces);
                best = found.opening(playing).orElseGet(found::asBound);
                unstable = best.isBound() ? probe : Math.min(probe, best.factor());
            }
            probe = best.isBound() || playing.isEmpty() ? (stable + unstable) / 2 : (1 - SAME_FACTOR) * unstable;
        }
        // A repeated mode may come out as a mixture that closes some parts, though its factor is the true one.
        return best.isBound() && best.factor() >= (1 - 5 * SAME_FACTOR) * stable
                ? new CriticalLoad(best.set(), best.factor(), best.sway(), false)
                : best;
    }

    private static boolean isMechanism(CriticalLoad found) {
        return !found.isBound() && found.isFree();
    }

    /** M, for some engaged parts. */
    private static double[][] energy(ActiveSet set, int[] parts, FactoredSystem system) {
        double[][] matrix = new double[parts.length][parts.length];
        for (int i = 0; i < parts.length; i++) {
            double[] column = set.parts().forcesFromOverlap(parts[i], system);
            for (int j = 0; j < parts.length; j++) {
                matrix[i][j] += column[parts[j]] / 2;
                matrix[j][i] += column[parts[j]] / 2;
            }
            matrix[i][i] += ROUNDING * set.nominalStiffness(parts[i]);
        }
        return matrix;
    }
}
