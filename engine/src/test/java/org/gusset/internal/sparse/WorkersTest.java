package org.gusset.internal.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class WorkersTest {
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
}
