package org.gusset.internal.sparse;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.gusset.internal.numeric.Interrupts;
import org.jspecify.annotations.Nullable;

/** Runs loops on the calling thread and, where there are several items, on helper threads. */
public final class Workers {
    public static final Workers ALONE = new Workers(1);

    /** The body of a loop. No two items with the same {@code worker}, which is below the thread count, overlap. */
    public interface Body {
        void run(int item, int worker);
    }

    public final int threads;

    public Workers(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("threads must be at least 1, not " + threads);
        }
        this.threads = threads;
    }

    /** Starts the items in ascending order, and returns when all have ended. */
    public void forEach(int items, Body body) {
        if (threads == 1 || items <= 1) {
            for (int item = 0; item < items; item++) {
                Interrupts.check();
                body.run(item, 0);
            }
        } else {
            new SharedLoop(items, body).run(Math.min(threads, items));
        }
    }

    private static final class SharedLoop {
        /** Idle helpers end after a minute and never keep the program alive, so there is nothing to close. */
        private static final Executor HELPERS = Executors.newCachedThreadPool(task -> {
            Thread thread = new Thread(task, "gusset-solver");
            thread.setDaemon(true);
            return thread;
        });

        private final int items;
        private final Body body;
        private final AtomicInteger started = new AtomicInteger();
        private final AtomicInteger ended = new AtomicInteger();
        private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        private final CompletableFuture<Boolean> done = new CompletableFuture<>();

        SharedLoop(int items, Body body) {
            this.items = items;
            this.body = body;
        }

        void run(int workers) {
            for (int helper = 1; helper < workers; helper++) {
                int worker = helper;
                HELPERS.execute(() -> work(worker));
            }
            work(0);
            done.join();
            Throwable thrown = failure.get();
            if (thrown instanceof Error error) {
                throw error;
            }
            if (thrown instanceof RuntimeException exception) {
                throw exception;
            }
        }

        private void work(int worker) {
            for (int item = started.getAndIncrement(); item < items; item = started.getAndIncrement()) {
                try {
                    if (failure.get() == null) {
                        Interrupts.check();
                        body.run(item, worker);
                    }
                } catch (RuntimeException | Error thrown) {
                    failure.compareAndSet(null, thrown);
                }
                if (ended.incrementAndGet() == items) {
                    done.complete(true);
                }
            }
        }
    }
}
