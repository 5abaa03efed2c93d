package org.gusset.io.internal.drawing.symbol;

import org.gusset.model.Intensity;

/** The size and shape of a distributed load. */
public final class Intensities {

    /** A difference this small, relative to the peak, is rounding. */
    private static final double ROUNDING = 1e-9;

    private Intensities() {}

    public static boolean isUniform(Intensity load) {
        return isLinear(load) && isSlight(load.end() - load.start(), load);
    }

    public static boolean isLinear(Intensity load) {
        return isSlight(load.middle() - (load.start() + load.end()) / 2, load);
    }

    static boolean isSlight(double value, Intensity load) {
        return Math.abs(value) <= ROUNDING * peak(load);
    }

    /** The largest of the three values that define it. */
    static double peak(Intensity load) {
        return Math.max(Math.abs(load.middle()), Math.max(Math.abs(load.start()), Math.abs(load.end())));
    }
}
