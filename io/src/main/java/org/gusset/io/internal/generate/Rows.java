package org.gusset.io.internal.generate;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;

/**
 * One of a model's tables. Rows are made as they are written, so the largest takes no memory. No cell needs quoting,
 * and an empty one is an absent key.
 */
public record Rows(List<String> columns, int count, IntFunction<List<String>> row) {
    public static Rows of(String columns, int count, IntFunction<List<String>> row) {
        return new Rows(List.of(columns.split(",", -1)), count, row);
    }

    /** A product in exact decimals, so that 3 × 0.1 is written 0.3. */
    static String times(double count, double step) {
        double product = count * step;
        if (step == (int) step && product == (int) product) {
            return Integer.toString((int) product);
        }
        return BigDecimal.valueOf(count)
                .multiply(BigDecimal.valueOf(step))
                .stripTrailingZeros()
                .toPlainString();
    }

    Rows shuffled(Random random) {
        int[] order = new int[count];
        for (int index = 0; index < count; index++) {
            int at = random.nextInt(index + 1);
            order[index] = order[at];
            order[at] = index;
        }
        return new Rows(columns, count, index -> row.apply(order[index]));
    }

    void writeCsv(Writer out) throws IOException {
        out.write(String.join(",", columns) + "\n");
        for (int index = 0; index < count; index++) {
            out.write(String.join(",", row.apply(index)) + "\n");
        }
    }
}
