package org.gusset.io.internal.tree;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gusset.io.internal.source.Location;
import org.gusset.io.internal.source.Message;
import org.gusset.io.internal.source.Problems;
import org.gusset.io.internal.tree.Value.Entry;
import org.gusset.io.internal.tree.Value.Mapping;
import org.gusset.io.internal.tree.Value.Scalar;
import org.gusset.io.internal.tree.Value.Sequence;
import org.jspecify.annotations.Nullable;

/** Takes a value as the list, map or name that its place calls for, and reports it if it is something else. */
public final class Shapes {

    private Shapes() {}

    /** The items of a list. {@code expected} says what belongs here, for the message. */
    public static List<Value> list(@Nullable Value value, String expected, Problems problems) {
        if (value instanceof Sequence list) {
            return list.items();
        }
        refuseUnlessNull(value, expected, problems);
        return List.of();
    }

    /** The items of a list, or a lone value as a list of one. */
    public static List<Value> oneOrMore(Value value) {
        return value instanceof Sequence list ? list.items() : List.of(value);
    }

    /** The entries of a map, repeats included. */
    public static List<Entry> entries(@Nullable Value value, String expected, Problems problems) {
        if (value instanceof Mapping mapping) {
            return mapping.entries();
        }
        refuseUnlessNull(value, expected, problems);
        return List.of();
    }

    /** The entries of a map from the user's own names, in file order. A repeated name is reported. */
    public static Map<String, Entry> named(@Nullable Value value, String expected, Problems problems) {
        Map<String, Entry> named = new LinkedHashMap<>();
        for (Entry entry : entries(value, expected, problems)) {
            Scalar key = entry.key();
            if (!lacksSpace(entry, problems) && name(key, problems) != null) {
                Entry first = named.putIfAbsent(key.text(), entry);
                if (first != null) {
                    problems.error(key.location(), repeated(key, first.key().location()));
                }
            }
        }
        return named;
    }

    /** Reports an entry such as {@code {A:pin}}, which YAML reads as one word with no value. */
    public static boolean lacksSpace(Entry entry, Problems problems) {
        Scalar key = entry.key();
        boolean lacks = entry.value().isEmpty() && key.text().contains(":");
        if (lacks) {
            problems.error(key.location(), Message.quote(key.text()) + " has no value" + colonHint(key));
        }
        return lacks;
    }

    /** Where a dotted path of keys and list indices leads, or as near as it gets. A key may itself hold dots. */
    public static Location locate(Value value, String path) {
        if (value instanceof Mapping mapping) {
            for (Entry entry : mapping.entries()) {
                String key = entry.key().text();
                if ((path + ".").regionMatches(true, 0, key + ".", 0, key.length() + 1)) {
                    return locate(entry.value(), path.substring(Math.min(path.length(), key.length() + 1)));
                }
            }
        } else if (value instanceof Sequence list && path.matches("\\d{1,9}(\\..*)?")) {
            String[] steps = path.split("\\.", 2);
            int index = Integer.parseInt(steps[0]);
            if (index < list.items().size()) {
                return locate(list.items().get(index), steps.length > 1 ? steps[1] : "");
            }
        }
        return value.location();
    }

    /** Writes a value so that no other is written alike. */
    static void spell(Value value, StringBuilder text) {
        if (value instanceof Scalar scalar) {
            text.append('=').append(scalar.text().length()).append(':').append(scalar.text());
        } else if (value instanceof Sequence list) {
            text.append('[');
            list.items().forEach(item -> spell(item, text));
        } else if (value instanceof Mapping mapping) {
            text.append('{');
            for (Entry entry : mapping.entries()) {
                spell(entry.key(), text);
                spell(entry.value(), text);
            }
        }
        text.append(';');
    }

    public static String repeated(Scalar name, Location first) {
        return Message.quote(name.text()) + " is repeated; it was given at " + first.seenFrom(name.location())
                + ", so rename or remove one";
    }

    /** The value as a name, or null after reporting that it is not one. */
    public static @Nullable Scalar name(Value value, Problems problems) {
        if (value instanceof Scalar scalar && !value.isEmpty()) {
            return scalar;
        }
        problems.error(value.location(), "expected a name, not " + value.describe());
        return null;
    }

    static String colonHint(Value value) {
        return value instanceof Scalar scalar && scalar.text().contains(":") ? "; put a space after each colon" : "";
    }

    private static void refuseUnlessNull(@Nullable Value value, String expected, Problems problems) {
        if (value != null && !value.isNull()) {
            problems.error(value.location(), expected + "; this is " + value.describe() + colonHint(value));
        }
    }
}
