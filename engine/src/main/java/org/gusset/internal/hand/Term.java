package org.gusset.internal.hand;

import org.jspecify.annotations.Nullable;

/**
 * A load or an unknown, times a factor such as a cosine or a lever arm.
 *
 * @param load 1 where there is an unknown
 */
public record Term(double factor, double load, @Nullable Unknown unknown) {
    public static Term of(double factor, Unknown unknown) {
        return new Term(factor, 1, unknown);
    }

    public static Term ofLoad(double factor, double load) {
        return new Term(factor, load, null);
    }

    public Term times(double scale) {
        return new Term(factor * scale, load, unknown);
    }

    boolean isZero() {
        return factor == 0 || load == 0;
    }
}
