package org.gusset.internal.sparse.cholesky;

/** Chooses the kernel. */
final class Kernels {
    /** With fewer operations than this, the plain kernel is done before the vector one has been compiled. */
    private static final double FEWEST_OPERATIONS_FOR_VECTORS = 1e9;

    private Kernels() {}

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
