package org.gusset.internal.check;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;
import org.gusset.ModelException;

/** Each check returns its value, or throws a {@link ModelException} at the model format's key. */
public final class Require {

    private static final MathContext SIX_FIGURES = new MathContext(6);

    private Require() {}

    public static double finite(String key, double value) {
        if (!Double.isFinite(value)) {
            throw new ModelException(key, name(key) + " must be a finite number");
        }
        return value;
    }

    public static double positive(String key, double value) {
        if (finite(key, value) <= 0) {
            throw new ModelException(key, name(key) + " must be greater than zero, but is " + show(value));
        }
        return value;
    }

    public static double notNegative(String key, double value) {
        if (finite(key, value) < 0) {
            throw new ModelException(key, name(key) + " cannot be negative, but is " + show(value));
        }
        return value;
    }

    public static double present(String key, OptionalDouble value, String message) {
        return value.orElseThrow(() -> new ModelException(key, message));
    }

    public static void that(boolean condition, String key, String message) {
        if (!condition) {
            throw new ModelException(key, message);
        }
    }

    /** Refuses input so large or so small that what was computed from it has overflowed. */
    public static void inRange(double... results) {
        for (double result : results) {
            that(
                    Double.isFinite(result),
                    "",
                    "these numbers are too large or too small to compute with; check their units");
        }
    }

    /** A number for a message, to six figures. */
    public static String show(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value, SIX_FIGURES).stripTrailingZeros();
        return Math.abs(value) < 1e9 && Math.abs(value) > 1e-6 ? rounded.toPlainString() : rounded.toString();
    }

    private static String name(String key) {
        return "'" + key + "'";
    }
}
