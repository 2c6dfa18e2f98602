package org.viscid.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.viscid.api.InputException;
import org.viscid.api.formula.Formula;
import org.viscid.api.formula.PointFunction;

/**
 * Formulas on arrays by the Vector API. That is very slow until the JIT has compiled it. So the loop is made only once
 * it has been asked for often, and is then run on another thread until it is fast. Both give the same
 * bits, so it does not matter when that is. Thread-safe.
 */
public final class VectorLoop {
    /** A loop takes a multiple of so many points. */
    public static final int LANES = 8;

    /** Compiling the loop costs about as much as so many scalar operations, which are therefore done first. */
    private static final long LEAST_WORK = 1_000_000_000;

    private static final int TRIAL_POINTS = 512;

    /** An operation on a vector takes less than this once it is compiled, and several times as long before. */
    private static final double COMPILED_NANOSECONDS = 1.5;

    private static final long PATIENCE_NANOSECONDS = 10_000_000_000L;
    private static final PointFunction[] NO_FUNCTIONS = {};

    /** One at a time, and on no thread that keeps the JVM alive. */
    private static final Executor TRIALS =
            new ThreadPoolExecutor(0, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), task -> {
                Thread thread = new Thread(task, "vectors");
                thread.setDaemon(true);
                return thread;
            });

    /** How far the loop is. */
    public enum State {
        UNTRIED,
        ON_TRIAL,
        READY,
        UNAVAILABLE
    }

    private final Program program;
    private final int inputs;
    private final double[] constants;
    private final AtomicReference<State> state;
    private long work;
    private int arrays;
    private Kernel.@Nullable OnVectors kernel;

    VectorLoop(Program program, int inputs) {
        this.program = program;
        this.inputs = inputs;
        constants = program.constants();
        state = new AtomicReference<>(
                program.functions().length == 0 && VectorWriter.suits(program.code())
                        ? State.UNTRIED
                        : State.UNAVAILABLE);
    }

    /**
     * One formula of t and of so many inputs. Its arrays are the inputs, the result, which may be one of them, and room
     * for its constants.
     */
    public static VectorLoop of(Formula formula, int inputs) {
        return new VectorLoop(new Program(List.of(Expression.nodeOf(formula))), inputs);
    }

    /** Counts so many points that are about to be evaluated. */
    public State offer(int points) {
        State now = Objects.requireNonNull(state.get());
        if (now == State.UNTRIED) {
            work += (long) points * program.code().size();
            if (work >= LEAST_WORK && state.compareAndSet(State.UNTRIED, State.ON_TRIAL)) {
                TRIALS.execute(this::decide);
            }
        }
        return now;
    }

    /** Makes it ready without a trial, for a test. */
    void force() {
        state.set(compile() ? State.READY : State.UNAVAILABLE);
    }

    /** Makes the kernel; false if there are no vectors. */
    private boolean compile() {
        if (VectorModule.lanes() > 1) {
            LoopSchedule schedule = new LoopSchedule(program, inputs, inputs, FusedLoop.Style.VECTORS);
            arrays = schedule.arrays() + 1;
            kernel = VectorWriter.of(schedule);
        }
        return kernel != null;
    }

    /** The API is not final, so a later Java may lack a part of it. */
    private void decide() {
        try {
            state.set(trial() ? State.READY : State.UNAVAILABLE);
        } catch (InputException | LinkageError | OutOfMemoryError unusable) {
            state.set(State.UNAVAILABLE);
        }
    }

    private boolean trial() {
        if (!compile()) {
            return false;
        }
        double[][] data = new double[arrays][Math.max(TRIAL_POINTS, constants())];
        int[] offsets = new int[arrays];
        Stream.of(data).forEach(array -> Arrays.fill(array, 1));
        double allowed = COMPILED_NANOSECONDS * program.code().size() * TRIAL_POINTS / VectorModule.lanes();
        for (long deadline = System.nanoTime() + PATIENCE_NANOSECONDS;
                System.nanoTime() < deadline;
                LockSupport.parkNanos(1_000_000)) {
            if (least(() -> run(0, data, offsets, TRIAL_POINTS)) < allowed) {
                return true;
            }
        }

        return false;
    }

    private static long least(Runnable loop) {
        long least = Long.MAX_VALUE;
        for (int i = 0; i < 8; i++) {
            long begin = System.nanoTime();
            loop.run();
            least = Math.min(least, System.nanoTime() - begin);
        }
        return least;
    }

    /** The length that the last array needs. */
    int constants() {
        return (int) program.code().stream()
                .filter(instruction -> !instruction.varies())
                .count();
    }

    int arrays() {
        return arrays;
    }

    /** Once it is ready. */
    public void run(double t, double[][] data, int[] offsets, int count) {
        run(constants, t, data, offsets, count);
    }

    void run(double[] values, double t, double[][] data, int[] offsets, int count) {
        Objects.requireNonNull(kernel).run(values, NO_FUNCTIONS, t, data, count, offsets);
    }
}
