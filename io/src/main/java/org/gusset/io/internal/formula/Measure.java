package org.gusset.io.internal.formula;

/**
 * The value of a formula or of part of one, in the model's units and radians.
 *
 * @param angle the power of an angle in it, which tells {@code 2*theta} from a bare number
 * @param pi the power of a pi in it that no unit has accounted for, which shows a conversion to or from radians
 */
record Measure(double value, Dimension dimension, double angle, double pi, Knowledge knowledge) {

    static final Measure PI = new Measure(Math.PI, Dimension.NONE, 0, 1, Knowledge.BARE);

    /** How much is known of the dimension. A formula knows the last of these that any part of it has. */
    enum Knowledge {
        /** Made of numbers alone, so it takes the dimension that its place calls for. */
        BARE,
        KNOWN,
        /** It uses a parameter of bare numbers, which could have any dimension. */
        UNKNOWN;

        Knowledge and(Knowledge other) {
            return compareTo(other) >= 0 ? this : other;
        }
    }

    /** Degrees that come back from radians within this many units in the last place of a short decimal are it. */
    private static final int DEGREE_ULPS = 4;

    Measure {
        if (!Double.isFinite(value)) {
            throw new FormulaException("the value is too large to be a finite number");
        }
    }

    static Measure bare(double value) {
        return new Measure(value, Dimension.NONE, 0, 0, Knowledge.BARE);
    }

    Measure with(double other) {
        return new Measure(other, dimension, angle, pi, knowledge);
    }

    /** This value as a parameter's. */
    Measure named() {
        return knowledge == Knowledge.BARE && angle == 0
                ? new Measure(value, dimension, 0, pi, Knowledge.UNKNOWN)
                : this;
    }

    Measure in(Unit unit, Units units) {
        if (!units.canExpress(unit.dimension())) {
            throw new FormulaException(
                    "a value can carry this unit only if the model has units; add 'units: {force: kN, length: m}'");
        }
        if (!dimension.isNone()) {
            throw new FormulaException("a unit follows a value that already has one; remove one, or multiply with '*'");
        }
        Knowledge ofUnit = unit.dimension().isNone() && unit.angle() != 0 ? Knowledge.BARE : Knowledge.KNOWN;
        return new Measure(
                units.convert(value, unit), unit.dimension(), angle + unit.angle(), 0, knowledge.and(ofUnit));
    }

    Measure times(Measure other) {
        return new Measure(
                value * other.value,
                dimension.times(other.dimension),
                Dimension.whole(angle + other.angle),
                pi + other.pi,
                knowledge.and(other.knowledge));
    }

    Measure over(Measure other) {
        if (other.value == 0) {
            throw new FormulaException("division by zero");
        }
        return new Measure(
                value / other.value,
                dimension.over(other.dimension),
                Dimension.whole(angle - other.angle),
                pi - other.pi,
                knowledge.and(other.knowledge));
    }

    Measure power(Measure exponent) {
        exponent.requirePure("an exponent");
        double power = exponent.value;
        if (value == 0 && power < 0) {
            throw new FormulaException("division by zero");
        }
        if (value < 0 && power != Math.rint(power)) {
            throw new FormulaException("a negative number has no real root or fractional power");
        }
        return new Measure(
                power == 0.5 ? Math.sqrt(value) : StrictMath.pow(value, power),
                dimension.power(power),
                Dimension.whole(angle * power),
                pi * power,
                knowledge.and(exponent.knowledge));
    }

    /**
     * This value made ready to be added to or compared with the other: both then have one dimension.
     *
     * @param purpose what the sum is for, which settles the cases that the two values alone leave open
     */
    Measure alignedWith(Measure other, Dimension purpose) {
        boolean bothKnown = knowledge == Knowledge.KNOWN && other.knowledge == Knowledge.KNOWN;
        if ((bothKnown && !dimension.matches(other.dimension)) || isAngleBeside(other) || other.isAngleBeside(this)) {
            throw new FormulaException("cannot add or compare " + describe() + " and " + other.describe());
        }
        boolean direction = purpose.angle() == Dimension.Angle.DEGREES;
        boolean inDegrees = other.isAngle()
                && angle == 0
                && dimension.isNone()
                && (knowledge != Knowledge.KNOWN || direction)
                && purpose.isNone();
        return new Measure(
                inDegrees ? Math.toRadians(value) : value,
                dimension.isNone() ? other.dimension : dimension,
                angle == 0 ? other.angle : angle,
                pi == 0 ? other.pi : pi,
                knowledge.and(other.knowledge));
    }

    private boolean isAngleBeside(Measure other) {
        return isAngle()
                && knowledge == Knowledge.BARE
                && other.knowledge == Knowledge.KNOWN
                && !other.dimension.isNone();
    }

    boolean hasUnit() {
        return angle != 0 || !dimension.isNone();
    }

    boolean isAngle() {
        return angle == 1 && dimension.isNone();
    }

    /** As a direction. 90° stays exactly 90, so that a roller on a wall holds nothing along it. */
    double degrees() {
        if (angle == 0) {
            return value;
        }
        if (angle != 1) {
            throw new FormulaException("expected an angle, but the angle's unit is divided by or raised to a power");
        }
        double degrees = Math.toDegrees(value);
        double decimal = Math.rint(degrees * 1e6) / 1e6;
        return Math.abs(decimal - degrees) <= DEGREE_ULPS * Math.ulp(degrees) ? decimal : degrees;
    }

    void requirePure(String role) {
        if (knowledge == Knowledge.KNOWN && !dimension.isNone()) {
            throw new FormulaException(role + " must have no dimension, but this is " + describe());
        }
    }

    String describe() {
        return isAngle() ? "an angle" : dimension.describe();
    }
}
