package org.viscid.plugins.hpadaptive.control;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.viscid.api.Case;
import org.viscid.api.Memory;
import org.viscid.api.accuracy.Workshop;
import org.viscid.api.mesh.Grid;
import org.viscid.api.mesh.TensorGrid;
import org.viscid.api.mesh.TriangleGrid;
import org.viscid.api.problem.Problem;
import org.viscid.api.space.SemiDiscreteSystem;
import org.viscid.api.time.Stepper;
import org.viscid.plugins.hpadaptive.resolution.Pulses;

/** A run on one grid. */
public final class FixedMeshRun {
    /** So many steps on a grid, or of a fractional problem, cost as much as one with elements. */
    public static final int GRID_STEPS_PER_UNIT = 10;

    private static final int FRACTIONAL_STEPS_PER_UNIT = 6;

    /** Is shown each state. */
    public interface Observer {
        void observe(SemiDiscreteSystem system, Stepper stepper);

        /** What it has gathered, beyond the sizes of the fields. */
        default void checkpoint(Memory memory) {}
    }

    private final Solve solve;
    private final Workshop workshop;
    private final Grid grid;
    private final Case method;
    private final Problem problem;
    private final double[] pulses;
    private final Observer observer;
    private double smoothing;

    /** Takes the workshop's problem or that with another guess, and the times of the {@link Pulses}. */
    public FixedMeshRun(Solve solve, Problem problem, Grid grid, Case method, double[] pulses, Observer observer) {
        this.solve = solve;
        this.observer = observer;
        this.grid = grid;
        this.method = method;
        this.pulses = pulses;
        this.problem = problem;
        workshop = solve.workshop();
    }

    /** Spreads the jumps of the sources and the initial values over this width, if it is above 0. */
    public FixedMeshRun smoothing(double width) {
        smoothing = width;
        return this;
    }

    private SemiDiscreteSystem discretize(Problem from) {
        return workshop.discretize(smoothing > 0 ? workshop.smoothed(from, smoothing) : from, grid, method);
    }

    /** Of one step. Elements on triangles count by their polynomials, whatever else a scheme keeps. */
    private double work(SemiDiscreteSystem system, int degree) {
        if (grid instanceof TriangleGrid) {
            return Math.min(
                    system.size(),
                    0.5
                            * (degree + 1)
                            * (degree + 1)
                            * grid.cellCount()
                            * problem.fields().size());
        }
        return (double) system.size()
                / (grid instanceof TensorGrid
                        ? GRID_STEPS_PER_UNIT
                        : problem.timeOrder() < 1 ? FRACTIONAL_STEPS_PER_UNIT : 1);
    }

    public void solve(List<Double> times, int degree, StepLimits pace, Consumer<Output> outputs) {
        Integration run = new Integration(problem.isSteady() ? problem.end() : times.get(times.size() - 1), pace);
        solve.journal().begin(run::checkpoint);
        for (int i = 0; i < times.size(); i++) {
            double t = times.get(i);
            if (i == run.states.size()) {
                run.states.add(run.advance(problem.isSteady() ? run.end : t, degree));
            }
            outputs.accept(new Output(t, run.system.snapshot(t, run.states.get(i)), grid, degree, method));
        }
        run.stepper = null;
        solve.journal().end(run::checkpoint);
    }

    /**
     * The steps. They start afresh beside each pulse in the data, and after the short ones that an unstable start
     * takes.
     */
    private final class Integration {
        private final double start = problem.start();
        private final double end;
        private final double settled;
        private final Case whileUnstable;
        private final double[] stops;

        /** At the output times so far. */
        private final List<double[]> states = new ArrayList<>();

        private SemiDiscreteSystem system = discretize(problem);
        private @Nullable Stepper stepper;
        // The time and the state of the last fresh start, if there has been one, and the time of the next
        private double from = start;
        private double[] restart = {};
        private double stop;

        Integration(double end, StepLimits pace) {
            this.end = end;
            boolean restarts = Methods.canRestart(problem);
            double rate = restarts ? new Instability(problem).rate(grid, new InitialValues(problem), start) : 0;
            settled = rate * (end - start) > 1 ? start + Instability.FULL_GROWTH / rate : start;
            whileUnstable = method.with("time.max_dt", pace.longestStep(end - start, rate));
            stops = DoubleStream.concat(Arrays.stream(pulses), DoubleStream.of(settled))
                    .filter(t -> restarts && t < end - 1e-9 * (end - start))
                    .sorted()
                    .toArray();
        }

        private Stepper begin() {
            system = restart.length == 0 ? system : discretize(workshop.restart(from, system.snapshot(from, restart)));
            stop = Arrays.stream(stops)
                    .filter(t -> t > from + 1e-9 * (end - start))
                    .findFirst()
                    .orElse(end);
            stepper = workshop.integrate(system, from, stop, from < settled ? whileUnstable : method);
            return stepper;
        }

        /** The state at a time. */
        double[] advance(double target, int degree) {
            Stepper active = stepper == null ? begin() : stepper;
            while (active.time() < target) {
                if (active.time() == stop) {
                    from = stop;
                    restart = active.state().clone();
                    active = begin();
                }
                solve.journal().offer(this::checkpoint);
                solve.budget().spend(work(system, degree), active.time());
                if (problem.isSteady()) {
                    active.step(target);
                } else {
                    Steps.take(active, Math.min(target, stop));
                }
                observer.observe(system, active);
                workshop.progress((active.time() - start) / (end - start));
            }
            double[] y = active.state().clone();
            if (active.time() > target) {
                active.interpolate(target, y);
            }
            return y;
        }

        void checkpoint(Memory memory) {
            Journal.keep(memory, states);
            observer.checkpoint(memory);
            if (memory.keep(stepper != null)) {
                from = memory.keep(from);
                restart = Journal.keep(memory, restart);
                if (!(stepper == null ? begin() : stepper).checkpoint(memory) && memory.isRestoring()) {
                    throw Journal.misfit();
                }
            }
        }
    }
}
