package org.gusset.internal.sparse;

/**
 * An approximate inverse of a matrix. Rounding, repaired pivots or an iteration's tolerance leave an error that grows
 * with the condition number, so callers refine what it returns.
 */
public interface Factor {
    /** Overwrites {@code solution}, which may be {@code rhs} itself. Several threads may solve at once. */
    void solve(double[] rhs, double[] solution);

    /** The entries of the triangular factor, its diagonal included. */
    long nonzeros();

    /** The time taken by ordering and symbolic analysis. */
    double orderSeconds();

    double factorSeconds();
}
