package org.gusset.io.internal.drawing.diagram;

import java.util.Arrays;
import org.gusset.io.internal.drawing.plan.Numbers;

/** How many times larger than life displacements are drawn. */
final class Magnification {
    private static final double[] ROUND = {8, 6, 5, 4, 3, 2.5, 2, 1.5, 1};

    private Magnification() {}

    /** The greatest round number that is no greater. */
    static double round(double most) {
        double decade = Math.pow(10, Math.floor(Math.log10(most)));
        return decade
                * Arrays.stream(ROUND)
                        .filter(round -> round * decade <= most)
                        .findFirst()
                        .orElse(1);
    }

    static String phrase(double times) {
        return "drawn at " + Numbers.plain(times) + " × true size";
    }
}
