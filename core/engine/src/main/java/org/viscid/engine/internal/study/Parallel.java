package org.viscid.engine.internal.study;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.stream.Stream;

/** Numbered jobs on several threads, handed out one at a time. */
public final class Parallel {
    private Parallel() {}

    /** Does the jobs 0 to count - 1. The first exception stops the handing out, and is thrown when all have ended. */
    public static void run(int count, int threads, IntConsumer job, DoubleConsumer progress) {
        AtomicInteger next = new AtomicInteger();
        AtomicInteger done = new AtomicInteger();
        Runnable worker = () -> {
            try {
                for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                    job.accept(index);
                    progress.accept((double) done.incrementAndGet() / count);
                }
            } finally {
                next.set(count);
            }
        };
        try {
            CompletableFuture.allOf(Stream.generate(
                                    () -> CompletableFuture.runAsync(worker, task -> new Thread(task).start()))
                            .limit(Math.min(threads, count))
                            .toArray(CompletableFuture<?>[]::new))
                    .join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
