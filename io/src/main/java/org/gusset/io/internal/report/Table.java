package org.gusset.io.internal.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A table of a report, ready to lay out. Its text is the user's, unescaped.
 *
 * @param note a sentence to go under it, or empty
 */
public record Table(String title, List<Table.Column> columns, List<List<String>> rows, String note) {

    /** A heading, and a unit that is empty where there is none. */
    public record Column(String heading, String unit, boolean numeric) {

        public static Column text(String heading) {
            return new Column(heading, "", false);
        }

        public static Column number(String heading) {
            return new Column(heading, "", true);
        }

        /** The heading with its unit: "M (kN·m)". */
        public String label() {
            return unit.isEmpty() ? heading : heading + " (" + unit + ")";
        }
    }

    /** A table without the columns that are empty in every row. */
    public static Table of(String title, List<Column> columns, List<List<String>> rows) {
        int[] used = IntStream.range(0, columns.size())
                .filter(column -> rows.stream().anyMatch(row -> !row.get(column).isEmpty()))
                .toArray();
        return new Table(
                title,
                Arrays.stream(used).mapToObj(columns::get).toList(),
                used.length == columns.size()
                        ? rows
                        : rows.stream()
                                .map(row ->
                                        Arrays.stream(used).mapToObj(row::get).toList())
                                .toList(),
                "");
    }

    public Table withNote(String sentence) {
        return new Table(title, columns, rows, sentence);
    }

    /** Says so under the table if it covers only the first {@code most} of a larger number of things. */
    Table limited(int most, long total, String noun) {
        return total <= most
                ? this
                : withNote("Only the first " + most + " of " + Figures.count(total, noun)
                        + " are shown; JSON and CSV have them all.");
    }
}
