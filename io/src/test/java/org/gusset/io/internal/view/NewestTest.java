package org.gusset.io.internal.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.gusset.internal.numeric.Interrupts;
import org.junit.jupiter.api.Test;

class NewestTest {
    @Test
    void newerWorkCancelsTheOlder() throws Exception {
        Newest newest = new Newest();
        CountDownLatch started = new CountDownLatch(1);
        CompletableFuture<Optional<String>> older = CompletableFuture.supplyAsync(() -> newest.run(() -> {
            started.countDown();
            while (true) {
                Interrupts.check();
                Thread.onSpinWait();
            }
        }));
        started.await();
        assertThat(newest.run(() -> "newer")).contains("newer");
        assertThat(older.get(1, TimeUnit.MINUTES)).isEmpty();
    }
}
