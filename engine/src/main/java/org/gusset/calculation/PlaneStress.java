package org.gusset.calculation;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.gusset.internal.check.Require;

/** Mohr's circle for a state of plane stress, and optionally the stresses on one plane. Tension is positive. */
public final class PlaneStress implements Calculation {

    /** A share of the greatest stress that is only the rounding of a sine or cosine. */
    private static final double RELATIVE_ROUNDING = 1e-14;

    private final double centre;
    private final double halfDifference;
    private final double txy;
    private final OptionalDouble angle;

    private PlaneStress(double centre, double halfDifference, double txy, OptionalDouble angle) {
        this.centre = centre;
        this.halfDifference = halfDifference + 0.0; // a −0 would turn the principal angle by a right angle
        this.txy = txy + 0.0;
        this.angle = angle;
        Require.inRange(s1(), s2());
    }

    public static PlaneStress of(double sx, double sy, double txy) {
        Require.finite("sx", sx);
        Require.finite("sy", sy);
        return new PlaneStress((sx + sy) / 2, (sx - sy) / 2, Require.finite("txy", txy), OptionalDouble.empty());
    }

    /** Adds the results for the plane whose normal is this far counter-clockwise from x. */
    public PlaneStress onPlane(double angle) {
        return new PlaneStress(
                centre, halfDifference, txy, OptionalDouble.of(Require.finite("angle", angle) % Math.PI));
    }

    public double centre() {
        return centre;
    }

    public double radius() {
        return Math.hypot(halfDifference, txy);
    }

    public double s1() {
        return centre + radius();
    }

    public double s2() {
        return centre - radius();
    }

    /** From x to the direction of s1: more than −π/2, and at most π/2. */
    public double principalAngle() {
        return Math.atan2(txy, halfDifference) / 2;
    }

    /** In the plane of the stresses. */
    public double maxShear() {
        return radius();
    }

    public OptionalDouble normal() {
        return onPlane(twice -> centre + halfDifference * Math.cos(twice) + txy * Math.sin(twice));
    }

    public OptionalDouble shear() {
        return onPlane(twice -> txy * Math.cos(twice) - halfDifference * Math.sin(twice));
    }

    public OptionalDouble resultant() {
        return angle.isEmpty() ? angle : OptionalDouble.of(Math.hypot(normal().orElseThrow(), shear().orElseThrow()));
    }

    /** Between the resultant and the line of the normal, from 0 to π/2; empty where the plane carries no stress. */
    public OptionalDouble obliquity() {
        if (resultant().orElse(0) <= RELATIVE_ROUNDING * (Math.abs(centre) + radius())) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(Math.atan2(Math.abs(shear().orElseThrow()), Math.abs(normal().orElseThrow())));
    }

    private OptionalDouble onPlane(DoubleUnaryOperator ofTwiceTheAngle) {
        return angle.isEmpty() ? angle : OptionalDouble.of(ofTwiceTheAngle.applyAsDouble(2 * angle.getAsDouble()));
    }
}
