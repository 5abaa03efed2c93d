package org.gusset.io.internal.html;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.gusset.io.internal.drawing.canvas.Box;
import org.gusset.io.internal.drawing.canvas.Drawing;
import org.gusset.io.internal.drawing.canvas.Markup;
import org.gusset.io.internal.drawing.canvas.Picture;
import org.gusset.io.internal.output.PlainText;
import org.gusset.io.internal.report.Table;

/** Lays out the parts of a page: tables and drawings. */
public final class Blocks {

    /** A longer table may run on to the next printed page. */
    private static final int MOST_UNBROKEN_ROWS = 20;

    /** In CSS pixels, the width of an A4 page's text, and the height that lets two drawings share a page. */
    private static final double PRINTED_WIDTH = 676;

    private static final double PRINTED_HEIGHT = 425;

    /** The size of a printed drawing beside its own, at which its smallest lettering is about 6 points. */
    private static final double PRINTED_SCALE = 0.74;

    /** A mode is only a shape, so three may stand side by side. */
    private static final double MODE_WIDTH = 205;

    /** In CSS pixels, in a printed table. */
    private static final int CHARACTER_WIDTH = 6;

    private static final int CELL_PADDING = 12;

    /** The class of what is printed only in a full report. */
    static final String EXTRA = "extra";

    private Blocks() {}

    public static void tables(Markup out, List<Table> tables) {
        tables(out, tables, true);
    }

    static void tables(Markup out, List<Table> tables, boolean printed) {
        tables(out, tables, table -> printed);
    }

    static void tables(Markup out, List<Table> tables, Predicate<Table> printed) {
        List<Table> filled =
                tables.stream().filter(table -> !table.rows().isEmpty()).toList();
        if (!filled.isEmpty()) {
            out.open("div", "class", "tables");
            filled.forEach(table -> table(out, table, printed.test(table) ? "table" : "table " + EXTRA));
            out.close().newLine();
        }
    }

    public static void figures(Markup out, List<Drawing> drawings) {
        figures(out, drawings, drawing -> true);
    }

    static void figures(Markup out, List<Drawing> drawings, Predicate<Drawing> printed) {
        if (!drawings.isEmpty()) {
            out.open("div", "class", "figures");
            drawings.forEach(drawing -> figure(out, drawing, printed.test(drawing)));
            out.close().newLine();
        }
    }

    private static void table(Markup out, Table table, String classes) {
        if (table.rows().size() > MOST_UNBROKEN_ROWS) {
            out.open("div", "class", classes + " long", "style", "--printed:" + printedWidth(table) + "px");
        } else {
            out.open("div", "class", classes);
        }
        out.open("table").element("caption", table.title()).open("thead").open("tr");
        for (Table.Column column : table.columns()) {
            out.open("th", "scope", "col", "class", column.numeric() ? "n" : "").text(column.heading());
            if (!column.unit().isEmpty()) {
                out.text(" ").element("span", "(" + column.unit() + ")");
            }
            out.close();
        }
        out.close().close().open("tbody").newLine();
        for (List<String> row : table.rows()) {
            out.open("tr", row.stream().anyMatch(Blocks::isAlarm) ? new String[] {"class", "alarm"} : new String[0]);
            for (int column = 0; column < row.size(); column++) {
                String text = PlainText.line(row.get(column));
                if (table.columns().get(column).numeric()) {
                    out.element("td", text.replaceFirst("^-(?=[0-9])", "−"), "class", "n");
                } else {
                    out.element("td", text);
                }
            }
            out.close().newLine();
        }
        out.close().close();
        if (!table.note().isEmpty()) {
            out.element("p", table.note(), "class", "note");
        }
        out.close().newLine();
    }

    /** A generous estimate, which says whether a long table can be printed in columns. */
    private static int printedWidth(Table table) {
        return IntStream.range(0, table.columns().size())
                .map(column -> CELL_PADDING
                        + CHARACTER_WIDTH
                                * table.rows().stream()
                                        .mapToInt(row -> row.get(column).length())
                                        .reduce(
                                                table.columns()
                                                        .get(column)
                                                        .label()
                                                        .length(),
                                                Math::max))
                .sum();
    }

    private static boolean isAlarm(String cell) {
        return cell.endsWith("OVERSTRESSED")
                || List.of("FAIL", "FAILED", "ERROR", "COLLAPSES").contains(cell);
    }

    private static void figure(Markup out, Drawing drawing, boolean printed) {
        Box size = drawing.picture().bounds();
        boolean mode = drawing.name().startsWith("buckling-") || drawing.name().startsWith("vibration-");
        double tallest = drawing.name().equals("beam") ? 2 * PRINTED_HEIGHT : PRINTED_HEIGHT;
        double scale = Math.min(
                PRINTED_SCALE, Math.min((mode ? MODE_WIDTH : PRINTED_WIDTH) / size.width(), tallest / size.height()));
        out.open(
                        "figure",
                        "data-drawing",
                        drawing.name(),
                        "class",
                        printed ? "" : EXTRA,
                        "style",
                        "--printed:" + Markup.pixels(scale * size.width()) + "px")
                .element("figcaption", drawing.title());
        Picture.openSvg(out, drawing.picture().bounds(), 1, drawing.attributes("aria-label", drawing.title()));
        out.trusted(drawing.picture().markup()).close();
        if (!drawing.notes().isEmpty()) {
            out.element("p", String.join(" ", drawing.notes()), "class", "note");
        }
        out.close().newLine();
    }
}
