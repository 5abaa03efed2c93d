package org.gusset.internal.sparse.cholesky;

/** Chooses the kernel. */
final class Kernels {
    /** With fewer operations than this, the plain kernel is done before the vector one has been compiled. */
    private static final double FEWEST_OPERATIONS_FOR_VECTORS = 1e9;

    /** Enough calls, of enough columns, for the optimising compiler to take a kernel up. */
    private static final int REHEARSED_CALLS = 1200;

    private static final int REHEARSED_DEPTH = 32;

    private Kernels() {}

    /** Until it is compiled, the vector kernel is a hundred times slower than the plain one. This has it compiled in advance. */
    static void rehearse() {
        Kernel kernel = fastest();
        double[] front = new double[kernel.stripRows() * (Panel.GROUP + REHEARSED_DEPTH)];
        double[] panel = new double[Panel.GROUP * REHEARSED_DEPTH];
        for (int call = 0; call < REHEARSED_CALLS; call++) {
            kernel.subtractProduct(front, 0, kernel.stripRows() * Panel.GROUP, panel, 0, 1 + call % REHEARSED_DEPTH);
            kernel.divide(front, 0, panel, 0);
        }
    }

    static Kernel forOperations(double operations) {
        return operations < FEWEST_OPERATIONS_FOR_VECTORS ? new PlainKernel() : fastest();
    }

    /** The vector kernel if the JVM was started with {@code --add-modules jdk.incubator.vector} on hardware that suits it. */
    static Kernel fastest() {
        Module vectors = ModuleLayer.boot().findModule("jdk.incubator.vector").orElse(null);
        if (vectors == null) {
            return new PlainKernel();
        }
        // Our module does not require it, or javac would warn every user of an incubating module.
        Kernels.class.getModule().addReads(vectors);
        try {
            Kernel kernel = Class.forName(Kernel.class.getPackageName() + ".VectorKernel")
                    .asSubclass(Kernel.class)
                    .getDeclaredConstructor()
                    .newInstance();
            // Narrow vectors on anything but ARM mean a processor that may have to emulate fused multiply-add.
            boolean fused = kernel.stripRows() >= 8
                    || (kernel.stripRows() == 4 && "aarch64".equals(System.getProperty("os.arch")));
            return fused ? kernel : new PlainKernel();
        } catch (ReflectiveOperationException | LinkageError incubatingApiChanged) {
            return new PlainKernel();
        }
    }
}
