package org.viscid.numerics.form;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.viscid.api.formula.Formula;
import org.viscid.formula.FusedLoop;
import org.viscid.formula.VectorLoop;
import org.viscid.numerics.sparse.Workers;

/**
 * Evaluates formulas on a run of blocks: samples their inputs, runs their fused loop, and hands the results on. Large
 * runs use threads. The blocks do not depend on the number of threads and add to shared rows in order, so neither do
 * the results.
 */
abstract class BlockLoop {

    /** Below about this many operations, waking another thread costs more than it saves. */
    private static final double LEAST_PARALLEL = 4e6;

    /** Blocks that share no rows are handed out in about so many tasks for each thread. */
    private static final int TASKS_PER_THREAD = 16;

    private static final int SPINS = 1000;
    private static final double[] NONE = {};

    final CellBlock[] blocks;
    private final List<Formula> formulas;
    private final BlockInputs inputs;
    private final FusedLoop.Points[] bound;
    private final FusedLoop.Registers[] registers;

    private final int length;

    /** On a lattice each block has rows of its own. */
    private final boolean independent;

    private final int blocksPerTask;
    private final @Nullable Workers workers;
    private final Workers.Task task = this::runInParallel;

    private @Nullable StoredResults stored;
    private FusedLoop loop;
    private boolean mayImprove = true;
    private double time;
    private double[] state = NONE;
    private boolean ordered;
    private volatile int turn;

    BlockLoop(Points points, List<CellBlock> run, List<Formula> formulas) {
        Form form = points.form();
        blocks = run.toArray(new CellBlock[0]);
        this.formulas = formulas;
        inputs = new BlockInputs(points, blocks, formulas);
        length = points.weights().length * blocks[0].count();
        loop = FusedLoop.of(formulas, inputs.variables(), FusedLoop.Style.SCALAR);
        improve(0);
        bound = new FusedLoop.Points[blocks.length];
        boolean large = ((double) inputs.operations() + loop.operations()) * length * blocks.length >= LEAST_PARALLEL;
        workers = blocks.length > 1
                        && (large || form.hasGivenThreads())
                        && form.workers().threads() > 1
                ? form.workers()
                : null;

        independent = form.numbering() instanceof LatticeNumbering;
        blocksPerTask = independent
                ? 1 + blocks.length / (TASKS_PER_THREAD * form.workers().threads())
                : 1;
        registers = new FusedLoop.Registers[workers == null ? 1 : workers.threads()];
        bind();
    }

    /** Counts so many evaluations, and tells whether the loop has been replaced by a faster one. */
    private boolean improve(int evaluations) {
        Optional<FusedLoop.Style> style = loop.advise(evaluations, length);
        mayImprove = style.isEmpty();
        if (mayImprove || style.get() == FusedLoop.Style.SCALAR) {
            return false;
        }
        loop = FusedLoop.of(formulas, inputs.variables(), style.get());
        return true;
    }

    private void bind() {
        Arrays.fill(registers, null);
        for (int b = 0; b < blocks.length; b++) {
            bound[b] = loop.points(length / blocks[0].count() * blocks[b].count(), blocks[b]::fixed);
        }
        inputs.bind(loop);
        if (stored != null) {
            stored.bind(loop, this::mayOverrun);
        }
    }

    /** Declares that the results are only stored. */
    final void store(StoredResults results) {
        stored = results;
        results.bind(loop, this::mayOverrun);
    }

    /**
     * With threads, the same one must take the next block, which must be a vector long. Blocks lie in ascending order.
     */
    private boolean mayOverrun(int block) {
        int next = block + 1;
        return workers == null
                || (next % blocksPerTask != 0 && next < blocks.length && blocks[next].count() >= VectorLoop.LANES);
    }

    /**
     * Uses the results on one block, unless they are stored. Before it adds to what other blocks add to, it calls
     * {@link #awaitTurn}.
     */
    void accept(int block, FusedLoop.Registers results, ThreadWorkspace workspace) {}

    /** Takes whether the blocks must wait for their turns. */
    final void run(double t, double[] y, boolean inOrder) {
        if (mayImprove && improve(length * blocks.length)) {
            bind();
        }
        inputs.begin(y);
        if (workers == null) {
            ThreadWorkspace workspace = ThreadWorkspace.OWN.get();
            for (int b = 0; b < blocks.length; b++) {
                evaluate(b, 0, workspace, t, y);
            }
            return;
        }
        time = t;
        state = y;
        ordered = inOrder && !independent;
        turn = 0;
        int tasks = 1 + (blocks.length - 1) / blocksPerTask;
        if (ordered) {
            workers.run(tasks, task);
        } else {
            workers.runByParts(tasks, task);
        }
        state = NONE;
    }

    private void runInParallel(int index, int worker) {
        try {
            for (int b = index * blocksPerTask; b < Math.min(blocks.length, (index + 1) * blocksPerTask); b++) {
                evaluate(b, worker, ThreadWorkspace.OWN.get(), time, state);
            }
        } finally {
            if (ordered) {
                awaitTurn(index);
                turn = index + 1;
            }
        }
    }

    final void awaitTurn(int block) {
        for (int spins = 0; ordered && turn != block; spins++) {
            if (spins < SPINS) {
                Thread.onSpinWait();
            } else {
                LockSupport.parkNanos(1);
            }
        }
    }

    private void evaluate(int block, int worker, ThreadWorkspace workspace, double t, double[] y) {
        if (registers[worker] == null) {
            registers[worker] = loop.registers(length);
        }
        FusedLoop.Registers own = registers[worker];
        inputs.load(block, y, own, workspace);
        if (stored == null) {
            bound[block].evaluate(t, own);
            accept(block, own, workspace);
        } else {
            stored.evaluate(block, bound[block], t, own, workspace);
        }
    }
}
