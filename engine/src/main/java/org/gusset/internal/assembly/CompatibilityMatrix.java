package org.gusset.internal.assembly;

import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.mult.MatrixVectorMult_DSCC;
import org.gusset.internal.numeric.Vectors;

/** The matrix B over the DOFs, assembled in plain doubles. Its products are several times quicker than those of {@link Compatibility}, and lose digits where elements move far more than they deform. */
public final class CompatibilityMatrix {

    /** Bᵀ: a column for each place in a basic vector. */
    private final DMatrixSparseCSC transpose;

    public CompatibilityMatrix(Structure structure) {
        ElementRows rows = new ElementRows(structure.mesh(), structure.dofs(), structure.basicPerElement());
        int columns = structure.springIndex(structure.groundedCount(), 0);
        transpose = new DMatrixSparseCSC(structure.dofs().count(), columns, 3 * columns);
        for (int element = 0; element < structure.elementCount(); element++) {
            rows.fill(element);
            for (int kind = 0; kind < structure.basicPerElement(); kind++) {
                append(structure.index(element, kind), rows.dofs(), rows.row(kind));
            }
        }
        for (int place = 0; place < structure.groundedCount(); place++) {
            for (int axis = 0; axis < 3; axis++) {
                append(
                        structure.springIndex(place, axis),
                        new int[] {structure.dofs().at(structure.groundedNode(place), axis)},
                        new double[] {1});
            }
        }
    }

    private void append(int column, int[] dofs, double[] entries) {
        if (transpose.nz_length + dofs.length > transpose.nz_values.length) {
            transpose.growMaxLength(2 * transpose.nz_length + dofs.length, true);
        }
        for (int i = 0; i < dofs.length; i++) {
            if (dofs[i] != DofMap.HELD && entries[i] != 0) {
                transpose.nz_rows[transpose.nz_length] = dofs[i];
                transpose.nz_values[transpose.nz_length++] = entries[i];
            }
        }
        transpose.col_idx[column + 1] = transpose.nz_length;
    }

    /** B·u, from displacements of the DOFs. */
    public double[] deformations(double[] displacements) {
        double[] deformations = new double[transpose.numCols];
        MatrixVectorMult_DSCC.mult(displacements, 0, transpose, deformations, 0);
        return deformations;
    }

    /** −Bᵀ·q: the loads that basic forces put on the DOFs. */
    public double[] loads(double[] forces) {
        double[] loads = new double[transpose.numRows];
        MatrixVectorMult_DSCC.mult(transpose, forces, 0, loads, 0);
        Vectors.scale(loads, -1);
        return loads;
    }
}
