package org.viscid.engine.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.viscid.api.Memory;
import org.viscid.api.SolveFailure;
import org.viscid.api.problem.Problem;
import org.viscid.api.solution.Frame;
import org.viscid.api.space.OwnStep;
import org.viscid.api.space.Snapshot;
import org.viscid.api.time.Stepper;
import org.viscid.engine.Checkpoints;
import org.viscid.engine.Result;
import org.viscid.input.Text;
import org.viscid.numerics.solver.PoleClearance;

/** One solve by a fixed method. It builds everything from the mesh up, so runs share nothing and are timed in full. */
final class Run {
    private final OutputStates states;

    /** Up to each output. */
    private final List<Double> longestSteps = new ArrayList<>();

    private final PreparedCase prepared;
    private final Recorder recorder;

    private final Discretized discretized;
    private final CountingSystem system;
    private @Nullable GuardedStepper stepper;
    private @Nullable SolveFailure failure;
    private long nanoseconds;

    Run(PreparedCase prepared) {
        long begin = System.nanoTime();
        this.prepared = prepared;
        recorder = new Recorder(prepared);
        Problem problem = prepared.problem();
        Method method = prepared.method();
        discretized = Discretized.of(prepared, method.grid(problem, prepared.registry()));
        system = discretized.counted(recorder.work());
        states = new OutputStates(system.size());
        try {
            Stepper plain =
                    method.stepper(system, problem.start(), prepared.output().lastTime(), prepared.registry());
            stepper = new GuardedStepper(plain, discretized::snapshot, discretized.grid(), prepared.blowup(), recorder);
        } catch (SolveFailure noConsistentStart) {
            failure = noConsistentStart;
        }
        nanoseconds = System.nanoTime() - begin;
    }

    int unknowns() {
        return discretized.system().size();
    }

    OptionalDouble stepExponent() {
        return system.ownStep().stream().mapToDouble(OwnStep::stepExponent).findFirst();
    }

    /** Refuses output fields that the discretization does not offer. */
    void checkOutputs() {
        if (stepper != null) {
            Snapshot start =
                    discretized.snapshot(stepper.time(), stepper.state().clone());
            Frame frame =
                    new OutputFrame(prepared, discretized.grid(), 1, stepper.time(), () -> start, List.of(), Map.of());
            prepared.output().fields().forEach(frame::profile);
            prepared.output().formulas().requireSlopes(start);
        }
    }

    Result finish(DoubleConsumer progress, Checkpoints checkpoints) {
        double reached = prepared.problem().start();
        if (stepper != null) {
            GuardedStepper active = stepper;
            checkpoints.restore(memory -> checkpoint(active, memory));
            try {
                integrate(active, progress, checkpoints);
            } catch (SolveFailure e) {
                failure = e;
            } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
                failure = prepared.registry().failure(e);
            }
            reached = prepared.problem().isSteady() ? reached : stepper.time();
        }
        return recorder.result(failure, reached, nanoseconds, unknowns(), Optional.empty());
    }

    private void integrate(GuardedStepper active, DoubleConsumer progress, Checkpoints checkpoints) {
        double[] times = prepared.output().times();
        Method method = prepared.method();
        for (int i = 0; i < times.length; i++) {
            if (i == states.count()) {
                states.add(advance(
                        active,
                        prepared.problem().isSteady() ? prepared.output().lastTime() : times[i],
                        progress,
                        checkpoints));
                longestSteps.add(active.longestStep());
            }
            double t = times[i];
            Supplier<Snapshot> kept = states.snapshot(i, state -> discretized.snapshot(t, state));
            Snapshot snapshot = kept.get();
            FrameDiagnostics diagnostics = recorder.diagnostics(longestSteps.get(i), active.stability());
            snapshot.diagnose(diagnostics);
            if (!discretized.isConfined()) {
                recorder.checkPoles(times[i], snapshot);
            }
            recorder.record(t, kept, discretized.grid(), method.space().order(), diagnostics);
        }
    }

    private double[] advance(GuardedStepper active, double target, DoubleConsumer progress, Checkpoints checkpoints) {
        double start = prepared.problem().start();
        double span = prepared.output().lastTime() - start;
        long begin = System.nanoTime();
        try {
            while (active.time() < target) {
                if (checkpoints.isDue()) {
                    nanoseconds += System.nanoTime() - begin;
                    checkpoints.save(memory -> checkpoint(active, memory));
                    begin = System.nanoTime();
                }
                active.step(target);
                progress.accept((active.time() - start) / span);
            }
            if (!new PoleClearance(system).admits(active.time(), active.state())) {
                throw new SolveFailure(
                        "the equation is not defined for the solution at t = " + Text.of(active.time()),
                        "use a shorter step");
            }
            double[] y = active.state().clone();
            if (active.time() > target) {
                active.interpolate(target, y);
            }
            return y;
        } finally {
            nanoseconds += System.nanoTime() - begin;
        }
    }

    private boolean checkpoint(GuardedStepper active, Memory memory) {
        int count = memory.keep(states.count());
        for (int i = 0; i < count; i++) {
            boolean restores = i == states.count();
            double[] state = restores ? new double[unknowns()] : states.get(i);
            memory.keep(state);
            double longestStep = memory.keep(restores ? 0.0 : longestSteps.get(i));
            if (restores) {
                states.add(state);
                longestSteps.add(longestStep);
            }
        }
        boolean continuable = active.checkpoint(memory);
        recorder.work().checkpoint(memory);
        nanoseconds = memory.keep(nanoseconds);
        return continuable;
    }
}
