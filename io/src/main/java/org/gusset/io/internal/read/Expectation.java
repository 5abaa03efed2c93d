package org.gusset.io.internal.read;

import org.gusset.io.internal.source.Location;
import org.gusset.io.internal.tree.Value.Scalar;
import org.gusset.section.Fibre;
import org.jspecify.annotations.Nullable;

/**
 * One entry of {@code expect}. Its formulas stay as written, since their dimensions depend on what {@code get} finds.
 *
 * @param y a formula, {@code top} or {@code bottom}
 * @param expected null where there is one bound or two in its place
 * @param printed empty if absent, as is the note
 */
public record Expectation(
        Location location,
        Scalar get,
        @Nullable Scalar at,
        @Nullable Side side,
        @Nullable Scalar y,
        Fibre.Approach fibre,
        @Nullable Scalar material,
        @Nullable Scalar loadCase,
        @Nullable Scalar expected,
        @Nullable Scalar atLeast,
        @Nullable Scalar atMost,
        @Nullable Scalar tolerance,
        String printed,
        String note) {

    public enum Side {
        LEFT,
        RIGHT
    }
}
