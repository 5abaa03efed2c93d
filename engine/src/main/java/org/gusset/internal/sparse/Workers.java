package org.gusset.internal.sparse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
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

    /** Runs the two side by side if it can. If both fail, it is the first's failure that is thrown. */
    public void both(Runnable first, Runnable second) {
        forEach(2, (item, worker) -> (item == 0 ? first : second).run());
    }

    /** The body of a loop over the items from {@code from} up to {@code to}. */
    public interface Range {
        void run(int from, int to);
    }

    /** For items that are too quick to hand out one by one: a thread takes {@code grain} of them at a time. */
    public void forRanges(int items, int grain, Range range) {
        forEach(
                (items + grain - 1) / grain,
                (task, worker) -> range.run(task * grain, Math.min(items, (task + 1) * grain)));
    }

    /** Makes something of the items from {@code from} up to {@code to}. */
    public interface RangeFunction<T> {
        T apply(int from, int to);
    }

    /** The result of each run of {@code grain} items, in order. */
    public <T> List<T> mapRanges(int items, int grain, RangeFunction<T> work) {
        return map(
                (items + grain - 1) / grain, 1, task -> work.apply(task * grain, Math.min(items, (task + 1) * grain)));
    }

    /** The result of each item, in order. A thread takes {@code grain} items at a time. */
    public <T> List<T> map(int items, int grain, IntFunction<T> work) {
        List<T> results = new ArrayList<>(Collections.nCopies(items, null));
        forRanges(items, grain, (from, to) -> {
            for (int item = from; item < to; item++) {
                results.set(item, work.apply(item));
            }
        });
        return results;
    }

    /** Leaves work that nothing depends on to a helper. With one thread it is not done. */
    public void ifIdle(Runnable optional) {
        if (threads > 1) {
            SharedLoop.HELPERS.execute(() -> {
                try {
                    optional.run();
                } catch (OutOfMemoryError forTheCallerToMeet) {
                    // Whoever needs the work does it again, and reports the lack of memory.
                }
            });
        }
    }

    /**
     * The result of each item, in order.
     *
     * @param reached is told of every item, in order and on the calling thread, once it has started or is about to
     */
    public <T> List<T> map(int items, IntConsumer reached, IntFunction<T> work) {
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(items);
        int[] told = {0};
        forEach(items, (item, worker) -> {
            while (worker == 0 && told[0] <= item) {
                reached.accept(told[0]++);
            }
            results.set(item, work.apply(item));
        });
        List<T> inOrder = new ArrayList<>(items);
        for (int item = 0; item < items; item++) {
            if (item >= told[0]) {
                reached.accept(item);
            }
            inOrder.add(results.get(item));
        }
        return inOrder;
    }

    /** The caller takes items too, and waits only for those that a helper has begun. So loops may be nested. */
    private static final class SharedLoop {
        private static final Executor HELPERS = helpers();

        private final int items;
        private final Body body;
        private final AtomicInteger started = new AtomicInteger();
        private final AtomicInteger ended = new AtomicInteger();
        private final Thread caller = Thread.currentThread();

        /** The first item that failed, as on one thread, and what it threw. */
        private volatile int failed = Integer.MAX_VALUE;

        private volatile @Nullable Throwable failure;

        SharedLoop(int items, Body body) {
            this.items = items;
            this.body = body;
        }

        /** One for each core. Idle ones end after a minute and never keep the program alive, so there is nothing to close. */
        private static Executor helpers() {
            int cores = Runtime.getRuntime().availableProcessors();
            ThreadPoolExecutor pool =
                    new ThreadPoolExecutor(cores, cores, 1, TimeUnit.MINUTES, new LinkedBlockingQueue<>(), task -> {
                        Thread thread = new Thread(task, "gusset-solver");
                        thread.setDaemon(true);
                        return thread;
                    });
            pool.allowCoreThreadTimeOut(true);
            return pool;
        }

        void run(int workers) {
            for (int helper = 1; helper < workers; helper++) {
                int worker = helper;
                HELPERS.execute(Interrupts.shared(() -> work(worker)));
            }
            work(0);
            // Other ways of waiting clear an interrupt, which the helpers must see. While there is one, this spins.
            while (ended.get() < items) {
                LockSupport.park(this);
            }
            Throwable thrown = failure;
            if (thrown instanceof Error error) {
                throw error;
            }
            if (thrown instanceof RuntimeException exception) {
                throw exception;
            }
            Interrupts.check();
        }

        private void work(int worker) {
            for (int item = started.getAndIncrement(); item < items; item = started.getAndIncrement()) {
                try {
                    if (item < failed) {
                        Interrupts.check();
                        body.run(item, worker);
                    }
                } catch (RuntimeException | Error thrown) {
                    fail(item, thrown);
                }
                if (ended.incrementAndGet() == items && worker != 0) {
                    LockSupport.unpark(caller);
                }
            }
        }

        private synchronized void fail(int item, Throwable thrown) {
            if (item < failed) {
                failure = thrown;
                failed = item;
            }
        }
    }
}
