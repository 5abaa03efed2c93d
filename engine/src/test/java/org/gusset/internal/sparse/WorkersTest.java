package org.gusset.internal.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.gusset.internal.numeric.Interrupts;
import org.junit.jupiter.api.Test;

class WorkersTest {
    @Test
    void anInterruptOfTheCallerReachesItsHelpers() {
        Thread caller = Thread.currentThread();
        CompletableFuture<Boolean> helperWasCancelled = new CompletableFuture<>();
        CompletableFuture<Boolean> helperHasBegun = new CompletableFuture<>();
        CompletableFuture<Boolean> interruptIsSent = new CompletableFuture<>();
        Workers.Body body = (item, worker) -> {
            if (worker == 0) {
                helperHasBegun.join();
                caller.interrupt();
                interruptIsSent.complete(true);
            } else {
                helperHasBegun.complete(true);
                interruptIsSent.join();
                helperWasCancelled.complete(catchThrowable(Interrupts::check) instanceof CancellationException);
            }
        };
        try {
            assertThatThrownBy(() -> new Workers(2).forEach(2, body)).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        assertThat(helperWasCancelled).isCompletedWithValue(true);
    }

    @Test
    void runsEachItemOnce() {
        int[] runs = new int[1000];
        new Workers(4).forEach(runs.length, (item, worker) -> runs[item]++);
        assertThat(runs).containsOnly(1);
    }

    @Test
    void passesOnAnErrorFromAnyThread() {
        OutOfMemoryError error = new OutOfMemoryError();
        assertThatThrownBy(() -> new Workers(4).forEach(100, (item, worker) -> {
                    if (item == 50) {
                        throw error;
                    }
                }))
                .isSameAs(error);
    }

    @Test
    void passesOnTheFirstFailureAsOneThreadWould() {
        assertThatThrownBy(() -> new Workers(4).forEach(1000, (item, worker) -> {
                    if (item >= 500) {
                        throw new IllegalStateException("item " + item);
                    }
                }))
                .hasMessage("item 500");
    }

    @Test
    void nestedLoopsGiveTheirResultsAndProgressInOrder() {
        Workers workers = new Workers(4);
        Thread caller = Thread.currentThread();
        List<Integer> told = new ArrayList<>();
        List<Integer> sizes = workers.map(
                50,
                item -> {
                    assertThat(Thread.currentThread()).isSameAs(caller);
                    told.add(item);
                },
                item -> workers.map(item, inner -> {}, inner -> inner).size());
        assertThat(sizes)
                .isEqualTo(told)
                .isEqualTo(IntStream.range(0, 50).boxed().toList());
    }
}
