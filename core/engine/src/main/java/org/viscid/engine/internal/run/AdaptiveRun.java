package org.viscid.engine.internal.run;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.viscid.api.Case;
import org.viscid.api.Component;
import org.viscid.api.InputException;
import org.viscid.api.Memory;
import org.viscid.api.SolveFailure;
import org.viscid.api.accuracy.Strategy;
import org.viscid.api.accuracy.Workshop;
import org.viscid.api.mesh.Grid;
import org.viscid.api.problem.Problem;
import org.viscid.api.solver.NonlinearSolver;
import org.viscid.api.space.SemiDiscreteSystem;
import org.viscid.api.space.Snapshot;
import org.viscid.api.space.SpatialDiscretization;
import org.viscid.api.time.Stepper;
import org.viscid.api.time.TimeIntegrator;
import org.viscid.engine.Accuracy;
import org.viscid.engine.Checkpoints;
import org.viscid.engine.Kind;
import org.viscid.engine.Result;
import org.viscid.formula.Formulas;
import org.viscid.input.internal.Scope;
import org.viscid.input.internal.Setting;
import org.viscid.input.internal.problem.CompiledProblem;
import org.viscid.input.internal.problem.ProblemReader;
import org.viscid.numerics.linear.Vectors;

/** One solve by a strategy. */
final class AdaptiveRun implements Workshop {
    private record Reached(double estimate, Case method) implements Accuracy {}

    /** A table is read again only when it has changed, since a run may have thousands of meshes. */
    private record Chosen(Optional<Object> table, Choice<?> choice) {}

    private final Map<Kind, Chosen> chosen = new EnumMap<>(Kind.class);
    private final PreparedCase prepared;
    private final DoubleConsumer progress;
    private final Recorder recorder;
    private final Checkpoints checkpoints;
    private final Scope scope = new Scope(Setting.root(Case.empty()), Path.of(""));
    private Optional<Accuracy> accuracy = Optional.empty();
    private MeshGrid mesh;
    private double reached;
    private int unknowns;

    // Whether the last system was confined by the poles of the problem, and whether any was not
    private boolean confined;
    private boolean everFree;

    private @Nullable InputException refusedCheckpoint;

    /** When the solve would have begun, had it spent no time on anything else. */
    private long origin;

    AdaptiveRun(PreparedCase prepared, DoubleConsumer progress, Checkpoints checkpoints) {
        this.checkpoints = checkpoints;
        this.prepared = prepared;
        this.progress = progress;
        recorder = new Recorder(prepared);
        mesh = prepared.mesh();
        reached = prepared.problem().start();
    }

    Result finish(Choice<Strategy> strategy) {
        origin = System.nanoTime();
        SolveFailure failure = null;
        try {
            strategy.component().solve(this, strategy.options());
        } catch (SolveFailure e) {
            failure = e;
        } catch (InputException e) {
            if (refusedCheckpoint != null) {
                throw refusedCheckpoint;
            }
            failure = new SolveFailure(
                    strategy.id() + " needs a method that it cannot have: " + e.reason(), "name the method yourself");
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
            failure = prepared.registry().failure(e);
        }
        return recorder.result(failure, reached, System.nanoTime() - origin, unknowns, accuracy);
    }

    @Override
    public Problem problem() {
        return prepared.problem();
    }

    @Override
    public Grid grid() {
        return prepared.grid();
    }

    @Override
    public Grid uncutGrid() {
        return prepared.mesh().uncut();
    }

    @Override
    public List<Double> times() {
        return Arrays.stream(prepared.output().times()).boxed().toList();
    }

    @Override
    public List<double[]> points() {
        return prepared.output().givenPoints();
    }

    @Override
    public Map<String, Double> quantities(double t, Snapshot solution, Grid grid, Case method) {
        Choice<SpatialDiscretization> space = space(method);
        return prepared.output().formulas().quantities(t, solution, mesh(grid).of(space.component()), space.order());
    }

    @Override
    public boolean hasQuantities() {
        return prepared.output().resolved().containsKey("quantities");
    }

    @Override
    public Problem smoothed(Problem problem, double width) {
        CompiledProblem whole = (CompiledProblem) problem;
        return whole.withFields(whole.compiled().stream()
                .map(field -> field.withEquation(field.equation().withSource(Formulas.smoothed(field.source(), width)))
                        .withInitial(Formulas.smoothed(field.initial(), width)))
                .toList());
    }

