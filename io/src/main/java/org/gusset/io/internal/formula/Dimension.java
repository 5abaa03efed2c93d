package org.gusset.io.internal.formula;

import java.util.List;
import java.util.Map;

/**
 * What a key measures, as powers of force, length, time and temperature. A mass is a force over an acceleration.
 *
 * @param angle how an angle is given and returned, where the key is one
 */
public record Dimension(double force, double length, double time, double temperature, Angle angle) {

    public enum Angle {
        NONE,
        /** A direction. */
        DEGREES,
        /** A rotation. */
        RADIANS
    }

    public static final Dimension NONE = of(0, 0);
    public static final Dimension DIRECTION = new Dimension(0, 0, 0, 0, Angle.DEGREES);
    public static final Dimension ROTATION = new Dimension(0, 0, 0, 0, Angle.RADIANS);
    public static final Dimension LENGTH = of(0, 1);
    public static final Dimension AREA = of(0, 2);
    /** Also a section modulus. */
    public static final Dimension VOLUME = of(0, 3);

    public static final Dimension SECOND_MOMENT = of(0, 4);
    public static final Dimension CURVATURE = of(0, -1);
    public static final Dimension FORCE = of(1, 0);
    /** Also an energy, and a stiffness against rotation. */
    public static final Dimension MOMENT = of(1, 1);
    /** Also a spring's stiffness. */
    public static final Dimension FORCE_PER_LENGTH = of(1, -1);
    /** Also a modulus, a pressure and an energy density. */
    public static final Dimension STRESS = of(1, -2);

    public static final Dimension UNIT_WEIGHT = of(1, -3);
    public static final Dimension TIME = new Dimension(0, 0, 1, 0, Angle.NONE);
    public static final Dimension FREQUENCY = TIME.power(-1);
    public static final Dimension POWER = MOMENT.over(TIME);
    public static final Dimension MASS = FORCE_PER_LENGTH.times(TIME.power(2));
    public static final Dimension DENSITY = MASS.over(VOLUME);
    public static final Dimension TEMPERATURE = new Dimension(0, 0, 0, 1, Angle.NONE);
    public static final Dimension EXPANSION = TEMPERATURE.power(-1);

    /** Powers such as 1/3 are not exact in binary, so a cube root cubed must be allowed its rounding. */
    private static final double POWER_ROUNDING = 1e-9;

    public static Dimension of(int force, int length) {
        return new Dimension(force, length, 0, 0, Angle.NONE);
    }

    public Dimension times(Dimension other) {
        return new Dimension(
                whole(force + other.force),
                whole(length + other.length),
                whole(time + other.time),
                whole(temperature + other.temperature),
                Angle.NONE);
    }

    public Dimension over(Dimension other) {
        return times(other.power(-1));
    }

    public Dimension power(double exponent) {
        return new Dimension(
                whole(force * exponent),
                whole(length * exponent),
                whole(time * exponent),
                whole(temperature * exponent),
                Angle.NONE);
    }

    /** Whether the powers agree. Angles have none. */
    public boolean matches(Dimension other) {
        return whole(force - other.force) == 0
                && whole(length - other.length) == 0
                && whole(time - other.time) == 0
                && whole(temperature - other.temperature) == 0;
    }

    /** Whether this is a mass where the other is its weight, per length, area or volume too. */
    boolean isMassFor(Dimension weight) {
        return time == 2 && times(FORCE.over(MASS)).matches(weight);
    }

    public boolean isNone() {
        return matches(NONE);
    }

    /** For messages: "a stress", or "force·length²" where there is no usual name. */
    public String describe() {
        if (angle != Angle.NONE) {
            return "an angle";
        }
        List<Map.Entry<Dimension, String>> names = List.of(
                Map.entry(NONE, "a pure number"),
                Map.entry(LENGTH, "a length"),
                Map.entry(AREA, "an area"),
                Map.entry(SECOND_MOMENT, "a second moment of area (length^4)"),
                Map.entry(FORCE, "a force"),
                Map.entry(MOMENT, "a moment (force*length)"),
                Map.entry(FORCE_PER_LENGTH, "a force per length"),
                Map.entry(STRESS, "a stress (force/length^2)"),
                Map.entry(UNIT_WEIGHT, "a unit weight (force/length^3)"),
                Map.entry(TIME, "a time"),
                Map.entry(POWER, "a power"),
                Map.entry(MASS, "a mass"),
                Map.entry(DENSITY, "a density (mass/length^3)"),
                Map.entry(TEMPERATURE, "a temperature"));
        return names.stream()
                .filter(name -> matches(name.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseGet(() -> "in units of " + spell("force", "length", "time", "degree"));
    }

    /** The powers written out with these base units: kN·s²/m. */
    String spell(String... bases) {
        double[] powers = {force, length, time, temperature};
        StringBuilder above = new StringBuilder();
        StringBuilder below = new StringBuilder();
        for (int i = 0; i < powers.length; i++) {
            if (powers[i] > 0) {
                above.append(above.isEmpty() ? "" : "·").append(bases[i]).append(superscript(powers[i]));
            } else if (powers[i] < 0) {
                below.append('/').append(bases[i]).append(superscript(-powers[i]));
            }
        }
        return (above.isEmpty() && !below.isEmpty() ? above.append('1') : above)
                .append(below)
                .toString();
    }

    private static String superscript(double power) {
        if (power != Math.rint(power) || power > 9) {
            return "^" + (float) power;
        }
        return power == 1 ? "" : String.valueOf("²³⁴⁵⁶⁷⁸⁹".charAt((int) power - 2));
    }

    /** The nearest whole number if within rounding of it, and never −0, which a record would tell from 0. */
    static double whole(double power) {
        double nearest = Math.rint(power);
        return (Math.abs(power - nearest) < POWER_ROUNDING ? nearest : power) + 0.0;
    }
}
