package org.viscid.plugins.hpadaptive.line;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.viscid.api.Memory;
import org.viscid.api.mesh.LineGrid;
import org.viscid.api.problem.Problem;
import org.viscid.api.space.Snapshot;

/**
 * A solution from which a run on a line can go on, on any mesh.
 *
 * @param fields {@link CellValues}, once a step has been taken
 * @param past the earlier solutions that a multistep method uses, oldest first
 * @param step the step to try next; 0 if there is no guess
 * @param error what the errors so far have become, while the run carries them along
 */
record RestartState(double t, Snapshot fields, List<Earlier> past, double step, Optional<Supplier<Snapshot>> error) {
    /** Few are ever needed, so the fields are made on demand. */
    record Earlier(double t, Supplier<Snapshot> fields) {}

    CellValues values() {
        return (CellValues) fields;
    }

    RestartState withStep(double length) {
        return new RestartState(t, fields, past, length, error);
    }

    RestartState withoutError() {
        return new RestartState(t, fields, past, step, Optional.empty());
    }

    /** The same fields just after a jump in the data, which the past says nothing about. */
    RestartState after(double jump) {
        return new RestartState(jump, fields, List.of(), 0, error);
    }

    /** For a method of one step, on other cells. */
    RestartState onto(LineGrid grid, int degree) {
        return new RestartState(t, values().onto(grid, degree), List.of(), step, Optional.empty());
    }

    /** Stores it, or reads another in its place. The result differs by rounding from this one. */
    RestartState keep(Problem problem, Memory memory) {
        UnaryOperator<Supplier<Snapshot>> kept = given -> {
            CellValues values = CellValues.keep(
                    memory.isRestoring() ? Optional.empty() : Optional.of(sampled(given.get())), problem, memory);
            return () -> values;
        };
        List<Earlier> levels = new ArrayList<>();
        int count = memory.keep(past.size());
        for (int i = 0; i < count; i++) {
            Earlier level = memory.isRestoring() ? new Earlier(0, this::fields) : past.get(i);
            levels.add(new Earlier(memory.keep(level.t()), kept.apply(level.fields())));
        }
        return new RestartState(
                memory.keep(t),
                kept.apply(this::fields).get(),
                levels,
                memory.keep(step),
                memory.keep(error.isPresent())
                        ? Optional.of(kept.apply(error.orElse(this::fields)))
                        : Optional.empty());
    }

    private CellValues sampled(Snapshot other) {
        return other instanceof CellValues own
                ? own
                : CellValues.of(other, values().fields(), values().grid(), values().degree());
    }
}
