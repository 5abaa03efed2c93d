package org.gusset.internal.sparse.cholesky;

/**
 * The arithmetic of a {@link Front}, on one tile: four columns of one strip of rows, stored column by column. The
 * other operand is a group of four rows of a {@link Panel}.
 */
interface Kernel {
    /** The rows in a strip: a power of two, and at least four. */
    int stripRows();

    /** C −= A·Bᵀ, where C is the tile at {@code c}, and A (at {@code a}) and B (at {@code b}) have {@code depth} columns. */
    void subtractProduct(double[] front, int c, int a, double[] panel, int b, int depth);

    /** C ← C·D⁻ᵀ, where D (at {@code d}) is a 4 × 4 lower triangle holding the reciprocals of its diagonal. */
    void divide(double[] front, int c, double[] panel, int d);
}
