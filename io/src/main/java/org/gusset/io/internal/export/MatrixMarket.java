package org.gusset.io.internal.export;

import org.gusset.internal.sparse.SymmetricMatrix;
import org.gusset.io.internal.output.Content;
import org.gusset.io.internal.output.ExactNumber;

/** A symmetric matrix in Matrix Market's coordinate form: its lower triangle, counted from 1. */
public final class MatrixMarket {

    private MatrixMarket() {}

    /** Stored zeros are written too, so the pattern is that of the structure and does not depend on its angles. */
    public static Content of(SymmetricMatrix matrix) {
        return Chunks.content(out -> {
            out.text.append("%%MatrixMarket matrix coordinate real symmetric\n");
            out.text
                    .append(matrix.size())
                    .append(' ')
                    .append(matrix.size())
                    .append(' ')
                    .append(matrix.lowerEntries());
            out.endLine();
            matrix.forEachLower((row, column, value) -> {
                out.text
                        .append(row + 1)
                        .append(' ')
                        .append(column + 1)
                        .append(' ')
                        .append(ExactNumber.of(value));
                out.endLine();
            });
        });
    }
}
