package org.gusset.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import org.gusset.io.internal.formula.Formulas;
import org.gusset.io.internal.source.Location;
import org.gusset.io.internal.source.Message;
import org.gusset.io.internal.source.Problems;
import org.gusset.io.internal.source.Refusal;
import org.gusset.io.internal.source.TextFile;
import org.gusset.io.internal.tree.Trees;
import org.gusset.io.internal.tree.Value;
import org.gusset.io.internal.tree.Value.Entry;
import org.gusset.io.internal.tree.Value.Mapping;
import org.gusset.io.internal.tree.Value.Scalar;
import org.gusset.io.internal.tree.Value.Sequence;
import org.jspecify.annotations.Nullable;

/** Gives a cell the value that the same text would have in a model file, with its column's unit. */
final class Cells {

    /** Columns in which a name may start with a bracket. */
    private static final List<String> NAMES = List.of("id", "start", "end", "case");

    private final Layout layout;
    private final Numerals numerals;
    private final Problems problems;

    Cells(Layout layout, Numerals numerals, Problems problems) {
        this.layout = layout;
        this.numerals = numerals;
        this.problems = problems;
    }

    /** Null after an error. */
    @Nullable
    Value read(Records row, Column column) {
        String text = row.text(column.cell());
        Location place = row.location(column.cell());
        if ((text.startsWith("[") || text.startsWith("{")) && !NAMES.contains(column.key())) {
            return structure(text, column, place);
        }
        if (!column.numeric() || layout.keywords().match(text) != null) {
            return new Scalar(text, place);
        }
        boolean plain =
                !Double.isNaN(row.plainNumber(column.cell())) && (!text.contains(".") || numerals.trustsPoints());
        String number = plain ? text : numerals.rewrite(text, place);
        return number == null ? null : new Scalar(withUnit(number, column.unit()), place);
    }

    /** A list or map in YAML's own form: {@code [0, -10]}. */
    private @Nullable Value structure(String text, Column column, Location place) {
        if (column.numeric() && text.matches("(?s).*\\d,\\d.*") && numerals.mayUseCommas()) {
            problems.error(place, "in a list, write decimals with a point and put a space after each comma");
            return null;
        }
        try {
            return moved(Trees.parse(TextFile.of(text)), column.unit(), place);
        } catch (Refusal refusal) {
            problems.error(place, "in " + Message.quote(text) + ": " + refusal.getMessage());
            return null;
        }
    }

    private static Value moved(Value value, String unit, Location cell) {
        Location place = new Location(
                cell.file(), cell.line(), cell.column() + value.location().column() - 1);
        if (value instanceof Sequence list) {
            return new Sequence(
                    list.items().stream().map(item -> moved(item, unit, cell)).toList(), place);
        }
        if (value instanceof Mapping map) {
            List<Entry> entries = new ArrayList<>();
            for (Entry entry : map.entries()) {
                entries.add(new Entry((Scalar) moved(entry.key(), "", cell), moved(entry.value(), unit, cell)));
            }
            return new Mapping(entries, place);
        }
        return new Scalar(withUnit(((Scalar) value).text(), unit), place);
    }

    /** A number with a unit of its own keeps it. */
    private static String withUnit(String text, String unit) {
        if (unit.isEmpty()) {
            return text;
        }
        String afterNumber = text.replaceFirst("^[-+−]? ?[\\d.]+([eE][-+]?\\d+)?", "");
        if (afterNumber.isEmpty()) {
            return text + " " + unit;
        }
        boolean ownUnit = afterNumber.length() < text.length() && (Formulas.isUnit(afterNumber) || text.endsWith("%"));
        return ownUnit ? text : "(" + text + ") " + unit;
    }
}
