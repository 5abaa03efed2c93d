package org.gusset.io.internal.expect;

import java.util.List;
import java.util.function.BiConsumer;
import org.gusset.ModelException;
import org.gusset.io.internal.read.Expectation;
import org.gusset.io.internal.report.Figures;
import org.gusset.io.internal.results.RangeTree;
import org.gusset.io.internal.results.Result;
import org.gusset.io.internal.tree.Value.Scalar;
import org.gusset.result.LoadingEnvelope.MinMax;
import org.jspecify.annotations.Nullable;

/**
 * A member's envelope at the place that an expectation names, which stands in for its range over the whole member.
 *
 * @param left the range just to the left, which must agree unless a side is named
 */
record EnvelopePlace(Result.Group there, MinMax range, MinMax left, double noise) implements Result.Group {
    /** Two sides closer than this, relative to the largest along the member, are one value. */
    private static final double SAME = 1e-9;

    /** Any other result is returned as it is. */
    static Result of(Result whole, Expectation expectation, Evaluator evaluator) {
        RangeTree.Along along = RangeTree.curvesOf(whole);
        Scalar at = expectation.at();
        if (along == null || at == null) {
            return whole;
        }
        double x = evaluator.distance(at, along.model().length(along.member()));
        try {
            MinMax range = expectation.side() == Expectation.Side.LEFT
                    ? along.curves().leftOf(x)
                    : along.curves().at(x);
            MinMax left = expectation.side() == null ? along.curves().leftOf(x) : range;
            double largest = Math.abs(along.curves().extremes().largest().value());
            return new EnvelopePlace(along.at(range), range, left, SAME * largest);
        } catch (ModelException offTheMember) {
            throw Unchecked.invalid(String.valueOf(offTheMember.getMessage()));
        }
    }

    @Override
    public @Nullable Result get(String key) {
        Result found = there.get(key);
        double before = (key.startsWith("min") ? left.min() : left.max()).value();
        double after = (key.startsWith("min") ? range.min() : range.max()).value();
        if (found != null && Math.abs(after - before) > noise) {
            throw Unchecked.invalid("the envelope jumps there, from " + Figures.number(before) + " to "
                    + Figures.number(after) + "; add 'side: left' or 'side: right'");
        }
        return found;
    }

    @Override
    public void forEach(BiConsumer<String, Result> visitor) {
        there.forEach(visitor);
    }

    @Override
    public List<String> keys() {
        return there.keys();
    }
}
