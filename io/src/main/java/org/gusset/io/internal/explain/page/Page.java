package org.gusset.io.internal.explain.page;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.gusset.io.internal.drawing.canvas.Drawing;
import org.gusset.io.internal.drawing.canvas.Markup;
import org.gusset.io.internal.html.PageFrame;
import org.gusset.io.internal.html.Stamp;
import org.gusset.io.internal.output.Content;
import org.gusset.io.internal.output.PlainText;
import org.gusset.io.internal.report.Table;

/** A worked solution, held back until it is whole, because a method may yet turn out not to apply. */
public final class Page {
    private List<Block> blocks = new ArrayList<>();
    private int part;

    /** Starts the numbering of the parts again. */
    public void title(String text) {
        part = 0;
        blocks.add(new Block.Title(text));
    }

    public void part(String text) {
        blocks.add(new Block.Part(++part + ". " + text));
    }

    public void paragraph(String text) {
        blocks.add(new Block.Paragraph(text));
    }

    public void table(Table table) {
        blocks.add(new Block.Tabulated(table));
    }

    /** A line of working, under whatever came before. */
    public void line(String text) {
        line("", text);
    }

    /** The same, after a label. */
    public void line(String label, String text) {
        blocks.add(new Block.Line(label, text));
    }

    /** Sets a sketch beside whatever is written meanwhile. */
    public void beside(Supplier<Drawing> sketch, Runnable writing) {
        List<Block> outer = blocks;
        blocks = new ArrayList<>();
        writing.run();
        outer.add(new Block.Sketched(sketch, blocks));
        blocks = outer;
    }

    /** A sketch on its own, which shares a row with any next to it. */
    public void sketch(Supplier<Drawing> sketch) {
        beside(sketch, () -> {});
    }

    /** The working with its sketches, as one web page that fetches nothing. */
    public Content html() {
        String title = blocks.stream()
                .filter(Block.Title.class::isInstance)
                .map(block -> ((Block.Title) block).text())
                .findFirst()
                .orElseThrow();
        Stamp stamp = Stamp.now();
        return out -> out.write(PageFrame.write(PlainText.line(title), stamp, true, markup(), "working.css"));
    }

    /** The same without the page around it. */
    public Markup markup() {
        return new HtmlPage().body(blocks);
    }

    /** The working without its sketches. */
    public Content text() {
        return out -> new PlainPage(out).write(blocks);
    }
}
