package org.gusset.io.internal.table;

import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gusset.io.internal.source.Location;
import org.gusset.io.internal.source.Message;
import org.gusset.io.internal.source.Problems;
import org.gusset.io.internal.source.TextFile;
import org.gusset.io.internal.source.Typography;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites a number from a spreadsheet's local form to a formula's. One such as {@code 1,250} has two readings, and is
 * taken only if the table's other numbers show which is meant.
 */
final class Numerals {

    /** What the marks in a number show about its author's habits. */
    private enum Form {
        PLAIN,
        DECIMAL_POINT,
        DECIMAL_COMMA,
        /** 1,250.5 or 1,250,000. */
        COMMA_GROUPS,
        /** 1.250,5 or 1.250.000. */
        POINT_GROUPS,
        /** 1,250. */
        EITHER_COMMA,
        /** 1.250. */
        EITHER_POINT
    }

    static final String A_DATE =
            " looks like a date; format the spreadsheet's column as numbers, and type the value again";

    private static final Pattern LEADING =
            Pattern.compile("([-+−–]? ?)((?:[\\d.,]|[ '’](?=\\d{3}(?!\\d)))*+)(.*)", Pattern.DOTALL);
    private static final Pattern SPACED = Pattern.compile("[1-9]\\d{0,2}(?:[ '’]\\d{3})++(?:[.,]\\d*)?");
    private static final Pattern EITHER = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern DECIMAL = Pattern.compile("\\d*[.,]\\d+");
    private static final Pattern BY_COMMAS = Pattern.compile("[1-9]\\d{0,2}(?:,\\d{3})++(?:\\.\\d*)?");
    private static final Pattern BY_POINTS = Pattern.compile("[1-9]\\d{0,2}(?:\\.\\d{3})++(?:,\\d*)?");
    private static final Pattern ACCOUNTING = Pattern.compile("\\( *[\\d.,' ]+\\)");
    private static final Pattern DATE =
            Pattern.compile("\\d{1,2}([-/])\\d{1,2}\\1\\d{2,4}|\\d{4}([-/])\\d{1,2}\\2\\d{1,2}");

    private final TextFile file;
    private final Header header;
    private final Problems problems;
    private @Nullable Set<Form> habits;
    private boolean warned;

    Numerals(TextFile file, Header header, Problems problems) {
        this.file = file;
        this.header = header;
        this.problems = problems;
    }

    /** The cell with its leading number rewritten, or null after an error. */
    @Nullable
    String rewrite(String typed, Location place) {
        String cell = Typography.plain(typed);
        if (ACCOUNTING.matcher(cell).matches() || DATE.matcher(cell).matches()) {
            String mend = cell.startsWith("(")
                    ? " could be a negative number in accounting form; write it with a minus sign, or without brackets"
                    : A_DATE;
            problems.error(place, Message.quote(cell) + mend);
            return null;
        }
        Matcher parts = split(cell);
        String number = parts.group(2);
        Form form = settle(formOf(number, parts.group(3)), parts.group(1) + number, place);
        if (form == null) {
            return null;
        }
        String digits = SPACED.matcher(number).matches() ? number.replaceAll("[ '’]", "") : number;
        String plain =
                switch (form) {
                    case DECIMAL_COMMA, POINT_GROUPS -> digits.replace(".", "").replace(',', '.');
                    case COMMA_GROUPS -> digits.replace(",", "");
                    default -> digits;
                };
        return parts.group(1) + plain + parts.group(3);
    }

    /** Whether a cell such as 1.250 can be taken at face value without a look at its form. */
    boolean trustsPoints() {
        return header.separator() == ',' || (habits().contains(Form.DECIMAL_POINT) && !usesCommas());
    }

    boolean mayUseCommas() {
        return header.separator() != ',' || usesCommas();
    }

    private @Nullable Form settle(Form form, String number, Location place) {
        if (form == Form.EITHER_COMMA) {
            boolean points = habits().contains(Form.DECIMAL_POINT) || habits().contains(Form.COMMA_GROUPS);
            if (usesCommas() && !points) {
                return Form.DECIMAL_COMMA;
            }
            return !usesCommas() && habits().contains(Form.COMMA_GROUPS) ? Form.COMMA_GROUPS : refuse(number, place);
        }
        if (form != Form.EITHER_POINT || trustsPoints()) {
            return form;
        }
        if (usesCommas()) {
            boolean groups = habits().contains(Form.POINT_GROUPS) && !habits().contains(Form.DECIMAL_POINT);
            return groups ? Form.POINT_GROUPS : refuse(number, place);
        }
        if (header.separator() == ';' && !warned) {
            warned = true;
            problems.warn(
                    place,
                    "the point in " + number + " is read as a decimal mark; if it separates thousands, remove it");
        }
        return form;
    }

    private @Nullable Form refuse(String number, Location place) {
        String whole = number.replaceAll("[.,]", "");
        problems.error(
                place,
                Message.quote(number) + " is ambiguous: the " + (number.contains(",") ? "comma" : "point")
                        + " could be a decimal mark or a thousands separator; write " + number + "0 or " + whole);
        return null;
    }

    private boolean usesCommas() {
        return habits().contains(Form.DECIMAL_COMMA) || habits().contains(Form.POINT_GROUPS);
    }

    /** The forms of all the table's numbers, found by a pass of its own when they are first needed. */
    private Set<Form> habits() {
        if (habits == null) {
            habits = EnumSet.noneOf(Form.class);
            try (Records rows = header.rows(file)) {
                while (rows.next()) {
                    for (TableColumn column : header.columns()) {
                        String cell = column.numeric() ? rows.text(column.cell()) : "";
                        if ((cell.contains(",") || cell.contains(".")) && !rows.holdsNothing()) {
                            Matcher parts = split(Typography.plain(cell));
                            habits.add(formOf(parts.group(2), parts.group(3)));
                        }
                    }
                }
            }
        }
        return habits;
    }

    /** The sign, the digits with their marks, and the rest. Any text matches. */
    private static Matcher split(String cell) {
        Matcher parts = LEADING.matcher(cell);
        if (!parts.matches()) {
            throw new IllegalStateException("every part of the pattern is optional");
        }
        return parts;
    }

    private static Form formOf(String number, String rest) {
        boolean comma = number.contains(",");
        if (EITHER.matcher(number).matches() && !rest.matches("[eE][-+]?\\d.*")) {
            return comma ? Form.EITHER_COMMA : Form.EITHER_POINT;
        }
        if (DECIMAL.matcher(number).matches()
                || (SPACED.matcher(number).matches() && (comma || number.contains(".")))) {
            return comma ? Form.DECIMAL_COMMA : Form.DECIMAL_POINT;
        }
        if (BY_COMMAS.matcher(number).matches()) {
            return Form.COMMA_GROUPS;
        }
        return BY_POINTS.matcher(number).matches() ? Form.POINT_GROUPS : Form.PLAIN;
    }
}
