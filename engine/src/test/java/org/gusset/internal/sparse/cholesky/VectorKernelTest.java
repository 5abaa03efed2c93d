package org.gusset.internal.sparse.cholesky;

/** The supernodal solver's tests again, on the kernel that large models get. */
class VectorKernelTest extends SupernodalSolverTest {
    @Override
    Kernel kernel() {
        return new VectorKernel();
    }
}
