package org.gusset.io.internal.drawing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gusset.io.internal.drawing.canvas.Box;
import org.gusset.io.internal.drawing.canvas.Colour;
import org.gusset.io.internal.drawing.canvas.Drawing;
import org.gusset.io.internal.drawing.canvas.Font;
import org.gusset.io.internal.drawing.canvas.Markup;
import org.gusset.io.internal.drawing.canvas.Picture;
import org.gusset.io.internal.drawing.canvas.Xy;
import org.gusset.io.internal.output.Content;
import org.gusset.io.internal.output.FileNames;
import org.gusset.io.internal.output.PlainText;
import org.gusset.io.internal.report.loading.LoadingView;
import org.gusset.io.internal.report.loading.ShownLoadings;
import org.gusset.io.internal.results.Outcome;
import org.gusset.model.Model;

/** The drawings as SVG documents: one a file, or all on one sheet. Each has its own white ground. */
public final class SvgFiles {
    private static final double MARGIN = 14;
    private static final double NARROWEST = 420;

    /** In pixels. Renderers built on Cairo refuse a side longer than 32,767. */
    private static final double LONGEST_SIDE = 30_000;

    private static final double TALLEST_COLUMN = 16_000;

    private static final Font TITLE = new Font(Colour.BLACK, 16, true);

    /** Leaves room in a file's name for what the drawing is of. */
    private static final int LONGEST_CASE_NAME = 32;

    /** A drawing, with its case's title if it needs one. */
    private record Entry(String name, String loading, Drawing drawing) {
        String heading() {
            return PlainText.line(loading.isEmpty() ? drawing.title() : loading + " – " + drawing.title());
        }
    }

    private final String title;
    private final List<Entry> entries = new ArrayList<>();

    public SvgFiles(Outcome outcome) {
        title = PlainText.line(outcome.file().title()).strip();
        Drawings drawings = new Drawings(outcome);
        add(drawings.structure());
        add(drawings.utilisation());
        List<LoadingView> loadings = new ShownLoadings(outcome).all();
        for (LoadingView loading : loadings) {
            boolean nameless = loadings.size() == 1 && loading.name().equals(Model.DEFAULT_CASE);
            String stem = loading.name()
                    .substring(0, Math.min(LONGEST_CASE_NAME, loading.name().length()));
            for (Drawing drawing : drawings.of(loading)) {
                entries.add(new Entry(stem + "-" + drawing.name(), nameless ? "" : loading.title(), drawing));
            }
        }
        add(drawings.influence());
        add(drawings.vibration());
        add(drawings.sections());
        add(drawings.calculations());
    }

    /** Whether there is nothing to draw, as for a model of only materials or a shaft. */
    public boolean isEmpty() {
        return entries.isEmpty();
    }

    /** By file name. */
    public Map<String, Content> folder() {
        FileNames names = new FileNames();
        Map<String, Content> files = new LinkedHashMap<>();
        entries.forEach(entry -> files.put(names.next(entry.name(), "svg"), document(List.of(entry))));
        return files;
    }

    /** Every drawing, one under another, in as many columns as keep the sheet within reach of a viewer. */
    public Content sheet() {
        return document(entries);
    }

    private void add(List<Drawing> drawings) {
        drawings.forEach(drawing -> entries.add(new Entry(drawing.name(), "", drawing)));
    }

    private Content document(List<Entry> shown) {
        return out -> {
            double width = shown.stream()
                    .mapToDouble(entry -> entry.drawing().picture().bounds().width())
                    .reduce(NARROWEST, Math::max);
            Markup body = new Markup();
            double top = title.isEmpty() ? MARGIN : paragraph(body, title, TITLE, MARGIN, width) + 4;
            Box page = columns(body, shown, top, width);
            Markup svg = new Markup();
            double scale = Math.min(1, LONGEST_SIDE / Math.max(page.width(), page.height()));
            Picture.openSvg(svg, page, scale, "xmlns", "http://www.w3.org/2000/svg");
            svg.element(
                            "title",
                            shown.size() == 1 || title.isEmpty() ? shown.get(0).heading() : title)
                    .newLine();
            svg.empty(
                    "rect",
                    "x",
                    Markup.pixels(page.left()),
                    "width",
                    Markup.pixels(page.width()),
                    "height",
                    Markup.pixels(page.height()),
                    "fill",
                    Colour.WHITE.hex());
            out.write(svg.newLine().trusted(body.toString()).close().newLine().toString());
        };
    }

    /** Returns the page that they fill. A vast sheet has taller columns, so that it stays about square. */
    private static Box columns(Markup out, List<Entry> shown, double top, double width) {
        double pitch = width + 2 * MARGIN;
        double height = shown.stream()
                .mapToDouble(entry -> entry.drawing().picture().bounds().height())
                .sum();
        double tallest = Math.max(TALLEST_COLUMN, Math.sqrt(height * pitch));
        double x = 0;
        double y = top;
        double bottom = top;
        out.open("g");
        for (Entry entry : shown) {
            if (y > tallest) {
                x += pitch;
                y = top;
                out.close().open("g", "transform", "translate(" + Markup.pixels(x) + ")");
            }
            y = figure(out, entry, y, width) + MARGIN;
            bottom = Math.max(bottom, y);
        }
        out.close().newLine();
        return new Box(-MARGIN, 0, x + width + MARGIN, Math.ceil(bottom));
    }

    /** Returns the y at which it ends, as does {@link #paragraph}. */
    private static double figure(Markup out, Entry entry, double top, double width) {
        Box bounds = entry.drawing().picture().bounds();
        double y = paragraph(out, entry.heading(), Font.HEADING, top, width);
        String shift = Markup.pixels(width / 2 - bounds.centre().x()) + " " + Markup.pixels(y - bounds.top());
        out.open("g", entry.drawing().attributes("data-drawing", entry.name(), "transform", "translate(" + shift + ")"))
                .newLine()
                .trusted(entry.drawing().picture().markup())
                .close()
                .newLine();
        List<String> notes = entry.drawing().notes();
        return notes.isEmpty()
                ? y + bounds.height()
                : paragraph(out, PlainText.line(String.join(" ", notes)), Font.NOTE, y + bounds.height(), width);
    }

    private static double paragraph(Markup out, String text, Font font, double top, double width) {
        double y = top;
        for (String line : font.wrap(text, width)) {
            font.write(out, line, new Xy(0, y + font.size() / 2), "start", Xy.RIGHT);
            y += font.size() + 5;
        }
        return y;
    }
}
