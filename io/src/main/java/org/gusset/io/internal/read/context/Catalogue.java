package org.gusset.io.internal.read.context;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
public final class Catalogue<T> {

    public interface Definition<T> {
        /** Null after an error. The name is empty for a definition in place. */
        @Nullable
        T read(String name, Value value);
    }

    private final String noun;
    private final Problems problems;
    private final Definition<T> definition;
    private final Map<String, T> sound = new LinkedHashMap<>();
    private Set<String> names = Set.of();
    private boolean incomplete;

    public Catalogue(String noun, Reading reading, Definition<T> definition) {
        this.noun = noun;
        this.problems = reading.problems();
        this.definition = definition;
    }

    public void define(@Nullable Value all) {
        long mark = problems.mark();
        Map<String, Entry> entries = Shapes.named(all, "'" + noun + "s' maps a name to each definition", problems);
        incomplete = problems.since(mark);
        names = entries.keySet();
        entries.forEach((name, entry) -> {
            T item = definition.read(name, entry.value());
            if (item != null) {
                sound.put(name, item);
            }
        });
    }

    public Map<String, T> all() {
        return Collections.unmodifiableMap(sound);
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
        if (!names.contains(name.text()) && !incomplete) {
            problems.error(
                    name.location(),
                    "unknown " + noun + " " + Message.quote(name.text())
                            + (names.isEmpty()
                                    ? "; define it under '" + noun + "s'"
                                    : Spelling.suggest(name.text(), names)));
            return null;
        }
        return named(name.text());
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
