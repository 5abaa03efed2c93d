package org.gusset.benchmarks;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.gusset.internal.assembly.Assembler;
import org.gusset.internal.sparse.SymmetricMatrix;
import org.gusset.internal.sparse.ordering.Ordering;
import org.gusset.io.ModelFile;

/**
 * {@code WriteShape SHAPE SIZE MODEL MATRIX} writes a model, and its stiffness matrix for the CHOLMOD driver. It prints
 * the size of Gusset's factor.
 */
public final class WriteShape {
    private WriteShape() {}

    public static void main(String[] arguments) throws IOException {
        Path model = Path.of(arguments[2]);
        BenchmarkShape.valueOf(arguments[0].toUpperCase(Locale.ROOT)).write(Integer.parseInt(arguments[1]), model);
        SymmetricMatrix matrix = Assembler.of(ModelFile.read(model).model());
        Files.write(Path.of(arguments[3]), compressedRows(matrix));
        System.out.println("nonzeros=" + Ordering.of(matrix, 1).nonzeros());
    }

    /** The size and the number of entries, then the lower triangle's row starts, columns and values. */
    private static byte[] compressedRows(SymmetricMatrix matrix) {
        int entries = Math.toIntExact(matrix.lowerEntries());
        ByteBuffer bytes = ByteBuffer.allocate(Math.toIntExact(4L * (3 + matrix.size()) + 12L * entries))
                .order(ByteOrder.nativeOrder());
        bytes.putInt(matrix.size()).putInt(entries).putInt(0);
        int[] seen = {0};
        matrix.forEachLower((row, column, value) -> {
            seen[0]++;
            if (row == column) {
                bytes.putInt(seen[0]);
            }
        });
        matrix.forEachLower((row, column, value) -> bytes.putInt(column));
        matrix.forEachLower((row, column, value) -> bytes.putDouble(value));
        return bytes.array();
    }
}
