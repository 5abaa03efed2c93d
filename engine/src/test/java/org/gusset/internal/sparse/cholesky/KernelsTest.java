package org.gusset.internal.sparse.cholesky;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import org.junit.jupiter.api.Test;

class KernelsTest {
    @Test
    void keepsVectorsForLargeWork() {
        assertThat(Kernels.forOperations(1e6)).isInstanceOf(PlainKernel.class);
        assumeTrue(new VectorKernel().stripRows() >= 8, "this machine's vectors are narrow");
        assertThat(Kernels.forOperations(1e12)).isInstanceOf(VectorKernel.class);
    }
}
