package org.gusset.io.internal.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gusset.internal.sparse.Workers;
import org.gusset.io.internal.output.Content;
import org.gusset.io.internal.results.Result;

/** Streams a results tree as JSON. A node, a reaction or a member takes one line, so that the text can be searched. */
public final class Json {

    /** The rows of a table are worked out as they are written, so a batch of them is shared between threads. */
    private static final int ROWS_PER_BATCH = 256;

    private static final int ROWS_PER_TASK = 16;

    private final Workers workers;
    private final Chunks out;
    private final StringBuilder text;
    private boolean first;

    private Json(Chunks out, Workers workers) {
        this.workers = workers;
        this.out = out;
        this.text = out.text;
    }

    public static Content of(Result root) {
        return of(root, Workers.ALONE);
    }

    public static Content of(Result root, Workers workers) {
        return Chunks.content(out -> {
            new Json(out, workers).value(root, 0, false);
            out.endLine();
        });
    }

    private void value(Result result, int depth, boolean inline) {
        if (result instanceof Result.Amount amount) {
            out.number(amount);
        } else if (result instanceof Result.Text words) {
            string(words.value());
        } else if (result instanceof Result.Flag flag) {
            text.append(flag.value());
        } else if (result instanceof Result.Items items) {
            list(items, depth, inline);
        } else {
            group((Result.Group) result, depth, inline);
        }
    }

    private void group(Result.Group group, int depth, boolean inline) {
        open('{');
        if (group.isTable() && !inline) {
            table(group, depth + 1);
        } else {
            group.forEach((key, value) -> {
                separate(depth + 1, inline);
                entry(key, value, depth + 1, inline);
            });
        }
        close('}', depth, inline);
    }

    private void entry(String key, Result value, int depth, boolean inline) {
        string(key);
        text.append(": ");
        value(value, depth, inline);
    }

    private void table(Result.Group table, int depth) {
        List<Map.Entry<String, Result>> batch = new ArrayList<>();
        table.forEach((key, value) -> {
            batch.add(Map.entry(key, value));
            if (batch.size() == ROWS_PER_BATCH) {
                rows(batch, depth);
                batch.clear();
            }
        });
        rows(batch, depth);
    }

    private void rows(List<Map.Entry<String, Result>> rows, int depth) {
        for (StringBuilder row : workers.map(rows.size(), ROWS_PER_TASK, index -> row(rows.get(index)))) {
            separate(depth, false);
            text.append(row);
        }
    }

    private static StringBuilder row(Map.Entry<String, Result> row) {
        Json line = new Json(Chunks.ofOneLine(), Workers.ALONE);
        line.entry(row.getKey(), row.getValue(), 0, true);
        return line.text;
    }

    private void list(Result.Items items, int depth, boolean inline) {
        open('[');
        for (int index = 0; index < items.size(); index++) {
            separate(depth + 1, inline);
            value(items.item().apply(index), depth + 1, inline);
        }
        close(']', depth, inline);
    }

    private void open(char bracket) {
        text.append(bracket);
        first = true;
    }

    private void separate(int depth, boolean inline) {
        if (!first) {
            text.append(inline ? ", " : ",");
        }
        first = false;
        if (!inline) {
            newLine(depth);
        }
    }

    private void close(char bracket, int depth, boolean inline) {
        if (!first && !inline) {
            newLine(depth);
        }
        first = false;
        text.append(bracket);
    }

    private void newLine(int depth) {
        out.endLine();
        for (int level = 0; level < depth; level++) {
            text.append("  ");
        }
    }

    private void string(String value) {
        text.append('"');
        int copied = 0;
        for (int at = 0; at < value.length(); at++) {
            char c = value.charAt(at);
            if (c == '"' || c == '\\' || Character.isISOControl(c) || Character.isSurrogate(c)) {
                text.append(value, copied, at).append('\\');
                text.append(
                        c == '"' || c == '\\'
                                ? String.valueOf(c)
                                : c == '\n' ? "n" : String.format(Locale.ROOT, "u%04x", (int) c));
                copied = at + 1;
            }
        }
        text.append(copied == 0 ? value : value.substring(copied)).append('"');
    }
}
