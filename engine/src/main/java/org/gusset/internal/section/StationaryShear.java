package org.gusset.internal.section;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.gusset.internal.polynomial.Polynomial;

/** Finds where Q/b may peak inside a band. As Q′ = −b·y, its slope has the sign of −(y·b² + Q·b′). */
final class StationaryShear {

    /** A band holds at most a quarter of any circle, so the slope turns only a few times in it. */
    private static final int BRACKETS = 32;

    /** The slope of a circle is infinite at its top and bottom, so the outer brackets start just inside the band. */
    private static final double RELATIVE_INSET = 1e-12;

    private StationaryShear() {}

    /** Descending. */
    static double[] heights(Band band, DoubleUnaryOperator firstMoment) {
        return band.isStraight() ? straight(band, firstMoment) : curved(band, firstMoment);
    }

    /** The roots of a cubic in the depth t below the band's top, along which dQ/dt = b·y. */
    private static double[] straight(Band band, DoubleUnaryOperator firstMoment) {
        double slope = band.widthSlope(band.top());
        Polynomial y = Polynomial.of(band.top(), -1);
        Polynomial b = Polynomial.of(band.width(band.top()), -slope);
        Polynomial q = b.times(y).integral().plus(Polynomial.of(firstMoment.applyAsDouble(band.top())));
        double[] depths = y.times(b).times(b).plus(q.times(slope)).roots(0, band.top() - band.bottom());
        return Arrays.stream(depths).map(y::at).toArray();
    }

    /** Brackets crowd toward the ends, where circles change fastest; each peak is then bisected to the last digit. */
    private static double[] curved(Band band, DoubleUnaryOperator firstMoment) {
        DoubleUnaryOperator fall =
                y -> y * band.width(y) * band.width(y) + firstMoment.applyAsDouble(y) * band.widthSlope(y);
        double height = band.top() - band.bottom();
        double inset = Math.max(RELATIVE_INSET * height, Math.ulp(Math.max(band.top(), -band.bottom())));
        DoubleStream.Builder peaks = DoubleStream.builder();
        double upper = band.top() - inset;
        boolean fallsAbove = fall.applyAsDouble(upper) > 0;
        for (int i = 1; i <= BRACKETS; i++) {
            double lower = band.bottom() + Math.max(inset, height * (1 + Math.cos(Math.PI * i / BRACKETS)) / 2);
            boolean fallsBelow = fall.applyAsDouble(lower) > 0;
            if (fallsAbove && !fallsBelow) {
                peaks.add(bisect(fall, lower, upper));
            }
            upper = lower;
            fallsAbove = fallsBelow;
        }
        return peaks.build().toArray();
    }

    private static double bisect(DoubleUnaryOperator fall, double lower, double upper) {
        double middle = (lower + upper) / 2;
        while (lower < middle && middle < upper) {
            if (fall.applyAsDouble(middle) > 0) {
                upper = middle;
            } else {
                lower = middle;
            }
            middle = (lower + upper) / 2;
        }
        return middle;
    }
}
