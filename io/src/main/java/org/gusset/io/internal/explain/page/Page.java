package org.gusset.io.internal.explain.page;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.gusset.io.internal.drawing.canvas.Drawing;
import org.gusset.io.internal.output.Content;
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

    /** The working without its sketches. */
    public Content text() {
        return out -> new PlainPage(out).write(blocks);
    }
}
