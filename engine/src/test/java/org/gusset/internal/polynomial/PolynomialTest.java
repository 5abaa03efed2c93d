package org.gusset.internal.polynomial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PolynomialTest {

    private static Polynomial withRoots(double... roots) {
        return Arrays.stream(roots)
                .mapToObj(root -> Polynomial.of(-root, 1))
                .reduce(Polynomial.of(1), Polynomial::times);
    }

    @Test
    void algebraAndCalculus() {
        Polynomial p = Polynomial.of(1, -2, 3, 0);
        assertThat(p.degree()).isEqualTo(2);
        assertThat(p.coefficient(7)).isZero();
        assertThat(p.at(2)).isEqualTo(9);
        assertThat(p.derivative().at(2)).isEqualTo(10);
        assertThat(p.integral().at(2)).isEqualTo(6);
        assertThat(p.shifted(3).at(-1)).isEqualTo(9);
        assertThat(p.times(p).at(2)).isEqualTo(81);
        assertThat(p.plus(p.times(-1)).degree()).isZero();
        assertThat(Polynomial.ZERO.times(p).derivative().integral().shifted(1).at(5))
                .isZero();
    }

    @Test
    void onlyChangesOfSignInsideTheIntervalAreRoots() {
        assertThat(Polynomial.ZERO.roots(0, 1)).isEmpty();
        assertThat(withRoots(0, 0.3).roots(0, 0.3)).isEmpty();
        assertThat(withRoots(0.1, 0.1).roots(0, 1)).isEmpty();
        assertThat(withRoots(0.1, 0.1, 0.7).roots(0, 1)).containsExactly(new double[] {0.7}, within(1e-15));
        assertThat(Polynomial.of(0, 0, 0, 1).roots(-1, 2)).containsExactly(new double[] {0}, within(1e-15));
    }

    @Test
    void survivesVanishingAndExtremeCoefficients() {
        assertThat(Polynomial.of(-1, 2, 1e-30).roots(0, 1)).containsExactly(0.5);
        assertThat(Polynomial.of(-1, 2, 1e-20, -1e-300).roots(0, 1)).containsExactly(0.5);
        for (double scale : new double[] {1e-200, 1e200}) {
            assertThat(withRoots(1, 3).times(scale).roots(0, 4)).containsExactly(new double[] {1, 3}, within(1e-14));
        }
    }

    @Test
    void findsEveryRootOfChebyshevsTwentyFifth() {
        Polynomial previous = Polynomial.of(1);
        Polynomial current = Polynomial.of(0, 1);
        for (int n = 1; n < 25; n++) {
            Polynomial next = current.times(Polynomial.of(0, 2)).plus(previous.times(-1));
            previous = current;
            current = next;
        }
        double[] roots = IntStream.range(0, 25)
                .mapToDouble(k -> -Math.cos(Math.PI * (k + 0.5) / 25))
                .toArray();
        // The coefficients sum to 2e9 in size, and the slope at the outer roots is 400: ε·2e9/400 = 1e-9.
        assertThat(current.roots(-1, 1)).containsExactly(roots, within(1e-9));
    }

    @Property(seed = "11", tries = 200)
    void recoversTheRootsItWasMadeFrom(@ForAll long seed) {
        Random random = new Random(seed);
        double[] roots = IntStream.range(0, 1 + random.nextInt(6))
                .mapToDouble(i -> i - 3 + 0.7 * random.nextDouble())
                .toArray();
        assertThat(withRoots(roots).times(Polynomial.of(1, 0, 1)).roots(-50, 9)).containsExactly(roots, within(1e-13));
    }
}
