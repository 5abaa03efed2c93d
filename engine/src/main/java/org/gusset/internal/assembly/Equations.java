package org.gusset.internal.assembly;

import org.gusset.internal.sparse.SymmetricMatrix;

/** The elements' stiffness k, and the matrix K = Bᵀ·k·B that was assembled from it. */
public record Equations(BasicStiffness stiffness, SymmetricMatrix matrix) {

    public static Equations of(BasicStiffness stiffness) {
        return new Equations(stiffness, Assembler.assemble(stiffness));
    }
}