    @Override
    public Problem restart(double t, Snapshot fields) {
        return ProblemReader.restart(problem(), t, fields);
    }

    @Override
    public SemiDiscreteSystem discretize(Problem problem, Grid grid, Case method) {
        boolean rough = problem.start() == problem().start() || !confined;
        Discretized discretized = Discretized.of(prepared, space(method), problem, mesh(grid), rough);
        confined = discretized.isConfined();
        everFree |= !confined;
        unknowns = discretized.system().size();
        return discretized.counted(recorder.work());
    }

    @Override
    public Stepper integrate(SemiDiscreteSystem system, double start, double end, Case method) {
        Choice<TimeIntegrator> time = choose(Kind.TIME, TimeIntegrator.class, method);
        Choice<NonlinearSolver> solver = choose(Kind.SOLVER, NonlinearSolver.class, method);
        return new GuardedStepper(
                Method.stepper(time, solver, system, start, end, prepared.registry()),
                system::snapshot,
                mesh.uncut(),
                prepared.blowup(),
                recorder);
    }

    @Override
    public void progress(double fraction) {
        progress.accept(fraction);
    }

    @Override
    public void deliver(double t, Snapshot solution, Grid grid, Case method, double estimate) {
        deliver(t, solution, grid, method, new double[] {estimate});
    }

    @Override
    public void warn(String message) {
        recorder.diagnostics(0, Optional.empty()).warn(message, message);
    }

    @Override
    public void deliver(double t, Snapshot solution, Grid given, Case method, double[] estimates) {
        double estimate = Vectors.maxNorm(estimates);
        long begin = System.nanoTime();
        Choice<SpatialDiscretization> space = space(method);
        Grid grid = mesh(given).of(space.component());
        int order = space.order();
        FrameDiagnostics diagnostics = recorder.diagnostics(0, Optional.empty());
        diagnostics.record("error_estimate", estimate);
        for (int k = 0; k < estimates.length && estimates.length > 1; k++) {
            diagnostics.record("error_estimate_" + problem().fields().get(k).name(), estimates[k]);
        }
        diagnostics.record("cells", grid.cellCount());
        diagnostics.record("order", order);
        if (everFree) {
            recorder.checkPoles(t, solution);
        }
        recorder.record(t, () -> solution, grid, order, diagnostics);
        accuracy = Optional.of(
                new Reached(Math.max(estimate, accuracy.map(Accuracy::estimate).orElse(0.0)), method));
        reached = t;
        origin += System.nanoTime() - begin;
    }

    @Override
    public void resume(Consumer<Memory> state) {
        try {
            checkpoints.restore(memory -> pass(state, System.nanoTime(), memory));
        } catch (InputException e) {
            refusedCheckpoint = e;
            throw e;
        }
    }

    @Override
    public boolean isCheckpointDue() {
        return checkpoints.isDue();
    }

    @Override
    public void checkpoint(Consumer<Memory> state) {
        long begin = System.nanoTime();
        checkpoints.save(memory -> pass(state, begin, memory));
        origin += System.nanoTime() - begin;
    }

    private boolean pass(Consumer<Memory> state, long now, Memory memory) {
        state.accept(memory);
        recorder.work().checkpoint(memory);
        origin = now - memory.keep(now - origin);
        confined = memory.keep(confined);
        everFree = memory.keep(everFree);
        unknowns = memory.keep(unknowns);
        return true;
    }

    /** Keeps the last one, so that a grid is cut into triangles once for all its frames. */
    private MeshGrid mesh(Grid grid) {
        mesh = mesh.uncut().equals(grid) ? mesh : new MeshGrid(grid, problem());
        return mesh;
    }

    private Choice<SpatialDiscretization> space(Case method) {
        return choose(Kind.SPACE, SpatialDiscretization.class, method);
    }

    private <T extends Component> Choice<T> choose(Kind kind, Class<T> type, Case method) {
        Optional<Object> table = method.find(kind.table());
        Chosen last = chosen.get(kind);
        if (last == null || !last.table().equals(table)) {
            last = new Chosen(
                    table, Choice.read(kind, type, Setting.root(method), prepared.registry(), scope, List.of()));
            recorder.used(last.choice().installed());
            chosen.put(kind, last);
        }
        return new Choice<>(last.choice().installed(), type, last.choice().options());
    }
}
