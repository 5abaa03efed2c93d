package org.gusset.io.internal.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A text under change: adds, replaces and removes values in the style of those around them, and records each splice. */
final class Source {

    private static final Pattern PLAIN_NAME = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}_.]*");
    private static final Pattern COMMENT_AFTER_ITEM = Pattern.compile("\\h*(,)?\\h*(#|//).*");
    private static final Pattern COMMA_BELOW = Pattern.compile("(?:\\s++|(?:#|//).*+)*+(,\\h*)");

    private final List<Splice> splices = new ArrayList<>();
    private String text;

    Source(String text) {
        this.text = text;
    }

    /** Each applies to the text that those before it leave. */
    List<Splice> splices() {
        return List.copyOf(splices);
    }

    /** Parsed afresh, since a splice moves everything after it. */
    Optional<TextSpan> root() {
        Optional<TextSpan> root = TextSpan.parse(text);
        if (root.filter(span -> !span.isMap()).isPresent()) {
            throw new CannotEdit("a model is a map of keys such as nodes and members; correct the text first");
        }
        return root;
    }

    /** A name or a keyword, in quotes where it needs them. */
    String word(String name) {
        return !isJson() && PLAIN_NAME.matcher(name).matches()
                ? name
                : "\"" + name.replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
    }

    boolean isJson() {
        return Dialect.isJson(text);
    }

    void replace(TextSpan value, String written) {
        value.requireOwn();
        splice(value.start(), value.end(), value.isNothing() ? " " + written : written);
    }

    /** Adds an entry, or with no key an item, after the last of a collection that is the value of {@code holder}. */
    void append(TextSpan.Item holder, @Nullable String key, String value) {
        TextSpan collection = holder.value().requireOwn();
        String entry = key == null ? value : word(key) + ": " + value;
        String line = key == null ? "- " + value : entry;
        if (collection.isFlow()) {
            appendInBrackets(collection, entry);
        } else if (collection.isNothing()) {
            insertLine(holder.end(), " ".repeat(column(holder.start()) + 2) + line);
        } else if (collection.isScalar()) {
            splice(collection.start(), collection.end(), key == null ? "[" + entry + "]" : "{" + entry + "}");
        } else {
            insertLine(collection.end(), " ".repeat(column(collection.start())) + line);
        }
    }

    /** Adds an item to a list, before one that is not its first. */
    void insertBefore(TextSpan list, TextSpan.Item next, String value) {
        int at = next.value().requireOwn().start();
        splice(at, at, value + (list.isFlow() ? ", " : "\n" + text.substring(lineStart(at), at)));
    }

    private void appendInBrackets(TextSpan collection, String entry) {
        List<TextSpan.Item> items = collection.written();
        if (items.isEmpty()) {
            splice(collection.start() + 1, collection.start() + 1, entry);
            return;
        }
        TextSpan.Item last = items.get(items.size() - 1);
        last.value().requireOwn();
        String gap = startsLine(last.start()) ? "\n" + text.substring(lineStart(last.start()), last.start()) : " ";
        Matcher remark = COMMENT_AFTER_ITEM.matcher(text).region(last.end(), lineEnd(last.end()));
        if (startsLine(last.start()) && remark.matches()) {
            // The comment stays beside the item that it is about.
            boolean hasComma = remark.group(1) != null;
            splice(remark.end(), remark.end(), gap + entry + (hasComma ? "," : ""));
            if (!hasComma) {
                splice(last.end(), last.end(), ",");
            }
        } else {
            splice(last.end(), last.end(), "," + gap + entry);
        }
    }

    /** Adds a top-level key with nothing in it, after the given entry or else at the end. */
    void addTopLevel(String key, boolean isList, Optional<TextSpan.Item> after) {
        TextSpan root = root().orElse(null);
        if (root == null) {
            splice(text.length(), text.length(), (text.isEmpty() || text.endsWith("\n") ? "" : "\n") + key + ":\n");
        } else if (root.isFlow()) {
            appendInBrackets(root, word(key) + (isList ? ": []" : ": {}"));
        } else {
            insertLine(
                    after.filter(item -> !item.value().isShared())
                            .map(TextSpan.Item::end)
                            .orElse(root.end()),
                    " ".repeat(column(root.start())) + key + ":");
        }
    }

    void remove(TextSpan collection, TextSpan.Item item) {
        collection.requireOwn();
        item.value().requireOwn();
        if (collection.isFlow()) {
            removeFromBrackets(collection, item);
            return;
        }
        int start = item.key() == null ? text.lastIndexOf('-', item.start() - 1) : item.start();
        int end = lineEnd(item.end());
        if (!startsLine(start)) {
            throw new CannotEdit("that shares its line with the start of a list; change it in the text");
        }
        // Comments on the lines that go are kept, each on a line of its own.
        String indent = text.substring(lineStart(start), start);
        String comments = comments(start, end).stream()
                .map(comment -> indent + comment + "\n")
                .collect(Collectors.joining());
        splice(lineStart(start), Math.min(text.length(), end + 1), comments);
    }

    private List<String> comments(int from, int to) {
        return Dialect.comments(text.substring(from, to), isJson());
    }

    /** The item goes with the comma after it, or if it is the last with the one before. Comments within it stay. */
    private void removeFromBrackets(TextSpan collection, TextSpan.Item item) {
        String newLine = "\n" + " ".repeat(column(item.start()));
        String kept = comments(item.start(), item.end()).stream()
                .map(comment -> " " + comment + newLine)
                .collect(Collectors.joining());
        Matcher commaAfter = Pattern.compile("[ \\t]*,\\s*").matcher(text).region(item.end(), collection.end());
        if (commaAfter.lookingAt()) {
            splice(item.start(), commaAfter.end(), kept);
            return;
        }
        Matcher commaBelow = COMMA_BELOW.matcher(text).region(item.end(), collection.end());
        if (commaBelow.lookingAt()) {
            splice(commaBelow.start(1), commaBelow.end(1), "");
            splice(item.start(), item.end(), kept);
            return;
        }
        int before = text.substring(0, item.start()).stripTrailing().length();
        boolean followsComma = text.charAt(before - 1) == ','
                && comments(lineStart(before - 1), before).isEmpty();
        splice(followsComma ? before - 1 : item.start(), item.end(), kept);
    }

    /** After the line on which the offset lies, and so after any comment on it. */
    private void insertLine(int offset, String line) {
        splice(lineEnd(offset), lineEnd(offset), "\n" + line);
    }

    private void splice(int from, int to, String written) {
        Splice splice = new Splice(from, to, written);
        splices.add(splice);
        text = splice.applyTo(text);
    }

    private int lineStart(int offset) {
        return text.lastIndexOf('\n', offset - 1) + 1;
    }

    private int lineEnd(int offset) {
        int end = text.indexOf('\n', offset);
        return end < 0 ? text.length() : end;
    }

    private int column(int offset) {
        return offset - lineStart(offset);
    }

    private boolean startsLine(int offset) {
        return text.substring(lineStart(offset), offset).isBlank();
    }
}
