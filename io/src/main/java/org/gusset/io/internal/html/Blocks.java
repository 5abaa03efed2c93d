package org.gusset.io.internal.html;

import java.util.List;
import org.gusset.io.internal.drawing.canvas.Drawing;
import org.gusset.io.internal.drawing.canvas.Markup;
import org.gusset.io.internal.drawing.canvas.Picture;
import org.gusset.io.internal.output.PlainText;
import org.gusset.io.internal.report.Table;

/** Lays out the parts of a page: tables and drawings. */
public final class Blocks {

    /** A longer table may run on to the next printed page. */
    private static final int MOST_UNBROKEN_ROWS = 20;

    private Blocks() {}

    public static void tables(Markup out, List<Table> tables) {
        out.open("div", "class", "tables");
        tables.stream().filter(table -> !table.rows().isEmpty()).forEach(table -> table(out, table));
        out.close().newLine();
    }

    public static void figures(Markup out, List<Drawing> drawings) {
        out.open("div", "class", "figures");
        drawings.forEach(drawing -> figure(out, drawing));
        out.close().newLine();
    }

    private static void table(Markup out, Table table) {
        out.open("div", "class", table.rows().size() > MOST_UNBROKEN_ROWS ? "table long" : "table");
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
            out.open("tr");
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

    private static void figure(Markup out, Drawing drawing) {
        out.open("figure", "data-drawing", drawing.name()).element("figcaption", drawing.title());
        Picture.openSvg(out, drawing.picture().bounds(), 1, drawing.attributes("aria-label", drawing.title()));
        out.trusted(drawing.picture().markup()).close();
        if (!drawing.notes().isEmpty()) {
            out.element("p", String.join(" ", drawing.notes()), "class", "note");
        }
        out.close().newLine();
    }
}
