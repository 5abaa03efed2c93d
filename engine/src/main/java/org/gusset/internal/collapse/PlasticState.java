package org.gusset.internal.collapse;

import java.util.Arrays;
import org.gusset.internal.element.Basic;

/** A load factor, and basic forces that carry it: three for each element. */
record PlasticState(double factor, double[] forces) {

    static final int KINDS = Basic.END + 1;

    double force(int element, int kind) {
        return forces[KINDS * element + kind];
    }

    PlasticState times(double scale) {
        return new PlasticState(
                scale * factor,
                Arrays.stream(forces).map(force -> scale * force).toArray());
    }
}
