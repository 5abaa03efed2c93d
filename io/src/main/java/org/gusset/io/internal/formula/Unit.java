package org.gusset.io.internal.formula;

/**
 * A unit, simple or compound.
 *
 * @param size in newtons, metres, seconds, kelvins and radians
 * @param angle the power of an angle in it: −1 in kN·m/rad
 */
record Unit(String symbol, double size, Dimension dimension, double angle) {

    Unit times(Unit other) {
        return new Unit(
                symbol + "·" + other.symbol, size * other.size, dimension.times(other.dimension), angle + other.angle);
    }

    Unit power(double exponent) {
        return new Unit(symbol, Math.pow(size, exponent), dimension.power(exponent), angle * exponent);
    }

    boolean is(Dimension other) {
        return angle == 0 && dimension.matches(other);
    }
}
