package org.gusset.io.internal.view;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs work of which only the newest request matters: starting one interrupts the one before. */
final class Newest {

    private @Nullable Thread running;

    /** Absent if newer work took its place. */
    <T> Optional<T> run(Supplier<T> work) {
        takeOver();
        try {
            return Optional.of(work.get());
        } catch (RuntimeException failure) {
            // An interrupt can also surface as a failure to read a table.
            if (failure instanceof CancellationException
                    || Thread.currentThread().isInterrupted()) {
                return Optional.empty();
            }
            throw failure;
        } finally {
            finish();
        }
    }

    private synchronized void takeOver() {
        if (running != null) {
            running.interrupt();
        }
        running = Thread.currentThread();
    }

    /** The interrupt is cleared, or it would close the connection that the reply goes out on. */
    private synchronized void finish() {
        running = Thread.currentThread().equals(running) ? null : running;
        Thread.interrupted();
    }
}
