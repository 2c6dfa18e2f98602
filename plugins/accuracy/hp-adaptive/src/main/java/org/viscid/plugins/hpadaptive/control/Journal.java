package org.viscid.plugins.hpadaptive.control;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.viscid.api.Memory;
import org.viscid.api.SolveFailure;
import org.viscid.api.accuracy.Workshop;
import org.viscid.numerics.linear.Vectors;

/**
 * The checkpoints of a solve. Each run is entered with its last state. A resumed solve makes the same runs again, and
 * each finds its entry and goes on from there. So what decides on the runs has no state to store.
 */
public final class Journal {
    /** The arrays that one run has passed through a memory. */
    private static final class Entry implements Memory {
        private final List<double[]> arrays = new ArrayList<>();
        private int read = -1;

        @Override
        public boolean isRestoring() {
            return read >= 0;
        }

        @Override
        public void keep(double[] values) {
            if (!isRestoring()) {
                arrays.add(values.clone());
            } else if (read < arrays.size() && arrays.get(read).length == values.length) {
                Vectors.copy(arrays.get(read++), values);
            } else {
                throw misfit();
            }
        }
    }

    private final Workshop workshop;
    private final GlobalTolerance tolerance;
    private final Budget budget;
    private final List<Entry> entries = new ArrayList<>();
    private int current = -1;

    public Journal(Workshop workshop, GlobalTolerance tolerance, Budget budget) {
        this.workshop = workshop;
        this.tolerance = tolerance;
        this.budget = budget;
        workshop.resume(this::checkpoint);
    }

    /** Passes all through unchanged. */
    public static Memory scratch() {
        return new Entry();
    }

    /** An array of any length. */
    public static double[] keep(Memory memory, double[] values) {
        int length = memory.keep(values.length);
        double[] kept = memory.isRestoring() ? new double[length] : values;
        memory.keep(kept);
        return kept;
    }

    /** Any number of arrays. */
    public static void keep(Memory memory, List<double[]> arrays) {
        arrays.addAll(Collections.nCopies(memory.keep(arrays.size()) - arrays.size(), new double[0]));
        arrays.replaceAll(array -> keep(memory, array));
    }

    static SolveFailure misfit() {
        return new SolveFailure("the checkpoint does not fit the installed plugins", "leave out --resume");
    }

    /** Begins a run, and restores its state if it has been entered. */
    public void begin(Consumer<Memory> run) {
        if (++current == entries.size()) {
            entries.add(new Entry());
        } else if (!entries.get(current).arrays.isEmpty()) {
            entries.get(current).read = 0;
            pass(run, entries.get(current));
        }
    }

    /** Writes a checkpoint if one is due. The run must be able to go on from its state as it is. */
    public void offer(Consumer<Memory> run) {
        if (workshop.isCheckpointDue()) {
            end(run);
        }
    }

    /** Enters a run that has reached its end. One that fails will fail again from its last entry. */
    public void end(Consumer<Memory> run) {
        entries.set(current, new Entry());
        pass(run, entries.get(current));
        if (workshop.isCheckpointDue()) {
            workshop.checkpoint(this::checkpoint);
        }
    }

    private void pass(Consumer<Memory> run, Memory entry) {
        run.accept(entry);
        tolerance.checkpoint(entry);
        budget.checkpoint(entry);
    }

    private void checkpoint(Memory memory) {
        int count = memory.keep(entries.size());
        for (int i = 0; i < count; i++) {
            if (i == entries.size()) {
                entries.add(new Entry());
            }
            keep(memory, entries.get(i).arrays);
        }
    }
}
