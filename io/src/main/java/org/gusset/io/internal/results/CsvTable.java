package org.gusset.io.internal.results;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gusset.io.internal.output.PlainText;
import org.jspecify.annotations.Nullable;

/** Streams one table. Its columns are some keys, then those of the rows' schema, so they do not depend on the model. */
final class CsvTable {
    private static final Pattern NUMBER = Pattern.compile("[-+][0-9]+(\\.[0-9]+)?");

    private final Chunks out;
    private final StringBuilder text;
    private final List<String> keyColumns;
    private boolean headed;

    CsvTable(Chunks out, List<String> keyColumns) {
        this.out = out;
        this.text = out.text;
        this.keyColumns = keyColumns;
    }

    void row(List<String> keys, Schema.Row<?> row) {
        if (!headed) {
            headed = true;
            text.append(
                    Stream.concat(keyColumns.stream(), row.columns().stream()).collect(Collectors.joining(",")));
            out.endLine();
        }
        for (String key : keys) {
            string(key);
            text.append(',');
        }
        row.cells(cell -> {
            cell(cell);
            text.append(',');
        });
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
        } else if (cell instanceof Result.Items items) {
            for (int index = 0; index < items.size(); index++) {
                text.append(index == 0 ? "" : " ");
                cell(items.item().apply(index));
            }
        }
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
