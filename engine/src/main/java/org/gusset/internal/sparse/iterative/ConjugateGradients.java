package org.gusset.internal.sparse.iterative;

import java.util.Locale;
import no.uib.cipr.matrix.AbstractMatrix;
import no.uib.cipr.matrix.DenseVector;
import no.uib.cipr.matrix.Matrix;
import no.uib.cipr.matrix.NotConvergedException.Reason;
import no.uib.cipr.matrix.Vector;
import no.uib.cipr.matrix.sparse.AbstractIterationMonitor;
import no.uib.cipr.matrix.sparse.CG;
import no.uib.cipr.matrix.sparse.IterativeSolverNotConvergedException;
import no.uib.cipr.matrix.sparse.Preconditioner;
import org.gusset.AnalysisException;
import org.gusset.internal.sparse.PermutedFactor;

/** Runs MTJ's conjugate gradients on our matrix and preconditioner. */
final class ConjugateGradients implements PermutedFactor.InPlaceSolve {
    /** How far the residual must fall. The caller's refinement gains as much again with each further solve. */
    private static final double RELATIVE_TOLERANCE = 1e-8;

    /** A residual this small beside the terms of A·x is their rounding error, which no further step can reduce. */
    private static final double RELATIVE_ROUNDING = 1e-13;

    private final Triangle matrix;
    private final IncompleteCholesky factor;

    ConjugateGradients(Triangle matrix, IncompleteCholesky factor) {
        this.matrix = matrix;
        this.factor = factor;
    }

    @Override
    public void solve(double[] vector) {
        DenseVector rhs = new DenseVector(vector);
        factor.solve(vector);
        DenseVector solution = new DenseVector(vector, false);
        CG method = new CG(rhs);
        Monitor monitor = new Monitor(rhs.getData());
        method.setIterationMonitor(monitor);
        method.setPreconditioner(new FactorInverse());
        try {
            method.solve(new Operator(), rhs, solution);
        } catch (IterativeSolverNotConvergedException e) {
            throw new AnalysisException(String.format(
                    Locale.ROOT,
                    "the iterative solver did not converge in %,d steps; use the supernodal solver",
                    e.getIterations()));
        }
    }

    private static double[] data(Vector vector) {
        return ((DenseVector) vector).getData();
    }

    private final class Operator extends AbstractMatrix {
        Operator() {
            super(matrix.size(), matrix.size());
        }

        @Override
        public Vector multAdd(double alpha, Vector x, Vector y) {
            matrix.multiplyAdd(alpha, data(x), data(y));
            return y;
        }
    }

    private final class FactorInverse implements Preconditioner {
        @Override
        public Vector apply(Vector b, Vector x) {
            factor.solve(data(x.set(b)));
            return x;
        }

        @Override
        public Vector transApply(Vector b, Vector x) {
            return apply(b, x);
        }

        @Override
        public void setMatrix(Matrix unused) {
            throw new UnsupportedOperationException("the factor is made from its own matrix");
        }
    }

    /** Measures each residual against its diagonal entry, so that forces and moments count alike in any units. */
    private final class Monitor extends AbstractIterationMonitor {
        /** A mesh of n unknowns takes a few times √n steps. */
        private final int stepLimit = 1000 + (int) (100 * Math.sqrt(matrix.size()));

        private final double initial;
        private double attainable;

        Monitor(double[] rhs) {
            initial = Math.sqrt(largestSquare(rhs, true));
        }

        @Override
        public boolean converged(Vector residual, Vector solution) throws IterativeSolverNotConvergedException {
            attainable = RELATIVE_ROUNDING * Math.sqrt(largestSquare(data(solution), false));
            return converged(Math.sqrt(largestSquare(data(residual), true)));
        }

        @Override
        protected boolean convergedI(double size, Vector solution) throws IterativeSolverNotConvergedException {
            return convergedI(size);
        }

        @Override
        protected boolean convergedI(double size) throws IterativeSolverNotConvergedException {
            if (!Double.isFinite(size) || iterations() > stepLimit) {
                throw new IterativeSolverNotConvergedException(Reason.Iterations, this);
            }
            return size <= Math.max(RELATIVE_TOLERANCE * initial, attainable);
        }

        private double largestSquare(double[] entries, boolean forces) {
            double largest = 0;
            for (int row = 0; row < entries.length; row++) {
                double scaled = forces ? entries[row] / matrix.diagonal[row] : entries[row] * matrix.diagonal[row];
                largest = Math.max(largest, scaled * entries[row]);
            }
            return largest;
        }
    }
}
