package org.viscid.numerics.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicIntegerArray;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkersTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void runsEachPieceOnceAndNeverTwoOnOneWorker(int threads) {
        int[] runs = new int[5000];
        AtomicIntegerArray busy = new AtomicIntegerArray(threads);
        new Workers(threads).run(runs.length, (index, worker) -> {
            runs[index] += busy.incrementAndGet(worker);
            busy.decrementAndGet(worker);
        });
        assertThat(runs).containsOnly(1);
    }

    @Test
    void passesOnAnException() {
        assertThatThrownBy(() -> new Workers(2).run(100, (index, worker) -> {
                    if (index == 60) {
                        throw new ArithmeticException("piece 60");
                    }
                }))
                .isInstanceOf(ArithmeticException.class)
                .hasMessage("piece 60");
    }
}
