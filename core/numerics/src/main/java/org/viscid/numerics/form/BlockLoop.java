package org.viscid.numerics.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.viscid.api.formula.Formula;
import org.viscid.api.formula.Variable;
import org.viscid.formula.FusedLoop;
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
    private static final int TASKS_PER_THREAD = 8;

    private static final int SPINS = 1000;
    private static final double[] NONE = {};

    final CellBlock[] blocks;
    private final List<Formula> formulas;
    private final List<Variable> variables = new ArrayList<>();
    private final Points.Input[] inputs;
    private final SamplingTable[] tables;
    private final Restriction[][] restrictions;
    private final FusedLoop.Points[] bound;
    private final FusedLoop.Registers[] registers;

    private final int length;

    /** Where the state is sampled much and its fields alternate: each field on its own. Otherwise empty. */
    private final double[][] separated;

    /** On a lattice each block has rows of its own. */
    private final boolean independent;

    private final int blocksPerTask;
    private final @Nullable Workers workers;
    private final Workers.Task task = this::runInParallel;

    private FusedLoop loop;
    private boolean mayImprove = true;
    private double time;
    private double[] state = NONE;
    private boolean ordered;
    private volatile int turn;

    BlockLoop(Points points, List<CellBlock> run, List<Formula> formulas) {
        Form form = points.form();
        blocks = run.toArray(new CellBlock[0]);
        inputs = points.inputsOf(formulas).toArray(new Points.Input[0]);
        tables = new SamplingTable[inputs.length];
        this.formulas = formulas;
        double work = 0;
        for (int k = 0; k < inputs.length; k++) {
            tables[k] = blocks[0].table(inputs[k].sampling());
            variables.add(inputs[k].variable());
            work += 2 * tables[k].locals.length;
        }
        length = points.weights().length * blocks[0].count();
        loop = FusedLoop.of(formulas, variables, FusedLoop.Style.SCALAR);
        improve(0);
        int fields = form.numbering().fields();
        int cells = form.numbering().size() / fields;
        boolean separates = form.numbering() instanceof LatticeNumbering
                && fields > 1
                && 2L * length * blocks.length > cells
                && Stream.of(inputs).filter(input -> input.array() == null).count() > 2L * fields;
        separated = new double[separates ? fields : 0][cells];
        restrictions = new Restriction[blocks.length][inputs.length];
        bound = new FusedLoop.Points[blocks.length];
        for (int b = 0; b < blocks.length; b++) {

            for (int k = 0; k < inputs.length; k++) {
                Intermediate array = inputs[k].array();
                restrictions[b][k] = array == null && separates
                        ? blocks[b].restriction(((LatticeNumbering) form.numbering()).scalar(), tables[k].locals, 0)
                        : blocks[b].restriction(
                                array == null ? form.numbering() : array.numbering(),
                                tables[k].locals,
                                inputs[k].field());
            }
        }
        boolean large = (work + loop.operations()) * length * blocks.length >= LEAST_PARALLEL;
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
        loop = FusedLoop.of(formulas, variables, style.get());
        return true;
    }

    private void bind() {
        Arrays.fill(registers, null);
        for (int b = 0; b < blocks.length; b++) {
            bound[b] = loop.points(length / blocks[0].count() * blocks[b].count(), blocks[b]::fixed);
        }
    }

    /** Uses the results on one block. Before it adds to what other blocks add to, it calls {@link #awaitTurn}. */
    abstract void accept(int block, FusedLoop.Registers results, ThreadWorkspace workspace);

    /** Takes whether the blocks must wait for their turns. */
    final void run(double t, double[] y, boolean inOrder) {
        if (mayImprove && improve(length * blocks.length)) {
            bind();
        }
        for (int field = 0; field < separated.length; field++) {
            double[] own = separated[field];
            for (int cell = 0, place = field; cell < own.length; cell++, place += separated.length) {
                own[cell] = y[place];
            }
        }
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
        workers.run(1 + (blocks.length - 1) / blocksPerTask, task);
        state = NONE;
    }

    private void runInParallel(int index, int worker) {
        try {
            for (int b = index * blocksPerTask; b < Math.min(blocks.length, (index + 1) * blocksPerTask); b++) {
                evaluate(b, worker, ThreadWorkspace.OWN.get(), time, state);
            }
        } finally {
            awaitTurn(index);
            turn = index + 1;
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
        int count = blocks[block].count();
        for (int k = 0; k < inputs.length; k++) {
            SamplingTable table = tables[k];
            Intermediate array = inputs[k].array();
            double[] source = array != null ? array.storage() : separated.length > 0 ? separated[inputs[k].field()] : y;
            int first = restrictions[block][k].contiguousFrom();
            if (table.identity
                    && first >= 0
                    && !sharesLocals(block, k + 1)
                    && own.readsInPlace(k, source, first, count)) {
                continue;
            }
            int size = table.locals.length * count;
            double[] local = table.identity ? own.variable(k) : workspace.buffer(0, size);
            if (sharesLocals(block, k)) {
                local = tables[k - 1].identity ? own.variable(k - 1) : local;
            } else {
                restrictions[block][k].gather(source, local);
            }

            if (!table.identity) {
                table.sampling.multiply(local, count, table.differences, own.variable(k), workspace);
            }
        }
        bound[block].evaluate(t, own);
        accept(block, own, workspace);
    }

    /** Whether an input is sampled from what was gathered for the one before. */
    private boolean sharesLocals(int block, int k) {
        return k > 0
                && k < inputs.length
                && !tables[k].identity
                && restrictions[block][k].equals(restrictions[block][k - 1]);
    }
}
