package org.gusset.internal.check;

import java.util.OptionalDouble;
import org.gusset.ModelException;
import org.gusset.internal.text.Words;

/** Each check returns its value, or throws a {@link ModelException} at the model format's key. */
public final class Require {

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
        return Words.number(value, 6);
    }

    private static String name(String key) {
        return "'" + key + "'";
    }
}
