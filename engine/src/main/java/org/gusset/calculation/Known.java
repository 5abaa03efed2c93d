package org.gusset.calculation;

import java.util.OptionalDouble;
import org.gusset.internal.check.Require;

/** Arithmetic on values that may not be known: a result is known when all that it needs is. */
final class Known {

    static final OptionalDouble ZERO = OptionalDouble.of(0);

    private Known() {}

    /** Zero times anything is known. */
    static OptionalDouble times(double factor, OptionalDouble value) {
        if (factor == 0) {
            return ZERO;
        }
        return value.isEmpty() ? value : of(factor * value.getAsDouble());
    }

    static OptionalDouble over(OptionalDouble dividend, OptionalDouble divisor) {
        if (dividend.isEmpty() || dividend.getAsDouble() == 0) {
            return dividend;
        }
        return divisor.isEmpty() ? divisor : of(dividend.getAsDouble() / divisor.getAsDouble());
    }

    static OptionalDouble sum(OptionalDouble... terms) {
        double sum = 0;
        for (OptionalDouble term : terms) {
            if (term.isEmpty()) {
                return term;
            }
            sum += term.getAsDouble();
        }
        return of(sum);
    }

    /** Refuses a value that has overflowed. */
    static OptionalDouble of(double value) {
        Require.inRange(value);
        return OptionalDouble.of(value + 0.0); // never −0
    }
}
