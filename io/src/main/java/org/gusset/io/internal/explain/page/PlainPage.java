package org.gusset.io.internal.explain.page;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.gusset.io.internal.output.PlainText;
import org.gusset.io.internal.report.text.TextLayout;

/** Lays a working out as text. */
final class PlainPage {
    private static final int WIDTH = 100;

    private final Writer out;
    private final TextLayout layout;

    PlainPage(Writer out) {
        this.out = out;
        layout = new TextLayout(out);
    }

    void write(List<Block> blocks) throws IOException {
        for (Block block : blocks) {
            if (block instanceof Block.Title title) {
                layout.heading(title.text(), '=');
            } else if (block instanceof Block.Part part) {
                layout.heading(part.text(), '-');
            } else if (block instanceof Block.Paragraph paragraph) {
                layout.paragraph(paragraph.text());
            } else if (block instanceof Block.Tabulated tabulated) {
                layout.tables(List.of(tabulated.table()));
            } else if (block instanceof Block.Line line) {
                out.write(broken(line.label(), line.text()));
            } else {
                write(((Block.Sketched) block).working());
            }
        }
    }

    /** A long line is broken before a plus or a minus, and keeps clear of its label. */
    private static String broken(String label, String text) {
        String plain = "  " + PlainText.line(label + text);
        String indent = " ".repeat(PlainText.width(label) + 6);
        StringBuilder lines = new StringBuilder();
        for (int cut = breakIn(plain, indent.length()); cut > 0; cut = breakIn(plain, indent.length())) {
            lines.append(plain, 0, cut).append('\n');
            plain = indent + plain.substring(cut + 1);
        }
        return lines + plain.stripTrailing() + "\n";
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
}
