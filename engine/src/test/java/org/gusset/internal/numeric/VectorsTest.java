package org.gusset.internal.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VectorsTest {

    /** The k-th of so many is k·(1, 2, 3). */
    private static List<double[]> multiples(int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(k -> new double[] {k, 2 * k, 3 * k})
                .toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3, 4, 9})
    void anyNumberOfVectorsAreTakenFourAtATime(int count) {
        double[] factors = IntStream.rangeClosed(1, count).asDoubleStream().toArray();
        assertThat(Vectors.dots(new double[] {2, 1, -1}, multiples(count))).containsExactly(factors);

        double[] sum = {1, 0, 0};
        Vectors.add(sum, factors, multiples(count));
        double squares = count * (count + 1) * (2 * count + 1) / 6.0;
        assertThat(sum).containsExactly(1 + squares, 2 * squares, 3 * squares);
    }
}
