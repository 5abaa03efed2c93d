package org.gusset.internal.nonlinear;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.gusset.internal.assembly.RightHandSide;
import org.gusset.internal.contact.ActiveSet;
import org.gusset.internal.numeric.BitSets;
import org.gusset.internal.numeric.Vectors;

/**
 * Takes up the slack of a structure that it leaves free to sway, as a cross-braced bay is under gravity. A small push
 * moves it until some of the slack parts catch it, and it then stands on those.
 */
public final class TakeUp {
    /** A part that closes by less than this share of the greatest closing or opening is not moved by the free sway. */
    private static final double BYSTANDER = 1e-3;

    /** The push is mostly sideways. This much at random keeps it from missing a sway by symmetry. */
    private static final double SCATTER = 0.05;

    private TakeUp() {}

    /** The contact itself if it is firm; otherwise the more flexible of those that a push to either side ends in. */
    public static ActiveSet of(ActiveSet contact) {
        if (!contact.isLoose()) {
            return contact;
        }
        ActiveSet right = caught(contact, 1);
        ActiveSet left = caught(contact, -1);
        return work(left) > (1 + BYSTANDER) * work(right) ? left : right;
    }

    /** Each round engages at least one part, and with all engaged the structure is stable. */
    private static ActiveSet caught(ActiveSet loose, int side) {
        ActiveSet set = loose;
        while (set.isLoose()) {
            double[] closing = set.tightening(moved(set));
            double[] ofSlack =
                    set.slack().stream().mapToDouble(part -> closing[part]).toArray();
            double least = BYSTANDER * Vectors.largest(ofSlack);
            // Where nothing stops it on this side, it can only be held on the other.
            int sense = Arrays.stream(ofSlack).anyMatch(amount -> side * amount >= least) ? side : -side;
            BitSet still = BitSets.of(set.slack().stream().filter(part -> sense * closing[part] < least));
            set = set.withSlack(still);
        }
        return set;
    }

    private static double work(ActiveSet set) {
        return Vectors.dot(push(set).loads(), moved(set));
    }

    private static double[] moved(ActiveSet set) {
        return set.system().solve(push(set)).displacements();
    }

    private static RightHandSide push(ActiveSet set) {
        RightHandSide push = RightHandSide.none(set.system().structure());
        SplittableRandom random = new SplittableRandom(1);
        for (int node = 0; node < set.mesh().nodeCount(); node++) {
            push.loads()[3 * node] = 1 + SCATTER * random.nextDouble();
            push.loads()[3 * node + 1] = -SCATTER * random.nextDouble();
        }
        return push;
    }
}
