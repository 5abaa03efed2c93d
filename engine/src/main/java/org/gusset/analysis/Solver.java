package org.gusset.analysis;

/** How the stiffness equations are solved. Each is refined to the same accuracy. */
public enum Solver {
    /** Gusset's choice, which is the supernodal solver. */
    AUTO,
    /** A multi-threaded multifrontal Cholesky factorisation. */
    SUPERNODAL,
    /** EJML's sparse Cholesky factorisation on the same ordering: an independent reference. */
    EJML,
    /** MTJ's preconditioned conjugate gradients, for when memory is short. */
    ITERATIVE
}
