package org.gusset.io.internal.edit;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.gusset.io.internal.read.ModelReader;
import org.gusset.io.internal.source.Message;
import org.gusset.io.internal.tree.Value;
import org.jspecify.annotations.Nullable;

/** The top-level maps and lists of a text under change. */
record Parts(Source source) {

    /** A key that is added goes after the last of these that comes before it. */
    private static final List<String> USUAL_ORDER = List.of("nodes", "members", "hinges", "supports", "loads");

    /** Absent if the model has no such key. Refuses one that names a table, whose rows are not in the text. */
    Optional<TextSpan.Item> find(String key) {
        Optional<TextSpan.Item> part = entry(key);
        if (!key.equals("hinges") && part.filter(Parts::isTable).isPresent()) {
            throw new CannotEdit("the " + key + " are rows of the table "
                    + Message.quote(part.orElseThrow().value().text()) + "; change them there");
        }
        return part;
    }

    private Optional<TextSpan.Item> entry(String key) {
        return source.root().flatMap(root -> root.keyed(key, ModelReader.KEYS));
    }

    private static boolean isTable(TextSpan.Item part) {
        return part.value().isScalar()
                && !part.value().isNothing()
                && !Value.Scalar.spellsNull(part.value().text());
    }

    /** The names in one map. */
    Set<String> names(String key) {
        return find(key).stream()
                .flatMap(part -> part.value().items().stream())
                .map(TextSpan.Item::name)
                .collect(Collectors.toSet());
    }

    /** Adds an entry to a map, or with no name an item to a list, which is made if the model lacks it. */
    void append(String key, @Nullable String name, String value) {
        if (find(key).isEmpty()) {
            Optional<TextSpan.Item> after = USUAL_ORDER.subList(0, USUAL_ORDER.indexOf(key)).stream()
                    .map(this::entry)
                    .flatMap(Optional::stream)
                    .reduce((first, second) -> second);
            source.addTopLevel(key, name == null, after);
        }
        source.append(find(key).orElseThrow(), name, value);
    }

    /** Removes every entry or item that passes a test. Says whether there was any. */
    boolean removeIf(String key, Predicate<TextSpan.Item> test) {
        TextSpan part = find(key).map(TextSpan.Item::value).orElse(null);
        List<TextSpan.Item> doomed =
                part == null ? List.of() : part.items().stream().filter(test).toList();
        // From the last, so that those still to go keep their places.
        for (int i = doomed.size() - 1; part != null && i >= 0; i--) {
            int start = doomed.get(i).start();
            TextSpan now =
                    i == doomed.size() - 1 ? part : find(key).orElseThrow().value();
            source.remove(
                    now,
                    now.items().stream()
                            .filter(item -> item.start() == start)
                            .findFirst()
                            .orElseThrow());
        }
        return !doomed.isEmpty();
    }
}
