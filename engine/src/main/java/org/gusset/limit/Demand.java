package org.gusset.limit;

import org.jspecify.annotations.Nullable;

/**
 * What one place comes to under one loading.
 *
 * @param ratio demand over capacity
 * @param member empty for the whole structure
 * @param loading empty where none applies
 * @param found the utilisation, movement, factor or frequency; infinite for a factor where nothing fails
 * @param length of the span, or the height of the storey; otherwise 0
 * @param detail what a sentence adds: a span's name, or the kind of stress
 */
record Demand(double ratio, String member, String loading, double found, double length, String detail) {

    /** Ratios closer than this, relative to the larger, tie. */
    private static final double TIE = 1e-9;

    /** The worse of the two, and the earlier on a tie. */
    static Demand worse(@Nullable Demand earlier, Demand later) {
        return earlier != null && later.ratio <= earlier.ratio * (1 + TIE) ? earlier : later;
    }
}
