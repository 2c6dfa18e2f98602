package org.viscid.api.accuracy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.viscid.api.Case;
import org.viscid.api.Memory;
import org.viscid.api.mesh.Grid;
import org.viscid.api.mesh.TensorGrid;
import org.viscid.api.problem.Problem;
import org.viscid.api.space.SemiDiscreteSystem;
import org.viscid.api.space.Snapshot;
import org.viscid.api.time.Stepper;

/** What a strategy builds its runs with. It belongs to one solve, and counts all the work. The host implements it. */
public interface Workshop {
    Problem problem();

    /** The grid of the first method, as its discretization gets it. */
    Grid grid();

    /**
     * The grid as the mesh made it. It differs from {@link #grid} if that is a {@link TensorGrid} cut into triangles.
     * A strategy may pass a tensor grid with any method: the host cuts it for those that need triangles.
     */
    default Grid uncutGrid() {
        return grid();
    }

    /** The output times, in order. */
    List<Double> times();

    /** The points {x, y} that the case lists under {@code output.points}, if any. */
    default List<double[]> points() {
        return List.of();
    }

    /** The case's {@code output.quantities} for a solution that a method has found on a grid. */
    default Map<String, Double> quantities(double t, Snapshot solution, Grid grid, Case method) {
        return Map.of();
    }

    /** Whether the case has any. */
    default boolean hasQuantities() {
        return false;
    }

    /** The problem with a later start, and with these fields as its initial values. */
    Problem restart(double t, Snapshot fields);

    /**
     * The problem or a restart of it, with the jumps in space of its sources and initial values spread over about this
     * width, so that a
     * quadrature can integrate them.
     */
    default Problem smoothed(Problem problem, double width) {
        return problem;
    }

    /** Applies the {@code space} of a method to the problem or a restart of it. */
    SemiDiscreteSystem discretize(Problem problem, Grid grid, Case method);

    /** Applies the {@code time} and {@code solver} of a method. The stepper fails on NaN and on a blow-up. */
    Stepper integrate(SemiDiscreteSystem system, double start, double end, Case method);

    /** Reports the fraction of the work that seems to be done. */
    void progress(double fraction);

    /** Hands over the solution at the next output time, with how it was made and its estimated largest error. */
    void deliver(double t, Snapshot solution, Grid grid, Case method, double estimate);

    /** The same, with an estimate for each field. */
    default void deliver(double t, Snapshot solution, Grid grid, Case method, double[] estimates) {
        deliver(t, solution, grid, method, Arrays.stream(estimates).max().orElse(0));
    }

    /** Warns the user. */
    default void warn(String message) {}

    /**
     * If the solve is to go on from a checkpoint, hands over what {@link #checkpoint} stored. Call it once, before any
     * run.
     */
    default void resume(Consumer<Memory> state) {}

    default boolean isCheckpointDue() {
        return false;
    }

    /** Stores all that the strategy needs to go on. */
    default void checkpoint(Consumer<Memory> state) {}
}
