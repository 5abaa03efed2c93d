package org.gusset.internal.hand;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Small dense matrices, as arrays of rows. What cancels in a product or a solution comes out as exactly zero. */
public final class Dense {
    /** A few dozen roundings: a component within this part of its error bound's scale cannot be told from zero. */
    private static final double ROUNDING = 1e-14;

    /** Magnifying rounding more than this would spoil the digits that are printed. */
    private static final double WORST_CONDITION = 1e10;

    private Dense() {}

    public static double dot(double[] a, double[] b) {
        Sum sum = new Sum();
        for (int i = 0; i < a.length; i++) {
            sum.add(a[i] * b[i]);
        }
        return sum.value();
    }

    public static double[] times(double[][] a, double[] x) {
        return Arrays.stream(a).mapToDouble(row -> dot(row, x)).toArray();
    }

    /** a + factor·b. */
    public static double[] plus(double[] a, double factor, double[] b) {
        return IntStream.range(0, a.length)
                .mapToDouble(i -> Sum.of(a[i], factor * b[i]))
                .toArray();
    }

    public static double[][] transposed(double[][] a, int columns) {
        return IntStream.range(0, columns)
                .mapToObj(j -> Arrays.stream(a).mapToDouble(row -> row[j]).toArray())
                .toArray(double[][]::new);
    }

    /** T·K·Tᵀ for a symmetric K. */
    public static double[][] congruent(double[][] t, double[][] k) {
        return Arrays.stream(t).map(row -> times(t, times(k, row))).toArray(double[][]::new);
    }

    public static double[] solve(double[][] a, double[] b) {
        return solve(a, b, Arrays.stream(b).map(Math::abs).toArray());
    }

    /**
     * Solves A·x = b. The error of x is within rounding of |A⁻¹|·(|A|·|x| + |b|), Skeel's bound, whatever the units of
     * the unknowns.
     *
     * @param bSize the size of the terms that each entry of b was summed from
     * @throws NotApplicable if too few digits of x would be right
     */
    static double[] solve(double[][] a, double[] b, double[] bSize) {
        int n = b.length;
        if (n == 0) {
            return b;
        }
        double[] rowScale = Arrays.stream(a).mapToDouble(Dense::length).toArray();
        DMatrixRMaj matrix = new DMatrixRMaj(a);
        DMatrixRMaj right = new DMatrixRMaj(b);
        CommonOps_DDRM.divideRows(rowScale, matrix);
        CommonOps_DDRM.divideRows(rowScale, right);
        DMatrixRMaj inverse = new DMatrixRMaj(n, n);
        DMatrixRMaj x = new DMatrixRMaj(n, 1);
        if (!CommonOps_DDRM.solve(matrix, CommonOps_DDRM.identity(n), inverse)
                || !CommonOps_DDRM.solve(matrix, right, x)) {
            throw NotApplicable.tooFewDigits();
        }
        // One pass of refinement makes the error small in each component, and not only in norm.
        CommonOps_DDRM.multAdd(-1, matrix, x, right);
        CommonOps_DDRM.multAdd(inverse, right, x);

        DMatrixRMaj size = x.copy();
        Stream.of(size, matrix, inverse).forEach(CommonOps_DDRM::abs);
        DMatrixRMaj terms = CommonOps_DDRM.mult(matrix, size, null);
        double[] weight = CommonOps_DDRM.maxCols(matrix, null).data;
        if (!(dot(weight, CommonOps_DDRM.mult(inverse, terms, null).data)
                <= WORST_CONDITION * dot(weight, size.data))) {
            throw NotApplicable.tooFewDigits();
        }
        IntStream.range(0, n).forEach(i -> terms.plus(i, bSize[i] / rowScale[i]));
        double[] bound = CommonOps_DDRM.mult(inverse, terms, null).data;
        double negligible = ROUNDING * ROUNDING * dot(weight, size.data);
        return IntStream.range(0, n)
                .mapToDouble(i -> size.get(i) <= ROUNDING * bound[i] + negligible / weight[i] ? 0 : x.get(i))
                .toArray();
    }

    static double length(double[] row) {
        return Math.sqrt(dot(row, row));
    }

    /** Scales the columns and then the rows to unit length, in place. */
    static double[][] equilibrated(double[][] a) {
        int columns = a.length == 0 ? 0 : a[0].length;
        double[] columnScale =
                Arrays.stream(transposed(a, columns)).mapToDouble(Dense::length).toArray();
        for (double[] row : a) {
            Arrays.setAll(row, j -> row[j] / columnScale[j]);
            double rowScale = length(row);
            Arrays.setAll(row, j -> rowScale == 0 ? 0 : row[j] / rowScale);
        }
        return a;
    }

    /** Takes from every row its component along the given one. */
    static void projectOut(double[][] rows, double[] along) {
        double square = dot(along, along);
        Arrays.setAll(rows, i -> plus(rows[i], -dot(rows[i], along) / square, along));
    }
}
