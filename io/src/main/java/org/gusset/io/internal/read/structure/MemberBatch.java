package org.gusset.io.internal.read.structure;

import java.util.Arrays;
import org.gusset.io.internal.table.TableCursor;
import org.gusset.io.internal.tree.Value.Scalar;
import org.gusset.model.MemberProperties;
import org.gusset.model.ModelBuilder;
import org.jspecify.annotations.Nullable;

/** Rows of a table that wait to enter the model together, which lets the engine look up their nodes at once. */
final class MemberBatch {

    /** Adds one member with every check and message. */
    interface LongWay {
        void add(Scalar id, Scalar start, Scalar end, MemberProperties properties);
    }

    /** The first three keys of the table's layout. */
    static final int ID = 0;

    static final int START = 1;
    static final int END = 2;

    private static final int SIZE = 256;

    private final ModelBuilder builder;
    private final LongWay longWay;
    private final String[][] texts = new String[END + 1][SIZE];
    private final int[][] columns = new int[END + 1][SIZE];
    private final int[] lines = new int[SIZE];
    private final MemberProperties[] properties = new MemberProperties[SIZE];
    private @Nullable TableCursor source;
    private int count;

    MemberBatch(ModelBuilder builder, LongWay longWay) {
        this.builder = builder;
        this.longWay = longWay;
    }

    /** Takes the table's row, unless a cell is empty, and returns its name; null if it was not taken. */
    @Nullable
    String offer(TableCursor table, MemberProperties known) {
        if (count == SIZE) {
            flush();
        }
        for (int key = ID; key <= END; key++) {
            texts[key][count] = table.text(key);
            columns[key][count] = table.column(key);
            if (texts[key][count].isEmpty()) {
                return null;
            }
        }
        source = table;
        lines[count] = table.line();
        properties[count] = known;
        return texts[ID][count++];
    }

    void flush() {
        TableCursor table = source;
        if (table == null || count == 0) {
            return;
        }
        int added = builder.addMembers(
                Arrays.copyOf(texts[ID], count),
                Arrays.copyOf(texts[START], count),
                Arrays.copyOf(texts[END], count),
                Arrays.copyOf(properties, count));
        for (int row = added; row < count; row++) {
            longWay.add(cell(table, ID, row), cell(table, START, row), cell(table, END, row), properties[row]);
        }
        count = 0;
    }

    private Scalar cell(TableCursor table, int key, int row) {
        return new Scalar(texts[key][row], table.file().at(lines[row], columns[key][row]));
    }
}
