package org.gusset.internal.numeric;

import java.util.Objects;
import java.util.concurrent.CancellationException;

/** Lets a long computation be cancelled by interrupting its thread. */
public final class Interrupts {

    /** On a helper thread, the thread whose work it is doing. */
    private static final ThreadLocal<Thread> OWNER = new ThreadLocal<>();

    private Interrupts() {}

    /** The same task for a helper thread, which an interrupt of this thread cancels too. */
    public static Runnable shared(Runnable task) {
        Thread owner = owner();
        return () -> {
            OWNER.set(owner);
            try {
                task.run();
            } finally {
                OWNER.remove();
            }
        };
    }

    private static Thread owner() {
        return Objects.requireNonNullElse(OWNER.get(), Thread.currentThread());
    }

    /** Throws if the thread has been interrupted, and leaves it marked so. */
    public static void check() {
        if (owner().isInterrupted()) {
            throw new CancellationException("the analysis was interrupted");
        }
    }
}
