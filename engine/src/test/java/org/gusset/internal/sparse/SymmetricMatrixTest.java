package org.gusset.internal.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SymmetricMatrixTest {
    /** A path of four vertices with 1, 2, 0 and 1 unknowns. */
    private final SymmetricMatrix matrix =
            new SymmetricMatrix(Network.lattice(4, 1).graph(), new int[] {0, 1, 3, 3, 4});

    @Test
    void sumsElementsWhateverTheOrderOfTheirUnknowns() {
        matrix.add(new int[] {2, 1, 0}, new double[] {1, 2, 3, 2, 4, 5, 3, 5, 6});
        matrix.add(new int[] {-1, 3}, new double[] {9, 9, 9, 7});
        matrix.add(new int[] {1}, new double[] {10});
        matrix.add(new int[] {-1}, new double[] {9});

        List<String> entries = new ArrayList<>();
        matrix.forEachLower((row, column, value) -> entries.add(row + " " + column + " " + value));
        assertThat(entries)
                .containsExactly("0 0 6.0", "1 0 5.0", "1 1 14.0", "2 0 3.0", "2 1 2.0", "2 2 1.0", "3 3 7.0");
        assertThat(matrix.lowerEntries()).isEqualTo(7);
        assertThat(matrix.diagonal(1)).isEqualTo(14);
    }

    @Test
    void refusesAnElementWhereTheGraphHasNoEdge() {
        assertThatIllegalArgumentException().isThrownBy(() -> matrix.add(new int[] {0, 3}, new double[4]));
    }
}
