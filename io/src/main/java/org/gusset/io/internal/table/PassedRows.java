package org.gusset.io.internal.table;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.gusset.io.internal.source.Message;
import org.gusset.io.internal.source.Problems;
import org.gusset.io.internal.source.TextFile;
import org.gusset.io.internal.tree.Value.Scalar;
import org.jspecify.annotations.Nullable;

/** Sees that no data is lost among the titles and comments that a table passes over, and no comment read as data. */
final class PassedRows {

    /** The columns that name a node or a member. */
    private static final List<String> REFERENCES = List.of("start", "end", "node", "member");

    private final Header header;
    private final Problems problems;
    private boolean warnedOfComment;
    private boolean anyPlainRow;
    private @Nullable Scalar hashedName;

    PassedRows(Header header, Problems problems) {
        this.header = header;
        this.problems = problems;
    }

    /** Refuses the first row above the header that is about one of the model's nodes or members. */
    void checkAboveHeader(TextFile file, Predicate<String> isName) {
        int headerLine = header.firstLine();
        try (Records rows = new Records(file, header.separator())) {
            while (rows.next() && rows.line() < headerLine) {
                if (!rows.holdsNothing() && isData(rows, isName)) {
                    problems.error(
                            rows.location(0),
                            "this row looks like data, but the header is below it, at line " + headerLine
                                    + "; put one header above all the data, or start a title with '# '");
                    return;
                }
            }
        }
    }

    /** It starts with a name, as a block under another header would, or has names wherever this header needs them. */
    private boolean isData(Records row, Predicate<String> isName) {
        int[] filled = IntStream.range(0, row.count())
                .filter(cell -> !row.isBlank(cell))
                .toArray();
        List<String> references = header.columns().stream()
                .filter(column -> REFERENCES.contains(column.name()))
                .map(column -> row.text(column.cell()))
                .toList();
        boolean needsAll =
                header.columns().stream().anyMatch(column -> column.name().equals("end"));
        return filled.length > 1
                && (isName.test(row.text(filled[0]))
                        || (needsAll
                                ? references.stream().allMatch(isName)
                                : references.stream().anyMatch(isName)));
    }

    /** Points out rows that could be either: {@code # 6,A,B} is a comment, and {@code #AB,A,B} is data. */
    void checkHash(Records row) {
        if (!row.startsWithHash()) {
            anyPlainRow = anyPlainRow || !row.holdsNothing();
        } else if (!row.holdsNothing()) {
            hashedName = hashedName != null ? hashedName : new Scalar(row.text(0), row.location(0));
        } else if (!warnedOfComment && row.count() > 1 && (row.text(0).matches("# \\d+") || hasDataAfterNote(row))) {
            warnedOfComment = true;
            problems.warn(
                    row.location(0),
                    "rows that start with '# ' are passed over; if " + Message.quote(row.text(0))
                            + " is a name or a note, put it in quotes");
        }
    }

    /** In a table whose first column is for notes, the # may be the note's. */
    private boolean hasDataAfterNote(Records row) {
        return header.columns().stream().noneMatch(column -> column.cell() == 0)
                && (row.count() >= header.width()
                        || header.columns().stream().anyMatch(column -> !Double.isNaN(row.plainNumber(column.cell()))));
    }

    /** Where every row starts with #, that is only a way of naming. */
    void finish() {
        if (hashedName != null && anyPlainRow) {
            problems.warn(
                    hashedName.location(),
                    Message.quote(hashedName.text()) + " is read as a name; for a comment put a space after the #,"
                            + " and for a name use quotes");
        }
    }
}
