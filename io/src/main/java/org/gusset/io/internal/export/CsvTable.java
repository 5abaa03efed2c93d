package org.gusset.io.internal.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gusset.io.internal.output.ExactNumber;
import org.gusset.io.internal.output.PlainText;
import org.gusset.io.internal.results.Result;
import org.gusset.io.internal.results.Schema;
import org.jspecify.annotations.Nullable;

/** Streams one table. Its columns are some keys, then those of the rows' schema, so they do not depend on the model. */
final class CsvTable {
    private static final Pattern NUMBER = Pattern.compile("[-+][0-9]+(\\.[0-9]+)?");

    private final Chunks out;
    private final StringBuilder text;
    private final List<String> keyColumns;
    private final Predicate<String> later;
    private final List<@Nullable Result> cells = new ArrayList<>();
    /** The schema's columns in the order written; empty until the first row. */
    private int[] order = {};

    /** Columns whose names pass the test are moved to the end. */
    CsvTable(Chunks out, List<String> keyColumns, Predicate<String> later) {
        this.later = later;
        this.out = out;
        this.text = out.text;
        this.keyColumns = keyColumns;
    }

    void row(List<String> keys, Schema.Row<?> row) {
        if (order.length == 0) {
            List<String> columns = row.columns();
            order = IntStream.range(0, columns.size())
                    .boxed()
                    .sorted(Comparator.comparing(column -> later.test(columns.get(column))))
                    .mapToInt(Integer::intValue)
                    .toArray();
            text.append(Stream.concat(keyColumns.stream(), Arrays.stream(order).mapToObj(columns::get))
                    .collect(Collectors.joining(",")));
            out.endLine();
        }
        for (String key : keys) {
            string(key);
            text.append(',');
        }
        cells.clear();
        row.cells(cells::add);
        for (int column : order) {
            cell(cells.get(column));
            text.append(',');
        }
        text.setLength(text.length() - 1);
        out.endLine();
    }

    private void cell(@Nullable Result cell) {
        if (cell instanceof Result.Amount amount) {
            out.number(amount);
        } else if (cell instanceof Result.Text words) {
            string(words.value());
        } else if (cell instanceof Result.Flag flag) {
            text.append(flag.value());
        } else if (cell instanceof Result.Items items
                && items.size() > 0
                && !(items.item().apply(0) instanceof Result.Amount)) {
            string(IntStream.range(0, items.size())
                    .mapToObj(index -> words(items.item().apply(index)))
                    .collect(Collectors.joining("; ")));
        } else if (cell instanceof Result.Items items) {
            for (int index = 0; index < items.size(); index++) {
                text.append(index == 0 ? "" : " ");
                cell(items.item().apply(index));
            }
        }
    }

    /** An item of a list that is not all numbers, such as a vehicle: {@code at 12.5 direction forward spacing 4.3}. */
    private static String words(Result item) {
        List<String> words = new ArrayList<>();
        if (item instanceof Result.Group group) {
            group.forEach((key, value) -> words.add(key + " " + words(value)));
        } else if (item instanceof Result.Items items) {
            IntStream.range(0, items.size())
                    .forEach(index -> words.add(words(items.item().apply(index))));
        } else {
            words.add(
                    item instanceof Result.Amount amount
                            ? ExactNumber.of(amount.value())
                            : ((Result.Text) item).value());
        }
        return String.join(" ", words).strip();
    }

    private void string(String value) {
        if (isWord(value)) {
            text.append(value);
            return;
        }
        String plain = PlainText.line(value);
        String start = plain.stripLeading();
        // A spreadsheet runs a cell that starts with one of these, unless an apostrophe comes first.
        boolean formula = !start.isEmpty()
                && "=+-@＝＋－＠".indexOf(start.charAt(0)) >= 0
                && !NUMBER.matcher(plain).matches();
        text.append(formula ? "\"'" : "\"").append(plain.replace("\"", "\"\"")).append('"');
    }

    private static boolean isWord(String value) {
        for (int at = 0; at < value.length(); at++) {
            char c = value.charAt(at);
            if (!Character.isLetterOrDigit(c) && c != '_' && c != '.' && (c != '-' || at == 0)) {
                return false;
            }
        }
        return true;
    }
}
