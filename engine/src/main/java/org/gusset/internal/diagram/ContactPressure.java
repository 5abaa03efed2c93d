package org.gusset.internal.diagram;

import java.util.List;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.result.Diagram;
import org.gusset.result.Extremes;

/**
 * The pressure of the ground on a member. It is continuous, and zero at any edges of contact; but those are found by iteration, which
 * leaves a tiny step of either sign there. Values no larger than that are read as the zero that they are.
 */
public final class ContactPressure implements Diagram {

    private final ExactDiagram pressure;

    /** The noise is the absolute error that the pressure inherits from the solution. */
    public ContactPressure(Piecewise pressure, double noise) {
        double step = 0;
        for (int piece = 1; piece < pressure.pieceCount(); piece++) {
            step = Math.max(step, Math.abs(pressure.startOf(piece) - pressure.endOf(piece - 1)));
        }
        this.pressure = new ExactDiagram(pressure, noise + 2 * step);
    }

    private double cleaned(double value) {
        return Math.abs(value) <= pressure.noise() ? 0 : value;
    }

    @Override
    public double at(double x) {
        return cleaned(pressure.at(x));
    }

    @Override
    public double leftOf(double x) {
        return cleaned(pressure.leftOf(x));
    }

    @Override
    public boolean jumpsAt(double x) {
        return pressure.jumpsAt(x);
    }

    @Override
    public boolean isConstant() {
        return pressure.isConstant();
    }

    @Override
    public Extremes extremes() {
        Extremes range = pressure.extremes();
        return new Extremes(cleaned(range.min()), range.minAt(), cleaned(range.max()), range.maxAt());
    }

    @Override
    public List<Double> signChanges() {
        return pressure.signChanges();
    }

    @Override
    public List<Double> breaks() {
        return pressure.breaks();
    }
}
