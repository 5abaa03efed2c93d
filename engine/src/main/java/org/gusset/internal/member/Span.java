package org.gusset.internal.member;

import org.gusset.internal.polynomial.Piecewise;
import org.gusset.internal.polynomial.Polynomial;

/**
 * A member's loads, carried as by a simple span. N has zero mean and M is zero at both nodes, so that the member's mean
 * axial force and two end moments complete the picture.
 *
 * @param freeStretch from temperature and lack of fit
 * @param freeCurvature from a temperature gradient
 */
public record Span(
        Piecewise axial, Piecewise shear, Piecewise moment, double freeStretch, double freeCurvature, Shares shares) {

    /** The forces that the simple span puts on its nodes, in member axes. */
    public record Shares(double startAlong, double startAcross, double endAlong, double endAcross) {}

    /** Rotations of the two ends against the chord, positive when sagging. */
    public record EndRotations(double start, double end) {}

    public static Span unloaded(double length) {
        Piecewise zero = new Piecewise(new double[] {0, length}, new Polynomial[] {Polynomial.ZERO});
        return new Span(zero, zero, zero, 0, 0, new Shares(0, 0, 0, 0));
    }

    public double length() {
        return moment.length();
    }

    public Piecewise curvature(Compliance member) {
        return moment.times(member.bending()).plusLine(freeCurvature, 0);
    }

    /** By virtual work with a unit moment at each end: ∫κ(1 − ξ) − ∫γ/L and ∫κξ + ∫γ/L. */
    public EndRotations endRotations(Compliance member) {
        Piecewise turn = curvature(member).integral();
        double start = (turn.area() - member.shear() * shear.area()) / length();
        return new EndRotations(start, turn.last() - start);
    }

    /** The same, with a mean axial force and end moments added. */
    public Span plusEndForces(double meanAxial, double startMoment, double endMoment) {
        double endShear = (endMoment - startMoment) / length();
        return new Span(
                axial.plusLine(meanAxial, 0),
                shear.plusLine(endShear, 0),
                moment.plusLine(startMoment, endShear),
                freeStretch,
                freeCurvature,
                shares);
    }

    /** The same with more shear, less its mean, so that the end moments stay. Its breaks must include this span's. */
    public Span plusShear(Piecewise more) {
        Span finer = on(more.breaks());
        Piecewise net = lessMean(more);
        return new Span(
                finer.axial,
                finer.shear.plus(net),
                finer.moment.plus(net.integral()),
                freeStretch,
                freeCurvature,
                shares);
    }

    /** The same with more axial force, on the same terms as {@link #plusShear}. */
    public Span plusAxial(Piecewise more) {
        Span finer = on(more.breaks());
        return new Span(
                finer.axial.plus(lessMean(more)), finer.shear, finer.moment, freeStretch, freeCurvature, shares);
    }

    private Span on(double[] breaks) {
        return new Span(axial.on(breaks), shear.on(breaks), moment.on(breaks), freeStretch, freeCurvature, shares);
    }

    private static Piecewise lessMean(Piecewise function) {
        return function.plusLine(-function.area() / function.length(), 0);
    }
}
