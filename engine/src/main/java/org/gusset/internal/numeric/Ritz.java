package org.gusset.internal.numeric;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.gusset.AnalysisException;

/** An approximate eigenvalue θ, and its combination of a basis. */
public record Ritz(double value, double[] combination) {

    /** The eigenpairs of a symmetric matrix, which is overwritten, by descending value. */
    public static List<Ritz> pairsOf(DMatrixRMaj matrix) {
        double scale = Math.max(Double.MIN_NORMAL, Vectors.largest(matrix.data));
        CommonOps_DDRM.divide(matrix, scale);
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(matrix.numRows, true, true);
        if (!Double.isFinite(scale) || !eigen.decompose(matrix)) {
            throw new AnalysisException(
                    "the modes cannot be found; check the units of the loads, masses and stiffnesses");
        }
        return IntStream.range(0, matrix.numRows)
                .mapToObj(i -> new Ritz(
                        scale * eigen.getEigenvalue(i).real, Objects.requireNonNull(eigen.getEigenVector(i)).data))
                .sorted(Comparator.comparingDouble(Ritz::value).reversed())
                .toList();
    }

    /** The combination of the first vectors of a basis. */
    public double[] of(List<double[]> basis) {
        double[] sum = new double[basis.get(0).length];
        Vectors.add(sum, combination, basis);
        return sum;
    }
}
