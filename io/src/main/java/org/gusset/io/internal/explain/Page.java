package org.gusset.io.internal.explain;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.gusset.io.internal.output.Content;
import org.gusset.io.internal.output.PlainText;
import org.gusset.io.internal.report.Table;
import org.gusset.io.internal.report.TextLayout;

/** A worked solution, held back until it is whole, because a method may yet turn out not to apply. */
final class Page implements Content {
    private static final int WIDTH = 100;

    private interface Block {
        void writeTo(TextLayout layout, Writer out) throws IOException;
    }

    private final List<Block> blocks = new ArrayList<>();
    private int part;

    /** Starts the numbering of the parts again. */
    void title(String text) {
        part = 0;
        blocks.add((layout, out) -> layout.heading(text, '='));
    }

    void part(String text) {
        String numbered = ++part + ". " + text;
        blocks.add((layout, out) -> layout.heading(numbered, '-'));
    }

    void paragraph(String text) {
        blocks.add((layout, out) -> layout.paragraph(text));
    }

    void table(Table table) {
        blocks.add((layout, out) -> layout.tables(List.of(table)));
    }

    /** A line of working, under whatever came before. A long one is broken before a plus or a minus. */
    void line(String text) {
        line("", text);
    }

    /** The same, after a label that the broken line keeps clear of. */
    void line(String label, String text) {
        String plain = "  " + PlainText.line(label + text);
        String indent = " ".repeat(PlainText.width(label) + 6);
        StringBuilder lines = new StringBuilder();
        for (int cut = breakIn(plain, indent.length()); cut > 0; cut = breakIn(plain, indent.length())) {
            lines.append(plain, 0, cut).append('\n');
            plain = indent + plain.substring(cut + 1);
        }
        String whole = lines + plain.stripTrailing() + "\n";
        blocks.add((layout, out) -> out.write(whole));
    }

    /** The last space on the page that is before a sign and outside all brackets; 0 if there is none or no need. */
    private static int breakIn(String line, int earliest) {
        int found = 0;
        int depth = 0;
        for (int at = 0; at <= WIDTH && line.length() > WIDTH; at++) {
            depth += "(⟨".indexOf(line.charAt(at)) >= 0 ? 1 : ")⟩".indexOf(line.charAt(at)) >= 0 ? -1 : 0;
            if (at > earliest && depth == 0 && (line.startsWith(" + ", at) || line.startsWith(" - ", at))) {
                found = at;
            }
        }
        return found;
    }

    @Override
    public void writeTo(Writer out) throws IOException {
        TextLayout layout = new TextLayout(out);
        for (Block block : blocks) {
            block.writeTo(layout, out);
        }
    }
}
