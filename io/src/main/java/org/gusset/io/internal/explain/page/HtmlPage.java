package org.gusset.io.internal.explain.page;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gusset.io.internal.drawing.canvas.Markup;
import org.gusset.io.internal.html.Blocks;
import org.gusset.io.internal.output.PlainText;

/** Lays a working out as the body of a web page, with each sketch beside its equations. */
final class HtmlPage {
    /** A symbol of {@link Notation#subscript}, in text that is already escaped. */
    private static final Pattern SUBSCRIPT =
            Pattern.compile("(?<![\\p{L}\\p{N}_])((?:Δθ|[FHVMTRktuvθ])′?)_([\\p{L}\\p{N}_]+)");

    private static final Pattern TEXT = Pattern.compile(">[^<]+");
    private static final Pattern MINUS = Pattern.compile("(?<=[> (])-(?=[ (0-9\\p{L}])");

    /** A line is broken between its terms: never inside a product or a bracket, nor before a final zero. */
    private static final Pattern UNBROKEN = Pattern.compile(" × | ?⟨x - | = 0$");

    private final Markup out = new Markup();
    private int titles;

    Markup body(List<Block> blocks) {
        write(blocks);
        return out;
    }

    private void write(List<Block> blocks) {
        for (int i = 0; i < blocks.size(); i++) {
            Block block = blocks.get(i);
            if (block instanceof Block.Title title) {
                out.element(titles++ == 0 ? "h1" : "h2", PlainText.line(title.text()));
            } else if (block instanceof Block.Part part) {
                out.element("h3", PlainText.line(part.text()));
            } else if (block instanceof Block.Paragraph paragraph) {
                formula("p", paragraph.text());
            } else if (block instanceof Block.Tabulated) {
                List<Block.Tabulated> run = run(blocks, i, Block.Tabulated.class);
                Markup tables = new Markup();
                Blocks.tables(tables, run.stream().map(Block.Tabulated::table).toList());
                out.trusted(typeset(tables, "<sub>$2</sub>"));
                i += run.size() - 1;
            } else if (block instanceof Block.Sketched sketched) {
                sketched(sketched);
            } else {
                List<Block.Line> lines = run(blocks, i, Block.Line.class);
                lines(lines);
                i += lines.size() - 1;
            }
            out.newLine();
        }
    }

    /** The blocks of one kind that follow one another from the first. */
    private static <T extends Block> List<T> run(List<Block> blocks, int first, Class<T> kind) {
        return blocks.subList(first, blocks.size()).stream()
                .takeWhile(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    /** Consecutive lines share one column for their labels. */
    private void lines(List<Block.Line> lines) {
        out.open("div", "class", "lines");
        for (Block.Line line : lines) {
            if (!line.label().isEmpty()) {
                formula("span", line.label().strip(), "class", "label");
            }

            formula(
                    "span",
                    UNBROKEN.matcher(line.text())
                            .replaceAll(
                                    found -> found.group().replace(" - ", " − ").replace(' ', '\u00a0')),
                    "class",
                    line.label().isEmpty() ? "line alone" : "line");
        }
        out.close();
    }

    private void sketched(Block.Sketched block) {
        Markup figure = new Markup();
        Blocks.figures(figure, List.of(block.sketch().get()));
        out.open("div", "class", block.working().isEmpty() ? "sketch" : "sketched")
                .trusted(typeset(figure, "<tspan baseline-shift=\"-20%\" font-size=\"80%\">$2</tspan>"));
        out.open("div", "class", "equations");
        write(block.working());
        out.close().close();
    }

    private void formula(String tag, String text, String... attributes) {
        out.trusted(typeset(new Markup().element(tag, PlainText.line(text), attributes), "<sub>$2</sub>"));
    }

    /** Lowers the subscripts and lengthens the minus signs in the text between tags, where escaping has left no angle brackets. */
    private static String typeset(Markup markup, String lowered) {
        return TEXT.matcher(markup.toString())
                .replaceAll(text -> Matcher.quoteReplacement(SUBSCRIPT
                        .matcher(MINUS.matcher(text.group()).replaceAll("−"))
                        .replaceAll("$1" + lowered)));
    }
}
