package org.gusset.io.internal.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.gusset.io.internal.source.Location;
import org.gusset.io.internal.tree.Value;

/** Looks up what was typed in the model's own file, so that a checker sees the input and not only what it came to. */
public final class AsTyped {
    private final Optional<Value> root;
    private final Map<String, Value> chosenSections;

    public AsTyped(LoadedFile file) {
        root = file.tree();
        chosenSections = file.chosenSections();
    }

    /** A value's text, and the keys that lead to it, such as {@code materials.steel.allowable}. */
    public record Typed(String keys, String text) {}

    /** What stands at each of these places that is in the model's own file. */
    public Map<Location, Typed> at(Set<Location> places) {
        Map<Location, Typed> keys = new HashMap<>();
        if (!places.isEmpty()) {
            root.ifPresent(top -> find(top, new ArrayList<>(), places, keys));
        }
        return keys;
    }

    private static void find(Value value, List<String> path, Set<Location> places, Map<Location, Typed> keys) {
        if (value instanceof Value.Mapping mapping) {
            for (Value.Entry entry : mapping.entries()) {
                path.add(entry.key().text());
                find(entry.value(), path, places, keys);
                path.remove(path.size() - 1);
            }
        } else if (value instanceof Value.Sequence list) {
            list.items().forEach(item -> find(item, path, places, keys));
        } else if (places.contains(value.location())) {
            keys.putIfAbsent(value.location(), new Typed(String.join(".", path), line(value)));
        }
    }

    /** Each definition under a top-level key, on one line, by name. None for those that come from a table. */
    public Map<String, String> definitions(String key) {
        Map<String, String> definitions = new LinkedHashMap<>();
        root.stream()
                .flatMap(top -> entries(top).stream())
                .filter(entry -> entry.key().text().equals(key))
                .flatMap(entry -> entries(entry.value()).stream())
                .forEach(entry -> definitions.put(entry.key().text(), definition(entry.value())));
        if (key.equals("sections")) {
            chosenSections.forEach((name, value) -> definitions.put(name, definition(value)));
        }
        return definitions;
    }

    private static String definition(Value value) {
        return value instanceof Value.Mapping map ? inside(map) : line(value);
    }

    private static List<Value.Entry> entries(Value value) {
        return value instanceof Value.Mapping mapping ? mapping.entries() : List.of();
    }

    private static String inside(Value.Mapping mapping) {
        return mapping.entries().stream()
                .map(entry -> entry.key().text() + ": " + line(entry.value()))
                .collect(Collectors.joining(", "));
    }

    private static String line(Value value) {
        if (value instanceof Value.Sequence list) {
            return list.items().stream().map(AsTyped::line).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof Value.Mapping mapping) {
            return "{" + inside(mapping) + "}";
        }
        return value instanceof Value.Scalar scalar ? scalar.text() : "";
    }
}
