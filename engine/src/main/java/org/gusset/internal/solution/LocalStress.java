package org.gusset.internal.solution;

import java.util.List;
import java.util.function.Supplier;
import org.gusset.internal.numeric.Lazy;
import org.gusset.result.Diagram;
import org.gusset.result.Extremes;

/**
 * The stress at one fibre of a member whose section varies. A value needs only the section at its place, so it can be
 * asked for at a height that the member does not have everywhere.
 */
final class LocalStress implements Diagram {

    /** The stress at a place, on its left or else its right. */
    interface Value {
        double at(double x, boolean left);
    }

    private final Value value;
    private final Lazy<Diagram> whole;

    LocalStress(Value value, Supplier<Diagram> whole) {
        this.value = value;
        this.whole = new Lazy<>(whole);
    }

    @Override
    public double at(double x) {
        return value.at(x, false);
    }

    @Override
    public double leftOf(double x) {
        return value.at(x, true);
    }

    @Override
    public boolean jumpsAt(double x) {
        // The two sides' sections are a hair apart, which is no jump.
        return Math.abs(at(x) - leftOf(x)) > 1e-7 * Math.max(Math.abs(at(x)), Math.abs(leftOf(x)));
    }

    @Override
    public boolean isConstant() {
        return whole.get().isConstant();
    }

    @Override
    public Extremes extremes() {
        return whole.get().extremes();
    }

    @Override
    public List<Double> signChanges() {
        return whole.get().signChanges();
    }

    @Override
    public List<Double> breaks() {
        return whole.get().breaks();
    }
}
