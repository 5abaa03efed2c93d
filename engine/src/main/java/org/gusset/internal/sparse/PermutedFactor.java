package org.gusset.internal.sparse;

import org.gusset.internal.numeric.Pool;

/** A factor of the matrix with its unknowns reordered, seen in the original order. */
public final class PermutedFactor implements Factor {
    /** Replaces a right-hand side by the solution, both in elimination order. Several threads may call it at once. */
    public interface InPlaceSolve {
        void solve(double[] vector);

        /** How much longer than the number of unknowns the vector must be. */
        default int extraEntries() {
            return 0;
        }
    }

    private final int[] unknowns;
    private final InPlaceSolve inverse;
    private final Pool<double[]> vectors;
    private final long nonzeros;
    private final double orderSeconds;
    private final double factorSeconds;

    /** Made as soon as factoring ends; {@code started} and {@code ordered} are readings of {@link System#nanoTime}. */
    public PermutedFactor(int[] unknowns, InPlaceSolve inverse, long nonzeros, long started, long ordered) {
        this.unknowns = unknowns;
        this.inverse = inverse;
        this.nonzeros = nonzeros;
        vectors = new Pool<>(() -> new double[unknowns.length + inverse.extraEntries()]);
        orderSeconds = (ordered - started) / 1e9;
        factorSeconds = (System.nanoTime() - ordered) / 1e9;
    }

    @Override
    public void solve(double[] rhs, double[] solution) {
        if (unknowns.length > 0) {
            vectors.accept(work -> solve(rhs, solution, work));
        }
    }

    private void solve(double[] rhs, double[] solution, double[] work) {
        for (int position = 0; position < unknowns.length; position++) {
            work[position] = rhs[unknowns[position]];
        }
        inverse.solve(work);
        for (int position = 0; position < unknowns.length; position++) {
            solution[unknowns[position]] = work[position];
        }
    }

    @Override
    public long nonzeros() {
        return nonzeros;
    }

    @Override
    public double orderSeconds() {
        return orderSeconds;
    }

    @Override
    public double factorSeconds() {
        return factorSeconds;
    }
}
