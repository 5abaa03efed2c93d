package org.gusset.io.internal.table;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.gusset.io.internal.source.Problems;

/**
 * Warns of quotes that hold what look like other cells or rows. Two ditto marks, or an inch mark and a stray quote,
 * make valid CSV of everything between them.
 */
final class SwallowedRows {

    private static final Pattern NUMBER = Pattern.compile("[-+−]?\\.?\\d.*");

    private final Header header;
    private final Predicate<String> isName;
    private final Problems problems;
    private final Pattern separator;

    SwallowedRows(Header header, Predicate<String> isName, Problems problems) {
        this.header = header;
        this.isName = isName;
        this.problems = problems;
        this.separator = Pattern.compile(Pattern.quote(String.valueOf(header.separator())));
    }

    void check(Records row) {
        for (int cell = 0; row.hasQuotes() && cell < row.count(); cell++) {
            String text = row.raw(cell);
            if (text.indexOf(header.separator()) < 0) {
                continue;
            }
            List<String> lines = List.of(text.split("\r\n|[\r\n]", -1));
            if (lines.size() > 1 && looksLikeRows(lines, cell)) {
                problems.warn(
                        row.location(cell),
                        "this quote runs over " + lines.size() + " lines that look like rows, and they are read as one"
                                + " cell; remove the quotes, and write out whatever a ditto mark stands for");
            } else if (!row.isQuoted(cell) && row.count() < header.width()) {
                problems.warn(
                        row.location(cell),
                        "this quote pairs with a later one, and what is between them is read as one cell;"
                                + " remove it, or put the whole cell in quotes and double those inside");
            }
        }
    }

    /** Either there are separators enough for whole rows, or names and numbers stand in the columns for them. */
    private boolean looksLikeRows(List<String> lines, int firstCell) {
        int separators = 0;
        for (int i = 0; i < lines.size(); i++) {
            String[] cells = separator.split(lines.get(i), -1);
            separators += cells.length - 1;
            for (TableColumn column : cells.length > 1 ? header.columns() : List.<TableColumn>of()) {
                int index = column.cell() - (i == 0 ? firstCell : 0);
                String text = index >= 0 && index < cells.length ? cells[index].strip() : "";
                if (column.numeric() ? NUMBER.matcher(text).matches() : isName.test(text)) {
                    return true;
                }
            }
        }
        return separators >= (lines.size() - 1) * (header.width() - 1);
    }
}
