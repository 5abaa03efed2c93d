package org.gusset.internal.numeric;

import org.ejml.data.DMatrixRMaj;
import org.gusset.AnalysisException;

/** Gaussian elimination with partial pivoting, in place. A library's solver takes longer to set up than these systems to solve. */
public final class SmallSystem {
    private SmallSystem() {}

    /** Replaces each matrix B by A⁻¹·B. A is given by rows, and is overwritten. */
    public static void divide(double[] system, int size, DMatrixRMaj... matrices) {
        for (int pivot = 0; pivot < size; pivot++) {
            int largest = pivot;
            for (int row = pivot + 1; row < size; row++) {
                largest =
                        Math.abs(system[row * size + pivot]) > Math.abs(system[largest * size + pivot]) ? row : largest;
            }
            if (largest != pivot) {
                swap(system, size, pivot, largest);
                for (DMatrixRMaj matrix : matrices) {
                    swap(matrix.data, matrix.numCols, pivot, largest);
                }
            }
            if (system[pivot * size + pivot] == 0) {
                throw new AnalysisException("a member has lost its stiffness");
            }
            for (int row = pivot + 1; row < size; row++) {
                double factor = system[row * size + pivot] / system[pivot * size + pivot];
                system[row * size + pivot] = factor;
                for (int column = pivot + 1; column < size; column++) {
                    system[row * size + column] -= factor * system[pivot * size + column];
                }
            }
        }
        for (DMatrixRMaj matrix : matrices) {
            substitute(system, size, matrix.data, matrix.numCols);
        }
    }

    private static void swap(double[] matrix, int width, int first, int second) {
        for (int column = 0; column < width; column++) {
            double kept = matrix[first * width + column];
            matrix[first * width + column] = matrix[second * width + column];
            matrix[second * width + column] = kept;
        }
    }

    private static void substitute(double[] factors, int size, double[] matrix, int width) {
        for (int column = 0; column < width; column++) {
            for (int row = 1; row < size; row++) {
                double sum = matrix[row * width + column];
                for (int j = 0; j < row; j++) {
                    sum -= factors[row * size + j] * matrix[j * width + column];
                }
                matrix[row * width + column] = sum;
            }
            for (int row = size - 1; row >= 0; row--) {
                double sum = matrix[row * width + column];
                for (int j = row + 1; j < size; j++) {
                    sum -= factors[row * size + j] * matrix[j * width + column];
                }
                matrix[row * width + column] = sum / factors[row * size + row];
            }
        }
    }
}
