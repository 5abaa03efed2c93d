package org.gusset.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

    private static final Pattern NUMBER = Pattern.compile("[-+−]? ?[\\d.]+([eE][-+]?\\d+)?");

    private static final Pattern HABITS = Pattern.compile("(?<error>#[A-Z/0]+[!?]?|##+)|(?<dash>[-–—])|[\\d.,]+-"
            + "|\\d\\d?-(?<month>Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)(?:-\\d+)?");

    private final TableLayout layout;
    private final Formulas formulas;
    private final Numerals numerals;
    private final Problems problems;

    Cells(TableLayout layout, Formulas formulas, Numerals numerals, Problems problems) {
        this.layout = layout;
        this.formulas = formulas;
        this.numerals = numerals;
        this.problems = problems;
    }

    /** Null after an error. */
    @Nullable
    Value read(Records row, TableColumn column) {
        String text = row.text(column.cell());
        Location place = row.location(column.cell());
        if ((text.startsWith("[") || text.startsWith("{")) && !NAMES.contains(column.key())) {
            return structure(text, column, place);
        }
        if (column.key().equals("case")) {
            return new Scalar(text, place, Scalar.spellsNull(text) && !row.isQuoted(column.cell()));
        }
        if (!column.numeric() || layout.keywords().match(text) != null) {
            return new Scalar(text, place);
        }
        boolean plain =
                !Double.isNaN(row.plainNumber(column.cell())) && (!text.contains(".") || numerals.trustsPoints());
        String mend = plain ? null : spreadsheetHabit(text);
        if (mend != null) {
            problems.error(place, Message.quote(text) + mend);
            return null;
        }
        String number = plain || Formulas.startsWithMixedNumber(text) ? text : numerals.rewrite(text, place);
        return number == null ? null : withUnit(new Scalar(number, place), column.unit());
    }

    /** What to say of a cell that a spreadsheet wrote in place of a number; null for any other. */
    private @Nullable String spreadsheetHabit(String text) {
        Matcher habit = HABITS.matcher(text);
        if (!habit.matches()) {
            return null;
        }
        if (habit.group("month") != null) {
            return formulas.hasParameter(habit.group("month")) ? null : Numerals.A_DATE;
        }
        if (habit.group("error") != null) {
            return " is a spreadsheet's error; mend the cell there, and save the table again";
        }
        return habit.group("dash") != null
                ? " is not a number; write 0, or leave the cell empty"
                : " has its minus sign at the end; write it before the number";
    }

    /** A list or map in YAML's own form: {@code [0, -10]}. */
    private @Nullable Value structure(String text, TableColumn column, Location place) {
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

    private Value moved(Value value, String unit, Location cell) {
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
        return withUnit(new Scalar(((Scalar) value).text(), place), unit);
    }

    /** A number or formula with a unit of its own keeps it. */
    private Value withUnit(Scalar cell, String unit) {
        String text = cell.text();
        if (unit.isEmpty() || text.endsWith("%")) {
            return cell;
        }
        if (NUMBER.matcher(text).matches() || Formulas.isMixedNumber(text)) {
            return new Scalar(text + " " + unit, cell.location());
        }
        return switch (formulas.unitsIn(text)) {
            case NONE -> new Scalar("(" + text + ") " + unit, cell.location());
            case OWN -> cell;
            case MIXED -> {
                problems.error(
                        cell.location(),
                        "in " + Message.quote(text) + ", a bare number could be in the column's unit or the model's;"
                                + " write its unit");
                yield new Value.Refused(cell.location());
            }
        };
    }
}
