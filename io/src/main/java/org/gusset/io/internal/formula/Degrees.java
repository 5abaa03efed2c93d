package org.gusset.io.internal.formula;

/** Sines and cosines of angles in degrees, exact where the answer is 0, 1/2 or 1: a force at 90° has no x part. */
public final class Degrees {

    private Degrees() {}

    public static double sin(double degrees) {
        double reduced = Math.IEEEremainder(degrees, 360);
        if (Math.abs(reduced) > 90) {
            reduced = Math.copySign(180, reduced) - reduced;
        }
        return Math.abs(reduced) == 30 ? reduced / 60 : StrictMath.sin(Math.toRadians(reduced));
    }

    public static double cos(double degrees) {
        return sin(90 - Math.abs(degrees % 360));
    }
}
