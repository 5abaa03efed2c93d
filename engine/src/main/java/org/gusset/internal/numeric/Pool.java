package org.gusset.internal.numeric;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Lends out working storage that takes time to make. There are only ever as many as threads that work at once. */
public final class Pool<T> {
    private final Supplier<T> source;
    private final Queue<T> idle = new ConcurrentLinkedQueue<>();

    public Pool(Supplier<T> source) {
        this.source = source;
    }

    /** The work has the storage to itself. If it throws, the storage is not used again. */
    public <R> R apply(Function<T, R> work) {
        T spare = idle.poll();
        T storage = spare != null ? spare : source.get();
        R result = work.apply(storage);
        idle.add(storage);
        return result;
    }

    public void accept(Consumer<T> work) {
        apply(storage -> {
            work.accept(storage);
            return storage;
        });
    }
}
