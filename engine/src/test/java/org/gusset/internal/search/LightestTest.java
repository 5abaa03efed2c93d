package org.gusset.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gusset.internal.search.DesignSpace.Domain;
import org.junit.jupiter.api.Test;

class LightestTest {
    private static final double PERCENT = 1e-6;

    private record Formulas(
            List<Domain> domains, ToDoubleFunction<List<Double>> weighs, ToDoubleFunction<List<Double>> ratio)
            implements DesignSpace {

        @Override
        public double weight(List<Double> design) {
            return weighs.applyAsDouble(design);
        }

        @Override
        public Score score(List<Double> design) {
            double found = ratio.applyAsDouble(design);
            return new Score(found, found <= 1);
        }
    }

    @Test
    void findsALoneLightChoiceAmongHeavierOnesThatFail() {
        Lightest found = Lightest.in(new Formulas(
                List.of(steps(100), steps(100)),
                x -> x.get(0) + x.get(1),
                x -> x.equals(List.of(7.0, 31.0)) || x.get(0) > 90 ? 0.9 : 2));

        assertThat(found).isEqualTo(new Lightest(Optional.of(List.of(7.0, 31.0)), true, true));
    }

    @Test
    void givesTheNearestWhereNothingPasses() {
        Lightest found = Lightest.in(new Formulas(List.of(steps(9)), x -> x.get(0), x -> 1.5 + Math.abs(x.get(0) - 4)));

        assertThat(found.passed()).isFalse();
        assertThat(found.design()).contains(List.of(4.0));
    }

    @Test
    void aContinuousValueIsOnThePassingSide() {
        assertThat(continuous(1, 100, x -> x, x -> 2 / (x * x)))
                .isGreaterThanOrEqualTo(Math.sqrt(2))
                .isCloseTo(Math.sqrt(2), withinPercentage(PERCENT));
    }

    @Test
    void theLightestMayBeTheLargestValueThatPasses() {
        assertThat(continuous(-5, 5, x -> 10 - x, x -> x / Math.PI))
                .isLessThanOrEqualTo(Math.PI)
                .isCloseTo(Math.PI, withinPercentage(PERCENT));
    }

    @Test
    void findsAWindowFarNarrowerThanItsSteps() {
        DoubleUnaryOperator ratio = x -> Math.min(0.9999 + Math.abs(x - Math.E), 80 / x);

        assertThat(continuous(1, 100, x -> x, ratio)).isCloseTo(Math.E - 1e-4, withinPercentage(PERCENT));
    }

    @Test
    void theLightestMayLieInsideWhatPasses() {
        assertThat(continuous(0.5, 10, x -> x + 3 / x, x -> 0.5)).isCloseTo(Math.sqrt(3), withinPercentage(PERCENT));
    }

    @Test
    void whatCannotBeBuiltBoundsTheRange() {
        assertThat(continuous(1, 100, x -> x < Math.PI ? Double.POSITIVE_INFINITY : x, x -> 0.5))
                .isCloseTo(Math.PI, withinPercentage(PERCENT));
    }

    @Test
    void ofEqualWeightsTheLeastValueIsGiven() {
        assertThat(continuous(0, 10, x -> 1, x -> 4.5 - x)).isCloseTo(3.5, withinPercentage(PERCENT));
    }

    /** Least 2n + x with n·x ≥ 50.5 is at n = 5. */
    @Test
    void aContinuousValueIsFoundForEachOtherChoice() {
        List<Double> found = Lightest.in(new Formulas(
                        List.of(steps(12), new Domain(List.of(1.0, 100.0), true)),
                        x -> 2 * x.get(0) + x.get(1),
                        x -> 50.5 / (x.get(0) * x.get(1))))
                .design()
                .orElseThrow();

        assertThat(found.get(0)).isEqualTo(5);
        assertThat(found.get(1)).isCloseTo(10.1, withinPercentage(PERCENT));
    }

    /** Springs in series: the least Σx with Σ i²/x ≤ 1 has x = 15·i, and weighs 225. */
    @Test
    void amongTooManyChoicesNoSingleChangeIsLighterAndPasses() {
        Formulas space = new Formulas(
                Collections.nCopies(5, steps(120)),
                x -> x.stream().mapToDouble(value -> value).sum(),
                x -> IntStream.range(0, 5)
                        .mapToDouble(i -> (i + 1) * (i + 1) / x.get(i))
                        .sum());

        Lightest found = Lightest.in(space);

        List<Double> design = found.design().orElseThrow();
        assertThat(found.isExhaustive()).isFalse();
        assertThat(space.score(design).passed()).isTrue();
        for (int i = 0; i < 5; i++) {
            assertThat(space.score(Trials.changed(design, i, design.get(i) - 1)).passed())
                    .isFalse();
        }
        assertThat(space.weight(design)).isBetween(225.0, 225 * 1.03);
    }

    /** A beam's b·h² is fixed, so the least b·h is the narrowest; but one step of h pays for no step of b. */
    @Test
    void aVariableGrowsByManyStepsSoThatAnotherMayShrinkByOne() {
        assertThat(Lightest.in(new Formulas(
                                List.of(steps(600), steps(20)),
                                x -> x.get(0) * x.get(1),
                                x -> 500.0 * 500 / (x.get(0) * x.get(0) * x.get(1))))
                        .design())
                .contains(List.of(500.0, 1.0));
    }

    @Test
    void anInterruptCancelsIt() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> continuous(1, 2, x -> x, x -> x)).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }

    private static double continuous(double from, double to, DoubleUnaryOperator weight, DoubleUnaryOperator ratio) {
        Lightest found = Lightest.in(new Formulas(
                List.of(new Domain(List.of(from, to), true)),
                x -> weight.applyAsDouble(x.get(0)),
                x -> ratio.applyAsDouble(x.get(0))));
        assertThat(found.passed()).isTrue();
        return found.design().orElseThrow().get(0);
    }

    private static Domain steps(int count) {
        return new Domain(
                IntStream.rangeClosed(1, count).asDoubleStream().boxed().toList(), false);
    }
}
