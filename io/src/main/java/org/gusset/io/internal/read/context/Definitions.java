package org.gusset.io.internal.read.context;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gusset.io.internal.source.Message;
import org.gusset.io.internal.source.Problems;
import org.gusset.io.internal.source.Spelling;
import org.gusset.io.internal.tree.Shapes;
import org.gusset.io.internal.tree.Value;
import org.gusset.io.internal.tree.Value.Entry;
import org.gusset.io.internal.tree.Value.Mapping;
import org.gusset.io.internal.tree.Value.Scalar;
import org.jspecify.annotations.Nullable;

/** A model's materials, or its sections: given by name, or defined where they are used. */
public final class Definitions<T> {

    public interface Definition<T> {
        /** Null after an error. The name is empty for a definition in place. */
        @Nullable
        T read(String name, Value value);
    }

    /** The names that need no definition, as the steel sections' do not. The {@link Definition} reads each from its name. */
    public interface Stock {
        /** The one spelling of a name that is in stock. */
        Optional<String> properName(String typed);

        List<String> nearest(String typed);
    }

    private final String noun;
    private final Problems problems;
    private final Definition<T> definition;
    private final @Nullable Stock stock;
    private final Map<String, T> sound = new LinkedHashMap<>();
    private final Set<String> stockTried = new HashSet<>();
    private final Map<String, Value> written = new LinkedHashMap<>();
    private Set<String> names = Set.of();
    private boolean incomplete;

    public Definitions(String noun, Reading reading, Definition<T> definition) {
        this(noun, reading, definition, null);
    }

    public Definitions(String noun, Reading reading, Definition<T> definition, @Nullable Stock stock) {
        this.noun = noun;
        this.problems = reading.problems();
        this.definition = definition;
        this.stock = stock;
    }

    public void define(Supplier<@Nullable Value> all) {
        define(all, Map.of());
    }

    /**
     * An error while the definitions are fetched may have lost some, so that no name is then called unknown.
     *
     * @param chosen definitions that replace those of the same names
     */
    public void define(Supplier<@Nullable Value> all, Map<String, Value> chosen) {
        long mark = problems.mark();
        Map<String, Entry> entries = new LinkedHashMap<>(
                Shapes.named(all.get(), "'" + noun + "s' maps a name to each definition", problems));
        entries.replaceAll((name, entry) -> new Entry(entry.key(), chosen.getOrDefault(name, entry.value())));
        entries.forEach((name, entry) -> written.put(name, entry.value()));
        incomplete = problems.since(mark);
        names = entries.keySet();
        Map<String, Optional<T>> read = new HashMap<>();
        for (String name : names) {
            read.computeIfAbsent(
                            origin(name, entries),
                            key -> Optional.ofNullable(definition.read(
                                    key,
                                    Objects.requireNonNull(entries.get(key)).value())))
                    .ifPresent(item -> sound.put(name, item));
        }
    }

    /** The entry that holds a name's definition. Where a name may stand for one, the model's own comes before the stock. */
    private String origin(String name, Map<String, Entry> entries) {
        Set<String> seen = new HashSet<>();
        String origin = name;
        while (stock != null
                && seen.add(origin)
                && Objects.requireNonNull(entries.get(origin)).value() instanceof Scalar other
                && entries.containsKey(other.text())) {
            origin = other.text();
        }
        return origin;
    }

    /** Those that the model defines, and then those that it has taken from stock. */
    public Map<String, T> all() {
        return Collections.unmodifiableMap(sound);
    }

    /** What the model says of each that it defines. */
    public Map<String, Value> definitions() {
        return Collections.unmodifiableMap(written);
    }

    /** What a key names or defines; null if it is absent, or after an error. */
    @Nullable
    public T find(@Nullable Value reference) {
        if (reference instanceof Mapping) {
            return definition.read("", reference);
        }
        Scalar name = reference == null ? null : Shapes.name(reference, problems);
        if (name == null) {
            return null;
        }
        boolean known = names.contains(name.text()) || stockTried.contains(name.text());
        if (!known && !incomplete && (stock == null || !takeFrom(stock, name))) {
            problems.error(name.location(), "unknown " + noun + " " + Message.quote(name.text()) + hint(name.text()));
            return null;
        }
        return named(name.text());
    }

    /** Whether the name is in stock. */
    private boolean takeFrom(Stock shelf, Scalar name) {
        Optional<String> proper = shelf.properName(name.text());
        if (proper.isEmpty()) {
            return false;
        }
        stockTried.add(name.text());
        T item = definition.read(name.text(), name);
        if (item != null) {
            sound.put(name.text(), item);
        }
        names.stream()
                .filter(own -> shelf.properName(own).equals(proper))
                .findFirst()
                .ifPresent(own -> problems.warn(
                        name.location(),
                        Message.quote(name.text()) + " is taken from the catalogue; for the model's own " + noun
                                + ", write " + Message.quote(own)));
        return true;
    }

    private String hint(String unknown) {
        List<String> stocked = stock == null ? List.of() : stock.nearest(unknown);
        if (stocked.isEmpty()) {
            return names.isEmpty() ? "; define it under '" + noun + "s'" : Spelling.suggest(unknown, names);
        }
        Stream<String> likely = Stream.concat(Spelling.nearest(unknown, names).stream(), stocked.stream());
        return "; did you mean " + likely.map(Message::quote).collect(Collectors.joining(" or ")) + "?";
    }

    /** The model's only one, which is the default; null if there are several or none. */
    @Nullable
    public T sole() {
        if (incomplete) {
            problems.consequence();
        }
        return names.size() == 1 ? named(names.iterator().next()) : null;
    }

    /** What to say where one is wanted and there is no default; empty unless there are several to choose from. */
    public Optional<String> choiceNeeded() {
        return names.size() < 2
                ? Optional.empty()
                : Optional.of(
                        "this member names no " + noun + ", and the model has several, so none is the default; add "
                                + Message.quote(noun + ": " + names.iterator().next())
                                + " or another, here or under 'defaults'");
    }

    private @Nullable T named(String name) {
        T item = sound.get(name);
        if (item == null) {
            problems.consequence();
        }
        return item;
    }
}
