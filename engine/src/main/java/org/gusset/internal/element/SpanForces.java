package org.gusset.internal.element;

import org.gusset.internal.polynomial.Piecewise;

/**
 * N, V and M along an element. From its loads alone they are those of a simple span: N has zero mean and M is zero at
 * both nodes, so that the basic forces complete the picture.
 *
 * @param ground the pressure of a bed, which is among the loads that these forces carry
 */
public record SpanForces(
        Piecewise axial, Piecewise shear, Piecewise moment, Piecewise ground, FreeStrain free, EndLoads endLoads) {

    /** The forces that the simple span puts on its nodes, in its own axes: its reactions, reversed. */
    public record EndLoads(double startAlong, double startAcross, double endAlong, double endAcross) {}

    public static SpanForces unloaded(double length) {
        Piecewise zero = Piecewise.constant(0, length);
        return new SpanForces(zero, zero, zero, zero, FreeStrain.NONE, new EndLoads(0, 0, 0, 0));
    }

    public double length() {
        return moment.length();
    }

    /** The same, with a mean axial force and end moments added. */
    public SpanForces plusEndForces(double meanAxial, double startMoment, double endMoment) {
        double endShear = (endMoment - startMoment) / length();
        return new SpanForces(
                axial.plusLine(meanAxial, 0),
                shear.plusLine(endShear, 0),
                moment.plusLine(startMoment, endShear),
                ground,
                free,
                endLoads);
    }

    /** The same with more shear, less its mean, so that the end moments stay. */
    public SpanForces plusShear(Piecewise more) {
        Piecewise net = more.plusLine(-more.area() / length(), 0);
        return new SpanForces(axial, shear.plus(net), moment.plus(net.integral()), ground, free, endLoads);
    }

    public SpanForces with(FreeStrain strain) {
        return new SpanForces(axial, shear, moment, ground, strain, endLoads);
    }

    /** The same with more axial force. */
    public SpanForces plusAxial(Piecewise more) {
        return new SpanForces(axial.plus(more), shear, moment, ground, free, endLoads);
    }

    /** The same, also carrying a pressure from the ground as a simple span does. */
    SpanForces plusGround(Piecewise pressure) {
        Piecewise lifted = pressure.integral();
        double atStart = lifted.area() / length();
        SpanForces carried = plusShear(lifted);
        return new SpanForces(
                axial,
                carried.shear,
                carried.moment,
                ground.plus(pressure),
                free,
                new EndLoads(
                        endLoads.startAlong,
                        endLoads.startAcross + atStart,
                        endLoads.endAlong,
                        endLoads.endAcross + lifted.last() - atStart));
    }
}
