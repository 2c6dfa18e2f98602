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

    /** A result that overwrites its places, by block, in an array of this size. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Stored(Restriction[] places, int size) {}

    final CellBlock[] blocks;
    private final List<Formula> formulas;
    private final List<Variable> variables = new ArrayList<>();
    private final Points.Input[] inputs;
    private final SamplingTable[] tables;
    private final Restriction[][] restrictions;
    private final FusedLoop.Points[] bound;
    private final FusedLoop.Registers[] registers;

    private final int length;
    private final int[] counts;
    private final int stateSize;

    /** Where the state is sampled much and its fields alternate: each field on its own. Otherwise empty. */
    private final double[][] separated;

    /** On a lattice each block has rows of its own. */
    private final boolean independent;

    private final int blocksPerTask;
    private final @Nullable Workers workers;
    private final Workers.Task task = this::runInParallel;

    /**
     * By block and then input or stored result: where it is read or written in place, or -1. Flat, to stay in the
     * cache.
     */
    private int[] places = {};

    private Stored[] stored = {};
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
        counts = run.stream().mapToInt(CellBlock::count).toArray();
        loop = FusedLoop.of(formulas, variables, FusedLoop.Style.SCALAR);
        improve(0);
        int fields = form.numbering().fields();
        int cells = form.numbering().size() / fields;
        boolean separates = form.numbering() instanceof LatticeNumbering
                && fields > 1
                && 2L * length * blocks.length > cells
                && Stream.of(inputs).filter(input -> input.array() == null).count() > 2L * fields;
        separated = new double[separates ? fields : 0][cells];
        stateSize = separates ? cells : form.numbering().size();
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
        findPlaces();
    }

    /** A result that goes to one local unknown of a field. */
    final Stored stored(Numbering numbering, int[] locals, int field) {
        return new Stored(
                Stream.of(blocks)
                        .map(block -> block.restriction(numbering, locals, field))
                        .toArray(Restriction[]::new),
                numbering.size());
    }

    /** Declares that the results are only stored, each in the array that {@link #storage} gives. */
    final void store(Stored... results) {
        stored = results;
        findPlaces();
    }

    /** The array that a {@link #store stored} result goes into. */
    double[] storage(int result) {
        throw new UnsupportedOperationException("no result is stored");
    }

    private void findPlaces() {
        int width = inputs.length + stored.length;
        places = new int[blocks.length * width];
        Arrays.fill(places, -1);
        for (int b = 0; b < blocks.length && loop.reach(counts[b]).isPresent(); b++) {
            int reach = loop.reach(counts[b]).orElseThrow();
            for (int k = 0; k < inputs.length; k++) {
                Intermediate array = inputs[k].array();
                int first = restrictions[b][k].contiguousFrom();
                if (tables[k].identity
                        && !sharesLocals(b, k + 1)
                        && first + reach
                                <= (array == null
                                        ? stateSize
                                        : array.numbering().size())) {
                    places[b * width + k] = first;
                }
            }
            for (int k = 0; k < stored.length; k++) {
                int first = stored[k].places[b].contiguousFrom();
                // The entries beyond the block are put back afterwards, which another thread must not notice.
                boolean alone = reach == counts[b] || workers == null || precedesOwnBlock(b);
                if (alone && first + reach <= stored[k].size) {
                    places[b * width + inputs.length + k] = first;
                }
            }
        }
    }

    /**
     * Whether the same thread takes the next block, and that is at least a vector long. Blocks lie in ascending order.
     */
    private boolean precedesOwnBlock(int block) {
        int next = block + 1;
        return next % blocksPerTask != 0 && next < blocks.length && counts[next] >= VectorLoop.LANES;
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
        int count = counts[block];
        int row = block * (inputs.length + stored.length);
        for (int k = 0; k < inputs.length; k++) {
            Intermediate array = inputs[k].array();
            double[] source = array != null ? array.storage() : separated.length > 0 ? separated[inputs[k].field()] : y;
            if (places[row + k] >= 0) {
                own.readInPlace(k, source, places[row + k]);
                continue;
            }
            SamplingTable table = tables[k];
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
        if (stored.length == 0) {
            bound[block].evaluate(t, own);
            accept(block, own, workspace);
        } else {
            evaluateInto(block, row + inputs.length, own, workspace.buffer(0, stored.length * VectorLoop.LANES), t);
        }
    }

    private void evaluateInto(int block, int row, FusedLoop.Registers own, double[] kept, double t) {
        int count = counts[block];
        int beyond = Math.floorMod(-count, VectorLoop.LANES);
        for (int k = 0; k < stored.length; k++) {
            int first = places[row + k];
            if (first >= 0) {
                own.writeInPlace(k, storage(k), first);
                System.arraycopy(storage(k), first + count, kept, k * beyond, beyond);
            } else {
                own.writeToRegister(k);
            }
        }
        bound[block].evaluate(t, own);
        for (int k = 0; k < stored.length; k++) {
            int first = places[row + k];
            if (first >= 0) {
                System.arraycopy(kept, k * beyond, storage(k), first + count, beyond);
            } else {
                stored[k].places[block].store(own.result(k), storage(k));
            }
        }
    }

    /** Whether an input is sampled from what was gathered for the one before. */
    private boolean sharesLocals(int block, int k) {
        return k > 0
                && k < inputs.length
                && !tables[k].identity
                && restrictions[block][k].equals(restrictions[block][k - 1]);
    }
}
