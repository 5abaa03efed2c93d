package org.gusset.internal.sparse;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.gusset.AnalysisException;
import org.junit.jupiter.api.Test;

class HeapTest {
    @Test
    void refusesWhatCannotFitAndSaysHowMuchItNeeds() {
        assertThatThrownBy(() -> Heap.require(1L << 50, 123_456, Heap.TRY_ITERATIVE))
                .isInstanceOf(AnalysisException.class)
                .hasMessageMatching(
                        "solving for 123,456 unknowns needs about 1,1\\d\\d,\\d{3},\\d{3} MiB.*-Xmx.*iterative.*");
    }
}
