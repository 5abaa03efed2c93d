package org.gusset.io.internal.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.gusset.io.internal.formula.Formulas;
import org.gusset.io.internal.formula.Units;
import org.gusset.io.internal.source.Message;
import org.gusset.io.internal.source.Problems;
import org.gusset.io.internal.source.Refusal;
import org.gusset.io.internal.source.TextFile;
import org.gusset.io.internal.tree.Vocabulary;

/**
 * A table's header row, which also shows what separates its cells.
 *
 * @param firstLine that of its names
 * @param line that of its last row, where units have one of their own
 * @param width its number of cells, blank ones included
 * @param unnamed the blank cells after its first name, under which nothing may stand
 */
record Header(char separator, int firstLine, int line, int width, List<TableColumn> columns, BitSet unnamed) {

    private static final String SEPARATORS = ",;\t|";

    /** How far down a title and notes may push the header. */
    private static final int SEARCHED_ROWS = 100;

    private static final Vocabulary REMARKS =
            new Vocabulary("column", "note|notes|comment|comments|remark|remarks|description");

    private static final Vocabulary NO_UNIT = new Vocabulary("unit", "-|unit|units|text");

    /** The header is the highest row that names the most columns, under whichever separator that is. */
    static Header find(TextFile file, TableLayout layout, Units units, Problems problems) {
        char separator = ',';
        int line = 0;
        int most = 0;
        for (int i = 0; i < SEPARATORS.length(); i++) {
            try (Records records = new Records(file, SEPARATORS.charAt(i))) {
                for (int row = 0; row < SEARCHED_ROWS && next(records); row++) {
                    int known = knownColumns(records, layout);
                    if (known > most) {
                        most = known;
                        line = records.line();
                        separator = SEPARATORS.charAt(i);
                    }
                    if (known > 1 && known == records.count()) {
                        break;
                    }
                }
            }
        }
        if (line == 0) {
            List<String> names = layout.required().size() > 1
                    ? layout.required().stream()
                            .map(key -> TableLayout.choices(key).get(0))
                            .toList()
                    : layout.keys().words().subList(0, 4);
            throw new Refusal(
                    file.at(1, 1),
                    "no row names the table's columns; add a header such as " + String.join(",", names)
                            + ", with commas, semicolons or tabs between the cells");
        }
        try (Records records = open(file, separator, line)) {
            Header header = read(records, layout, problems).withUnitsBelow(records);
            header.columns.forEach(column -> checkUnit(column, units, problems));
            return header;
        }
    }

    /** A fault in the rows is reported when they are read, with the right separator. */
    private static boolean next(Records records) {
        try {
            return records.next();
        } catch (Refusal perhapsTheWrongSeparator) {
            return false;
        }
    }

    private static int knownColumns(Records records, TableLayout layout) {
        int known = 0;
        int words = 0;
        for (int cell = 0; cell < records.count(); cell++) {
            known += TableColumn.parse(records, cell, layout) == null ? 0 : 1;
            words += !records.isBlank(cell) && Double.isNaN(records.plainNumber(cell)) ? 1 : 0;
        }
        // One known name may be a title or a node's, unless there are words enough beside it for a header.
        return known > 1 || words >= layout.required().size() ? known : 0;
    }

    /** The file's records, standing on the header. */
    Records rows(TextFile file) {
        return open(file, separator, line);
    }

    private static Records open(TextFile file, char separator, int line) {
        Records records = new Records(file, separator);
        boolean more = true;
        while (more && records.line() < line) {
            more = records.next();
        }
        return records;
    }

    private static Header read(Records header, TableLayout layout, Problems problems) {
        long mark = problems.mark();
        List<TableColumn> columns = new ArrayList<>();
        BitSet unnamed = new BitSet();
        for (int cell = 0; cell < header.count(); cell++) {
            String title = TableColumn.title(header, cell);
            TableColumn column = TableColumn.parse(header, cell, layout);
            if (title.isEmpty()) {
                unnamed.set(cell, !columns.isEmpty());
            } else if (column != null) {
                if (columns.stream().anyMatch(other -> other.name().equals(column.name()))) {
                    problems.error(column.location(), "the column '" + column.name() + "' is repeated; remove one");
                }
                columns.add(column);
            } else if (REMARKS.match(title) == null) {
                problems.error(header.location(cell), layout.keys().unknown(TableColumn.nameIn(title)));
            }
        }
        for (String key : problems.since(mark) ? List.<String>of() : layout.required()) {
            if (columns.stream().noneMatch(column -> TableLayout.choices(key).contains(column.name()))) {
                problems.error(
                        header.location(0),
                        "the table needs a column '" + TableLayout.choices(key).get(0) + "'");
            }
        }
        return new Header(header.separator(), header.line(), header.line(), header.count(), columns, unnamed);
    }

    /** Takes in the next row if it holds nothing but units, each under a numeric column. */
    private Header withUnitsBelow(Records below) {
        if (!next(below) || columns.stream().allMatch(column -> below.isBlank(column.cell()))) {
            return this;
        }
        List<TableColumn> measured = new ArrayList<>();
        for (TableColumn column : columns) {
            String unit = below.text(column.cell()).replaceAll("^[(\\[]|[)\\]]$", "");
            if (unit.isEmpty() || unit.equals(column.unit()) || NO_UNIT.match(unit) != null) {
                measured.add(column);
            } else if (column.numeric() && column.unit().isEmpty() && (unit.equals("%") || Formulas.isUnit(unit))) {
                measured.add(column.in(unit, below.location(column.cell())));
            } else {
                return this;
            }
        }
        return new Header(separator, firstLine, below.line(), width, measured, unnamed);
    }

    private static void checkUnit(TableColumn column, Units units, Problems problems) {
        String unit = column.unit();
        if (!unit.isEmpty() && !column.numeric()) {
            problems.error(
                    column.location(), "the column '" + column.name() + "' holds no numbers, so it takes no unit");
        } else if (!unit.isEmpty() && !unit.equals("%") && !Formulas.isUnit(unit)) {
            problems.error(column.location(), "unknown unit " + Message.quote(unit) + "; write one such as mm or kN/m");
        } else if (!units.accepts(unit)) {
            problems.error(
                    column.location(),
                    "a column can have this unit only if the model has 'units'; add them to the model");
        }
    }
}
