package org.gusset.internal.hand;

import org.jspecify.annotations.Nullable;

/** The term c·⟨x − a⟩ⁿ/n!, which is zero before a. With an unknown, c multiplies it. */
public record Bracket(
        double coefficient, Place from, int power, @Nullable Unknown unknown) {
    public static Bracket known(double coefficient, Place from, int power) {
        return new Bracket(coefficient, from, power, null);
    }

    /** n!. */
    public int divisor() {
        return factorial(power);
    }

    static int factorial(int n) {
        return n <= 1 ? 1 : n * factorial(n - 1);
    }

    Bracket withCoefficient(double value) {
        return new Bracket(value, from, power, unknown);
    }

    /** The coefficient of sᵏ when the bracket is open and x = origin + s. */
    double expansion(double origin, int k) {
        return k > power
                ? 0
                : coefficient * Math.pow(Sum.of(origin, -from.x()), power - k) / (factorial(k) * factorial(power - k));
    }
}
