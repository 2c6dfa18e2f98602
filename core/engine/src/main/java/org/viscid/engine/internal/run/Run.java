package org.viscid.engine.internal.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.viscid.api.SolveFailure;
import org.viscid.api.mesh.Grid;
import org.viscid.api.problem.Problem;
import org.viscid.api.space.SemiDiscreteSystem;
import org.viscid.api.space.Snapshot;
import org.viscid.api.time.Stepper;
import org.viscid.engine.Result;

/** One solve by a fixed method. It builds everything from the mesh up, so runs share nothing and are timed in full. */
final class Run {
    private final PreparedCase prepared;
    private final Recorder recorder;
    private final Grid grid;
    private final Discretized discretized;
    private @Nullable GuardedStepper stepper;
    private @Nullable SolveFailure failure;
    private long nanoseconds;

    Run(PreparedCase prepared) {
        long begin = System.nanoTime();
        this.prepared = prepared;
        recorder = new Recorder(prepared);
        Problem problem = prepared.problem();
        Method method = prepared.method();
        grid = method.grid(problem, prepared.registry());
        discretized = new Discretized(problem, grid, method, prepared.registry());
        SemiDiscreteSystem system = new CountingSystem(discretized.system(), recorder.work());
        try {
            Stepper plain =
                    method.stepper(system, problem.start(), prepared.output().lastTime(), prepared.registry());
            stepper = new GuardedStepper(plain, prepared.blowup(), recorder.work());
        } catch (SolveFailure noConsistentStart) {
            failure = noConsistentStart;
        }
        nanoseconds = System.nanoTime() - begin;
    }

    int unknowns() {
        return discretized.system().size();
    }

    /** Refuses output fields that the discretization does not offer. */
    void checkOutputs() {
        if (stepper != null) {
            Snapshot start =
                    discretized.snapshot(stepper.time(), stepper.state().clone());
            prepared.output()
                    .fields()
                    .forEach(
                            new OutputFrame(prepared.problem(), grid, 1, stepper.time(), start, List.of(), Map.of())
                                    ::profile);
        }
    }

    Result finish(DoubleConsumer progress) {
        double reached = prepared.problem().start();
        if (stepper != null) {
            try {
                integrate(stepper, progress);
            } catch (SolveFailure e) {
                failure = e;
            } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
                failure = prepared.registry().failure(e);
            }
            reached = stepper.time();
        }
        return recorder.result(failure, reached, nanoseconds, unknowns(), Optional.empty());
    }

    private void integrate(GuardedStepper active, DoubleConsumer progress) {
        double start = prepared.problem().start();
        double span = prepared.output().lastTime() - start;
        for (double target : prepared.output().times()) {
            long begin = System.nanoTime();
            double[] y;
            try {
                while (active.time() < target) {
                    active.step(target);
                    progress.accept((active.time() - start) / span);
                }
                y = active.state().clone();
                if (active.time() > target) {
                    active.interpolate(target, y);
                }
            } finally {
                nanoseconds += System.nanoTime() - begin;
            }
            Method method = prepared.method();
            Snapshot snapshot = discretized.snapshot(target, y);
            FrameDiagnostics diagnostics =
                    recorder.diagnostics(active.longestStep(), method.time().order(), active.stability());
            snapshot.diagnose(diagnostics);
            recorder.record(target, snapshot, grid, method.space().order(), diagnostics);
        }
    }
}
