package org.viscid.numerics.sparse;

import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Spreads independent tasks over threads. The caller works too, and borrows the others from the JVM's common pool, so
 * there is nothing to close and simultaneous runs share one set of threads. With one thread nothing is allocated.
 */
public final class Workers {
    /** Numbered pieces of work. */
    @FunctionalInterface
    public interface Task {
        /** Does one piece. Pieces that run at the same time have different workers, so each may own work arrays. */
        void run(int index, int worker);
    }

    private final int threads;
    private final Executor helpers;

    public Workers(int threads) {
        this(threads, Helpers::lend);
    }

    /** Workers that start threads of their own, for long pieces that may outnumber the cores. */
    public static Workers withOwnThreads(int threads) {
        return new Workers(threads, task -> new Thread(task).start());
    }

    private Workers(int threads, Executor helpers) {
        this.helpers = helpers;
        if (threads < 1) {
            throw new IllegalArgumentException("there must be at least one thread");
        }
        this.threads = threads;
    }

    /** The number of workers, which are counted from 0. */
    public int threads() {
        return threads;
    }

    /** Where a thread's part begins, if so many items are shared out equally. The next part begins where it ends. */
    public int start(int part, int items) {
        return start(part, threads, items);
    }

    /** The same for any number of parts. */
    public static int start(int part, int parts, int items) {
        return (int) ((long) items * part / parts);
    }

    /** Runs the pieces 0 to count - 1, waits for them all, and rethrows the first exception. */
    public void run(int count, Task task) {
        run(count, 1, task);
    }

    /**
     * The same, but not in order. Each thread begins with its own part of the pieces, and then helps the others. So
     * passes over the same data find it in the cache of their core.
     */
    public void runByParts(int count, Task task) {
        run(count, threads, task);
    }

    private void run(int count, int parts, Task task) {
        if (threads == 1 || count == 1) {
            for (int index = 0; index < count; index++) {
                task.run(index, 0);
            }
            return;
        }
        Job job = new Job(count, parts, task);
        for (int helper = 1; helper < Math.min(threads, count); helper++) {
            int worker = helper;
            helpers.execute(() -> job.work(worker));
        }
        job.work(0);
        job.await();
    }

    /** The same, but no piece starts after an exception, and the fraction done is reported from any of the threads. */
    public void runUntilFailure(int count, IntConsumer piece, DoubleConsumer progress) {
        AtomicInteger done = new AtomicInteger();
        AtomicBoolean failed = new AtomicBoolean();
        run(count, (index, worker) -> {
            if (!failed.get()) {
                try {
                    piece.accept(index);
                    progress.accept((double) done.incrementAndGet() / count);
                } catch (RuntimeException | Error e) {
                    failed.set(true);
                    throw e;
                }
            }
        });
    }

    /** The caller waits for pieces and not for helpers, so a pool that is busy elsewhere delays nothing. */
    private static final class Job {
        private final int count;
        private final Task task;
        /** By part, the number of its pieces that have been taken. */
        private final AtomicIntegerArray taken;

        private final Semaphore finished = new Semaphore(0);
        private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

        Job(int count, int parts, Task task) {
            taken = new AtomicIntegerArray(parts);
            this.count = count;
            this.task = task;
        }

        void work(int worker) {
            for (int k = 0; k < taken.length(); k++) {
                work(worker, (worker + k) % taken.length());
            }
        }

        private void work(int worker, int part) {
            int first = start(part, taken.length(), count);
            int end = start(part + 1, taken.length(), count);
            for (int index = first + taken.getAndIncrement(part);
                    index < end;
                    index = first + taken.getAndIncrement(part)) {
                try {
                    task.run(index, worker);
                } catch (RuntimeException | Error e) {
                    failure.compareAndSet(null, e);
                } finally {
                    finished.release();
                }
            }
        }

        void await() {
            Helpers.spinWhile(() -> finished.availablePermits() < count);
            finished.acquireUninterruptibly(count);
            Throwable thrown = failure.get();
            if (thrown instanceof Error error) {
                throw error;
            }
            if (thrown instanceof RuntimeException exception) {
                throw exception;
            }
        }
    }
}
