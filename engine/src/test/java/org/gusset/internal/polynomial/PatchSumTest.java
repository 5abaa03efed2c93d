package org.gusset.internal.polynomial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PatchSumTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 8, 9, 31})
    void sumsAPatchBetweenEveryTwoBreaks(int pieces) {
        PatchSum sum =
                new PatchSum(IntStream.rangeClosed(0, pieces).asDoubleStream().toArray());
        for (int from = 0; from < pieces; from++) {
            for (int to = from + 1; to <= pieces; to++) {
                // x² in the distance from the patch's start.
                sum.add(from, to, Polynomial.of(from * from, 2 * from, 1));
            }
        }
        Piecewise total = sum.total();
        for (int piece = 0; piece < pieces; piece++) {
            double x = piece + 0.25;
            assertThat(total.at(x)).isCloseTo((piece + 1) * (pieces - piece) * x * x, within(1e-9));
        }
    }

    @Test
    void aLargePatchLeavesNothingBeyondItsEnd() {
        PatchSum sum = new PatchSum(new double[] {0, 1, 2, 3});
        sum.add(0, 1, Polynomial.of(1e17));
        sum.add(0, 2, Polynomial.of(0.1));
        assertThat(sum.total().at(1.5)).isEqualTo(0.1);
        assertThat(sum.total().at(2.5)).isZero();
    }
}
