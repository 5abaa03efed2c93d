package org.gusset.internal.solution;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.gusset.result.Warning;

/** Collects an analysis's warnings in order, each once. */
public final class Warnings {

    private final Set<Warning> given = new LinkedHashSet<>();

    public void add(Warning.Kind kind, String text) {
        given.add(new Warning(kind, text));
    }

    public void addAll(Warnings later) {
        given.addAll(later.given);
    }

    /** Takes warnings of one kind. */
    public Consumer<String> of(Warning.Kind kind) {
        return text -> add(kind, text);
    }

    public List<Warning> list() {
        return List.copyOf(given);
    }
}
