package org.gusset.io.internal.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.formula.Formulas;
import org.gusset.io.internal.formula.Units;
import org.gusset.io.internal.source.Location;
import org.gusset.io.internal.source.Problems;
import org.gusset.io.internal.source.TextFile;
import org.gusset.io.internal.tree.Value;
import org.gusset.io.internal.tree.Value.Entry;
import org.gusset.io.internal.tree.Value.Mapping;
import org.gusset.io.internal.tree.Value.Scalar;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over a table's rows. {@link #row} gives one as the map that a model file would hold; the methods that take
 * a key's index in the layout are the short way through a table of millions.
 */
public final class TableCursor implements AutoCloseable {

    private final TextFile file;
    private final Header header;
    private final PassedRows passedRows;
    private final SwallowedRows swallowedRows;
    private final Records records;
    private final Units units;
    private final Problems problems;
    private final Numerals numerals;
    private final Cells cells;
    private final @Nullable TableColumn[] byKey;
    private final Units.@Nullable Conversion[] conversions;
    private final boolean sound;

    private int rowIndex = -1;
    private boolean lostRows;
    private int firstWidth;
    private boolean ragged;
    private @Nullable Location splitNumber;

    /** @param isName whether the model has a node or member of this name, which tells a row of data from a title */
    public TableCursor(
            TextFile file, TableLayout layout, Formulas formulas, Predicate<String> isName, Problems problems) {
        long mark = problems.mark();
        this.units = formulas.units();
        this.header = Header.find(file, layout, units, problems);
        this.passedRows = new PassedRows(header, problems);
        passedRows.checkAboveHeader(file, isName);
        if (problems.since(mark)) {
            file.checkEncoding(problems);
        }
        this.file = file;
        this.sound = !problems.since(mark);
        this.records = header.rows(file);
        this.swallowedRows = new SwallowedRows(header, isName, problems);
        swallowedRows.check(records);
        this.problems = problems;
        this.numerals = new Numerals(file, header, problems);
        this.cells = new Cells(layout, formulas, numerals, problems);
        this.byKey = new TableColumn[layout.keys().words().size()];
        this.conversions = new Units.Conversion[byKey.length];
        for (TableColumn column : header.columns()) {
            if (column.inner().isEmpty()) {
                byKey[column.keyIndex()] = column;
            }
        }
    }

    /** Whether the header was understood. */
    public boolean isSound() {
        return sound;
    }

    /** Whether any row was passed over after an error. */
    public boolean lostRows() {
        return lostRows;
    }

    /** The row's number among those that hold something, from 0. */
    public int rowIndex() {
        return rowIndex;
    }

    /** Moves to the next row that holds something, and says whether there is one. */
    public boolean next() {
        while (!problems.full() && records.next()) {
            swallowedRows.check(records);
            passedRows.checkHash(records);
            if (!records.holdsNothing() && fitsHeader()) {
                rowIndex++;
                return true;
            }
        }
        passedRows.finish();
        file.checkEncoding(problems);
        if (ragged && splitNumber != null) {
            refuseExtraCell(splitNumber);
        }
        return false;
    }

    private boolean fitsHeader() {
        int width = records.count();
        firstWidth = firstWidth == 0 ? width : firstWidth;
        ragged |= width != firstWidth;
        for (int cell = header.unnamed().isEmpty() ? header.width() : 0; cell < width; cell++) {
            if ((cell >= header.width() || header.unnamed().get(cell)) && !records.isBlank(cell)) {
                refuseExtraCell(records.location(cell));
                return false;
            }
        }
        // A comma that ends every row is harmless. In only some rows, it may be what a split number pushed out.
        if (width > header.width() && splitNumber == null && header.separator() == ',') {
            for (TableColumn column : header.columns()) {
                int cell = column.cell();
                if (column.numeric()
                        && records.text(cell).matches("-?\\d+")
                        && records.text(cell + 1).matches("\\d+")) {
                    splitNumber = records.location(cell);
                    break;
                }
            }
        }
        return true;
    }

    private void refuseExtraCell(Location place) {
        lostRows = true;
        problems.error(
                place,
                "this row has more cells than the header has columns; "
                        + (header.separator() == ','
                                ? "if a decimal comma has split a number, write it with a point or put it in quotes"
                                : "name the column, or remove the cell"));
    }

    /** The row as a map, without its empty cells. A cell that was refused is a value that fails without a message. */
    public Mapping row() {
        List<Entry> entries = new ArrayList<>();
        Map<String, List<Entry>> nested = new LinkedHashMap<>();
        for (TableColumn column : header.columns()) {
            if (records.isBlank(column.cell())) {
                continue;
            }
            Location place = records.location(column.cell());
            Value read = cells.read(records, column);
            Value value = read == null ? new Value.Refused(place) : read;
            if (column.inner().isEmpty()) {
                entries.add(new Entry(new Scalar(column.key(), place), value));
                continue;
            }
            List<Entry> inner = nested.computeIfAbsent(column.key(), key -> new ArrayList<>());
            if (inner.isEmpty()) {
                entries.add(new Entry(new Scalar(column.key(), place), new Mapping(inner, place)));
            }
            inner.add(new Entry(new Scalar(column.inner(), place), value));
        }
        return new Mapping(entries, records.location(0));
    }

    public TextFile file() {
        return file;
    }

    public int line() {
        return records.line();
    }

    /** How far along its line a key's cell starts. */
    public int column(int key) {
        TableColumn column = byKey[key];
        return column == null ? 1 : records.column(column.cell());
    }

    /** The cell as typed; empty if the table has no such column. */
    public String text(int key) {
        TableColumn column = byKey[key];
        return column == null ? "" : records.text(column.cell());
    }

    /** The cell in the model's units if it is a number with one possible reading; otherwise NaN. */
    public double plainNumber(int key, Dimension dimension) {
        TableColumn column = byKey[key];
        double number = column == null ? Double.NaN : records.plainNumber(column.cell());
        if (column == null || Double.isNaN(number)) {
            return Double.NaN;
        }
        if (header.separator() != ',' && text(key).contains(".") && !numerals.trustsPoints()) {
            return Double.NaN;
        }
        Units.Conversion conversion = conversions[key];
        if (conversion == null) {
            conversion = units.conversion(column.unit(), dimension);
            conversions[key] = conversion;
        }
        return conversion.apply(number);
    }

    /** Text that is the same for two rows only if they agree in every column but the layout's first few. */
    public String signatureAfter(int lastKey) {
        if (header.columns().size() == lastKey + 1) {
            return "";
        }
        StringBuilder signature = new StringBuilder();
        for (TableColumn column : header.columns()) {
            if (column.keyIndex() > lastKey) {
                signature.append(records.text(column.cell())).append('\0');
            }
        }
        return signature.toString();
    }

    @Override
    public void close() {
        records.close();
    }
}
