package org.gusset.internal.numeric;

import java.util.concurrent.CancellationException;

/** Lets a long computation be cancelled by interrupting its thread. */
public final class Interrupts {

    private Interrupts() {}

    /** Throws if the thread has been interrupted, and leaves it marked so. */
    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the analysis was interrupted");
        }
    }
}
