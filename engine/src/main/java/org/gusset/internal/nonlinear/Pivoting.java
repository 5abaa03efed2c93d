package org.gusset.internal.nonlinear;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import org.gusset.AnalysisException;
import org.gusset.internal.contact.ActiveSet;
import org.gusset.internal.numeric.BitSets;

/**
 * Chooses the next trial of a linear complementarity problem. Switching every part that is in the wrong state (block
 * pivoting) is quick but can cycle. Switching only the first cannot (Murty's rule), so that takes over from a repeated
 * trial until fewer parts are wrong than ever before (Júdice and Pires).
 */
final class Pivoting {

    /** A part on the very edge may be wrong by rounding in both its states, so each cycle overlooks more, up to this. */
    private static final double WIDEST_MARGIN = 1e3;

    private final Set<BitSet> tried = new HashSet<>();
    private int fewest = Integer.MAX_VALUE;
    private int trials;
    private boolean singly;
    private double margin = 1;

    /** The multiple of the solution's rounding by which a part may be wrong. */
    double margin() {
        return margin;
    }

    ActiveSet next(ActiveSet set, BitSet wrong) {
        if (++trials > 100 + 20 * Math.min(set.parts().count(), 200)) {
            throw new AnalysisException("the state does not settle: "
                    + set.parts().named(wrong) + " will neither stay slack nor stay engaged");
        }
        if (!tried.add(set.slack())) {
            margin = Math.min(WIDEST_MARGIN, 10 * margin);
            singly = true;
            tried.clear();
        } else if (wrong.cardinality() < fewest) {
            singly = false;
        }
        fewest = Math.min(fewest, wrong.cardinality());
        return set.withSlack(
                BitSets.flipped(set.slack(), singly ? BitSets.of(wrong.stream().limit(1)) : wrong));
    }
}
