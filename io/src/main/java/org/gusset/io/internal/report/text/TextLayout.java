package org.gusset.io.internal.report.text;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gusset.io.internal.output.PlainText;
import org.gusset.io.internal.report.Judgement;
import org.gusset.io.internal.report.Table;

/** Lays out headings, paragraphs and tables for a fixed-width font, with a blank line between them. */
public final class TextLayout {
    private static final int PAGE_WIDTH = 100;
    private static final String GAP = "  ";

    private final Writer out;
    private boolean started;

    public TextLayout(Writer out) {
        this.out = out;
    }

    public void heading(String text, char rule) throws IOException {
        String plain = PlainText.line(text.strip());
        block();
        line(plain);
        line(String.valueOf(rule).repeat(Math.min(PAGE_WIDTH, PlainText.width(plain))));
    }

    public void paragraph(String text) throws IOException {
        block();
        wrap("", text);
    }

    /** The verdict, each limit, and what was not checked. */
    public void verdict(Judgement judgement) throws IOException {
        if (judgement.isEmpty()) {
            return;
        }
        boolean alarming = judgement.status().compareTo(Judgement.Status.PASS) > 0;
        verdict(judgement.status().word(), judgement.sentences(), alarming);
        tables(judgement.limits().stream().toList());
        if (!judgement.notChecked().isEmpty()) {
            paragraph(String.join(" ", judgement.notChecked()));
        }
    }

    /** A word, with sentences that hang from it. An alarming one stands between rules, so that it cannot be missed. */
    private void verdict(String word, List<String> sentences, boolean alarming) throws IOException {
        block();
        if (alarming) {
            line("*".repeat(PAGE_WIDTH));
        }
        String lead = word + ": ";
        for (String sentence : sentences) {
            wrap(lead, sentence);
            lead = " ".repeat(lead.length());
        }
        if (alarming) {
            line("*".repeat(PAGE_WIDTH));
        }
    }

    private void wrap(String lead, String text) throws IOException {
        StringBuilder line = new StringBuilder(lead);
        for (String word : PlainText.line(text.strip()).split(" +", -1)) {
            if (line.length() > lead.length() && line.length() + word.length() >= PAGE_WIDTH) {
                line(line.toString());
                line = new StringBuilder(" ".repeat(lead.length()));
            }
            line.append(word).append(' ');
        }
        line(line.toString());
    }

    public void tables(List<Table> tables) throws IOException {
        for (Table table : tables) {
            table(table);
        }
    }

    private void table(Table table) throws IOException {
        List<List<String>> columns = IntStream.range(0, table.columns().size())
                .mapToObj(column -> aligned(table, column))
                .toList();
        block();
        line(PlainText.line(table.title()));
        for (int row = 0; row <= table.rows().size(); row++) {
            StringBuilder line = new StringBuilder();
            for (List<String> column : columns) {
                line.append(GAP).append(column.get(row));
            }
            line(line.toString());
        }
        if (!table.note().isEmpty()) {
            line(GAP + table.note());
        }
    }

    /** The heading and the cells at one width: text to the left, and numbers to the right with their points in line. */
    private static List<String> aligned(Table table, int index) {
        Table.Column column = table.columns().get(index);
        int decimals = table.rows().stream()
                .mapToInt(row -> decimals(row.get(index)))
                .max()
                .orElse(0);
        List<String> cells = new ArrayList<>(List.of(PlainText.line(column.label())));
        for (List<String> row : table.rows()) {
            String cell = row.get(index);
            cells.add(column.numeric() ? cell + " ".repeat(decimals - decimals(cell)) : PlainText.line(cell));
        }
        int width = cells.stream().mapToInt(PlainText::width).max().orElseThrow();
        cells.replaceAll(cell -> {
            String padding = " ".repeat(width - PlainText.width(cell));
            return column.numeric() ? padding + cell : cell + padding;
        });
        return cells;
    }

    /** The characters after a number's whole part. */
    private static int decimals(String number) {
        int point = number.indexOf('.') >= 0 ? number.indexOf('.') : number.indexOf('e');
        return point < 0 ? 0 : number.length() - point;
    }

    private void block() throws IOException {
        if (started) {
            out.write('\n');
        }
        started = true;
    }

    private void line(String text) throws IOException {
        out.append(text.stripTrailing()).append('\n');
    }
}
