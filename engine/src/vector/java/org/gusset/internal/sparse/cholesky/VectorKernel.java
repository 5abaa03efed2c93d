package org.gusset.internal.sparse.cholesky;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The kernel on the Vector API. A strip is two of the machine's vectors high, so a tile is eight registers. */
final class VectorKernel implements Kernel {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();
    private static final int ROWS = 2 * LANES;

    @Override
    public int stripRows() {
        return ROWS;
    }

    @Override
    public void subtractProduct(double[] front, int c, int a, double[] panel, int b, int depth) {
        DoubleVector upper0 = DoubleVector.zero(SPECIES);
        DoubleVector lower0 = upper0;
        DoubleVector upper1 = upper0;
        DoubleVector lower1 = upper0;
        DoubleVector upper2 = upper0;
        DoubleVector lower2 = upper0;
        DoubleVector upper3 = upper0;
        DoubleVector lower3 = upper0;
        for (int p = 0; p < depth; p++) {
            DoubleVector upper = DoubleVector.fromArray(SPECIES, front, a + p * ROWS);
            DoubleVector lower = DoubleVector.fromArray(SPECIES, front, a + p * ROWS + LANES);
            DoubleVector b0 = DoubleVector.broadcast(SPECIES, panel[b + 4 * p]);
            upper0 = upper.fma(b0, upper0);
            lower0 = lower.fma(b0, lower0);
            DoubleVector b1 = DoubleVector.broadcast(SPECIES, panel[b + 4 * p + 1]);
            upper1 = upper.fma(b1, upper1);
            lower1 = lower.fma(b1, lower1);
            DoubleVector b2 = DoubleVector.broadcast(SPECIES, panel[b + 4 * p + 2]);
            upper2 = upper.fma(b2, upper2);
            lower2 = lower.fma(b2, lower2);
            DoubleVector b3 = DoubleVector.broadcast(SPECIES, panel[b + 4 * p + 3]);
            upper3 = upper.fma(b3, upper3);
            lower3 = lower.fma(b3, lower3);
        }
        // No vector is passed to a method of ours: unless that were inlined, the vector would be boxed.
        DoubleVector.fromArray(SPECIES, front, c).sub(upper0).intoArray(front, c);
        DoubleVector.fromArray(SPECIES, front, c + LANES).sub(lower0).intoArray(front, c + LANES);
        DoubleVector.fromArray(SPECIES, front, c + 2 * LANES).sub(upper1).intoArray(front, c + 2 * LANES);
        DoubleVector.fromArray(SPECIES, front, c + 3 * LANES).sub(lower1).intoArray(front, c + 3 * LANES);
        DoubleVector.fromArray(SPECIES, front, c + 4 * LANES).sub(upper2).intoArray(front, c + 4 * LANES);
        DoubleVector.fromArray(SPECIES, front, c + 5 * LANES).sub(lower2).intoArray(front, c + 5 * LANES);
        DoubleVector.fromArray(SPECIES, front, c + 6 * LANES).sub(upper3).intoArray(front, c + 6 * LANES);
        DoubleVector.fromArray(SPECIES, front, c + 7 * LANES).sub(lower3).intoArray(front, c + 7 * LANES);
    }

    @Override
    public void divide(double[] front, int c, double[] panel, int d) {
        for (int i = c; i < c + ROWS; i += LANES) {
            DoubleVector x0 = DoubleVector.fromArray(SPECIES, front, i).mul(panel[d]);
            DoubleVector x1 = DoubleVector.fromArray(SPECIES, front, i + ROWS)
                    .sub(x0.mul(panel[d + 1]))
                    .mul(panel[d + 5]);
            DoubleVector x2 = DoubleVector.fromArray(SPECIES, front, i + 2 * ROWS)
                    .sub(x0.mul(panel[d + 2]))
                    .sub(x1.mul(panel[d + 6]))
                    .mul(panel[d + 10]);
            DoubleVector x3 = DoubleVector.fromArray(SPECIES, front, i + 3 * ROWS)
                    .sub(x0.mul(panel[d + 3]))
                    .sub(x1.mul(panel[d + 7]))
                    .sub(x2.mul(panel[d + 11]))
                    .mul(panel[d + 15]);
            x0.intoArray(front, i);
            x1.intoArray(front, i + ROWS);
            x2.intoArray(front, i + 2 * ROWS);
            x3.intoArray(front, i + 3 * ROWS);
        }
    }
}
