package org.viscid.engine.internal.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.viscid.api.SolveFailure;
import org.viscid.api.mesh.Grid;
import org.viscid.api.problem.Problem;
import org.viscid.api.solution.Frame;
import org.viscid.api.solver.StageSolver;
import org.viscid.api.space.Profile;
import org.viscid.api.space.Snapshot;
import org.viscid.api.time.Stepper;
import org.viscid.engine.Result;
import org.viscid.engine.internal.input.Text;
import org.viscid.engine.internal.norm.ErrorNorms;
import org.viscid.engine.internal.plugin.Registry;
import org.viscid.numerics.solver.Vectors;

/** One solve. It builds everything from the mesh up, so that runs share nothing and each is timed in full. */
final class Run {
    /** Growth by this factor, over the larger of 1 and the initial state, is a blow-up unless the case says more. */
    private static final double GROWTH_LIMIT = 1e12;

    private final PreparedCase prepared;
    private final Problem problem;
    private final Grid grid;
    private final Discretized discretized;
    private final CountingSystem system;
    private final List<Frame> frames = new ArrayList<>();
    private final Map<String, String> warnings = new LinkedHashMap<>();
    private @Nullable Stepper stepper;
    private @Nullable SolveFailure failure;
    private long nanoseconds;
    private long steps;
    private double longestStep;
    private double reached;

    Run(PreparedCase prepared) {
        long begin = System.nanoTime();
        this.prepared = prepared;
        problem = prepared.problem();
        reached = problem.start();
        Method method = prepared.method();
        Registry registry = prepared.registry();
        grid = method.grid(problem, registry);
        discretized = new Discretized(problem, grid, method, registry);
        CountingSystem counted = new CountingSystem(discretized.system());
        system = counted;
        method.time().requireConsent(registry, (time, options) -> time.refusal(counted, options));
        method.solver().requireConsent(registry, (solver, options) -> solver.refusal(counted, options));
        try {
            StageSolver solver =
                    method.solver().component().create(system, method.solver().options());
            stepper = method.time()
                    .component()
                    .create(
                            system,
                            solver,
                            reached,
                            prepared.output().lastTime(),
                            method.time().options());
        } catch (SolveFailure noConsistentStart) {
            failure = noConsistentStart;
        }
        nanoseconds = System.nanoTime() - begin;
    }

    int unknowns() {
        return system.size();
    }

    /** Refuses output fields that the discretization does not offer. */
    void checkOutputs() {
        if (stepper != null) {
            Frame start =
                    frame(reached, discretized.snapshot(reached, stepper.state().clone()), Map.of());
            prepared.output().fields().forEach(start::profile);
        }
    }

    Result finish(DoubleConsumer progress) {
        long rejections = 0;
        if (stepper != null) {
            try {
                integrate(stepper, progress);
            } catch (SolveFailure e) {
                failure = e;
            }
            rejections = stepper.rejections();
        }
        return new RunResult(
                problem,
                grid,
                List.copyOf(frames),
                Optional.ofNullable(failure),
                reached,
                nanoseconds * 1e-9,
                system.work(steps, rejections),
                Stream.concat(prepared.warnings().stream(), warnings.values().stream())
                        .toList());
    }

    private void integrate(Stepper active, DoubleConsumer progress) {
        double limit = prepared.blowup().orElse(GROWTH_LIMIT * Math.max(1, Vectors.maxNorm(active.state())));
        requireBounded(active, limit);
        double span = prepared.output().lastTime() - problem.start();
        for (double target : prepared.output().times()) {
            long begin = System.nanoTime();
            double[] y;
            try {
                while (active.time() < target) {
                    step(active, target, limit);
                    progress.accept((reached - problem.start()) / span);
                }
                y = active.state().clone();
                if (active.time() > target) {
                    active.interpolate(target, y);
                }
            } finally {
                nanoseconds += System.nanoTime() - begin;
            }
            record(target, discretized.snapshot(target, y), active);
        }
    }

    private void step(Stepper active, double target, double limit) {
        if (Thread.currentThread().isInterrupted()) {
            throw new SolveFailure("the run was interrupted", "run it again");
        }
        active.step(target);
        steps++;
        if (!(active.time() > reached)) {
            throw new SolveFailure(
                    "the step is too short to advance the time in double precision", "use a longer step");
        }
        requireBounded(active, limit);
        longestStep = Math.max(longestStep, active.time() - reached);
        reached = active.time();
    }

    private static void requireBounded(Stepper active, double limit) {
        double size = Vectors.maxNorm(active.state());
        if (Double.isNaN(size)) {
            throw new SolveFailure(
                    "the solution is NaN at t = " + Text.of(active.time()),
                    "check that every formula is defined for the values that occur, or use a shorter step");
        }
        if (size > limit) {
            throw new SolveFailure(
                    "the solution blew up, to " + Text.of(size, 3) + " at t = " + Text.of(active.time()),
                    "use a shorter step or a more stable method or, if this growth is real, raise problem.blowup");
        }
    }

    private void record(double t, Snapshot snapshot, Stepper active) {
        FrameDiagnostics diagnostics =
                new FrameDiagnostics(longestStep, prepared.method().time().order(), active.stability(), warnings);
        snapshot.diagnose(diagnostics);
        prepared.dataCheck()
                .onSolution(t, snapshot)
                .forEach(message -> diagnostics.warn("negative diffusion", message));
        Frame frame = frame(t, snapshot, diagnostics.figures());
        for (String name : prepared.output().fields()) {
            Profile profile = frame.profile(name);
            for (double[] p : prepared.output().points()) {
                if (!Double.isFinite(profile.at(p[0], p[1]))) {
                    throw new SolveFailure(
                            name + " is not finite at " + Text.point(grid.dimension(), p[0], p[1]) + ", t = "
                                    + Text.of(t),
                            "use a finer mesh or a shorter step");
                }
            }
        }
        frames.add(frame);
    }

    private Frame frame(double t, Snapshot snapshot, Map<String, Double> figures) {
        return new OutputFrame(
                problem, new ErrorNorms(grid, prepared.method().space().order()), t, snapshot, figures);
    }
}
