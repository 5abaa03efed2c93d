package org.gusset.io.internal.results;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.gusset.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * A group whose keys are the user's names, of which there may be millions.
 *
 * @param indexOf −1 for an unknown name
 * @param value null for one that has no result
 */
record Named(
        @Override boolean isTable,
        Supplier<IntStream> indices,
        IntFunction<String> name,
        ToIntFunction<String> indexOf,
        IntFunction<@Nullable Result> value)
        implements Result.Group {
    private static final int MOST_KEYS = 1_000;

    static Named nodes(Model model, IntFunction<@Nullable Result> value) {
        return new Named(true, () -> IntStream.range(0, model.nodeCount()), model::nodeName, model::nodeIndex, value);
    }

    static Named supports(Model model, IntFunction<Result> value) {
        return new Named(
                true,
                model::supportedNodes,
                model::nodeName,
                model::nodeIndex,
                node -> model.support(node).isPresent() ? value.apply(node) : null);
    }

    static Named members(Model model, IntFunction<@Nullable Result> value) {
        return new Named(
                true, () -> IntStream.range(0, model.memberCount()), model::memberName, model::memberIndex, value);
    }

    /** Null for an empty map. */
    static <T> @Nullable Named of(Map<String, T> values, Function<T, Result> describe) {
        List<String> names = List.copyOf(values.keySet());
        List<T> items = List.copyOf(values.values());
        return names.isEmpty()
                ? null
                : new Named(
                        false,
                        () -> IntStream.range(0, names.size()),
                        names::get,
                        names::indexOf,
                        index -> describe.apply(items.get(index)));
    }

    @Override
    public @Nullable Result get(String key) {
        int index = indexOf.applyAsInt(key);
        return index < 0 ? null : value.apply(index);
    }

    @Override
    public void forEach(BiConsumer<String, Result> visitor) {
        indices.get().forEach(index -> {
            Result found = value.apply(index);
            if (found != null) {
                visitor.accept(name.apply(index), found);
            }
        });
    }

    @Override
    public List<String> keys() {
        return indices.get()
                .limit(MOST_KEYS)
                .filter(index -> value.apply(index) != null)
                .mapToObj(name)
                .toList();
    }
}
