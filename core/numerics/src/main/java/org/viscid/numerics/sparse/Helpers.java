package org.viscid.numerics.sparse;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Threads of the common pool that wait a moment for more work. Waking a thread takes as long as a pass over 100,000
 * numbers, and a time step is a series of such passes.
 */
final class Helpers {
    private static final long PATIENCE_NANOSECONDS = 300_000;

    /** For each waiting thread, the place for its next task. */
    private static final Queue<AtomicReference<@Nullable Runnable>> WAITING = new ConcurrentLinkedQueue<>();

    private Helpers() {}

    static void lend(Runnable task) {
        for (AtomicReference<@Nullable Runnable> place = WAITING.poll(); place != null; place = WAITING.poll()) {
            if (place.compareAndSet(null, task)) {
                return;
            }
        }
        ForkJoinPool.commonPool().execute(() -> {
            for (Runnable next = task; next != null; next = next()) {
                next.run();
            }
        });
    }

    private static @Nullable Runnable next() {
        AtomicReference<@Nullable Runnable> place = new AtomicReference<>();
        WAITING.add(place);
        spinWhile(() -> place.get() == null && ForkJoinPool.commonPool().getQueuedSubmissionCount() == 0);
        // Whatever is left in the place keeps a task from being put there too late.
        return place.getAndSet(() -> {});
    }

    /** But only for a moment. */
    static void spinWhile(BooleanSupplier condition) {
        long begin = System.nanoTime();
        while (condition.getAsBoolean() && System.nanoTime() - begin < PATIENCE_NANOSECONDS) {
            Thread.onSpinWait();
        }
    }
}
