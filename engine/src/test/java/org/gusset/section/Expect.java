package org.gusset.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.gusset.ModelException;

/** Assertions for the tests of sections and calculations. */
public final class Expect {

    private Expect() {}

    /** To twelve figures; an expected zero, to 1e-12. */
    public static void assertClose(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(1e-12 * (expected == 0 ? 1 : Math.abs(expected))));
    }

    public static void assertClose(OptionalDouble actual, double expected) {
        assertClose(actual.orElseThrow(), expected);
    }

    public static void assertRefused(String key, String words, ThrowingCallable call) {
        assertThatThrownBy(call)
                .hasMessageContaining(words)
                .isInstanceOfSatisfying(
                        ModelException.class,
                        refusal -> assertThat(refusal.problems().get(0).key()).isEqualTo(key));
    }

    /** From z₀, y₀, z₁, y₁, … */
    public static List<Point> points(double... coordinates) {
        return IntStream.range(0, coordinates.length / 2)
                .mapToObj(i -> new Point(coordinates[2 * i], coordinates[2 * i + 1]))
                .toList();
    }
}
