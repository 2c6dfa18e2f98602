package org.viscid.engine.internal.run;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.DoubleConsumer;
import org.viscid.api.Memory;
import org.viscid.api.SolveFailure;
import org.viscid.api.mesh.Grid;
import org.viscid.api.space.Snapshot;
import org.viscid.api.time.StabilityFunction;
import org.viscid.api.time.Stepper;
import org.viscid.api.time.TimeLevel;
import org.viscid.input.Text;
import org.viscid.numerics.internal.norm.KnownSize;
import org.viscid.numerics.linear.Vectors;

/** Counts the steps of a stepper, and stops it at a state that is NaN or has blown up. */
final class GuardedStepper implements Stepper {
    /** Growth by this factor, over the larger of 1 and the initial state, is a blow-up unless the case says more. */
    private static final double GROWTH_LIMIT = 1e12;

    private final Stepper stepper;
    private final Work work;
    private final Inflow inflow;
    private final DoubleConsumer sizes;
    private final double limit;
    private double reached;
    private double longestStep;

    /** The snapshots and the grid are those of its system. */
    GuardedStepper(
            Stepper stepper,
            BiFunction<Double, double[], Snapshot> snapshots,
            Grid grid,
            OptionalDouble blowup,
            Recorder recorder) {
        this.stepper = stepper;
        work = recorder.work();
        inflow = recorder.inflow();
        sizes = inflow.watch(stepper, snapshots, grid);
        limit = blowup.orElse(GROWTH_LIMIT * Math.max(1, Vectors.maxNorm(stepper.state())));
        reached = stepper.time();
        requireBounded(Vectors.maxNorm(stepper.state()));
    }

    /** The time of the last good state. */
    @Override
    public double time() {
        return reached;
    }

    double longestStep() {
        return longestStep;
    }

    @Override
    public void step(double target) {
        try {
            guardedStep(target);
        } catch (SolveFailure e) {
            inflow.examine();
            throw e;
        }
    }

    private void guardedStep(double target) {
        if (Thread.currentThread().isInterrupted()) {
            throw new SolveFailure("the run was interrupted", "run it again");
        }
        long rejectedBefore = stepper.rejections();
        try {
            stepper.step(target);
        } finally {
            work.rejections += stepper.rejections() - rejectedBefore;
        }
        work.steps++;
        if (!(stepper.time() > reached)) {
            throw new SolveFailure(
                    "the step is too short to advance the time in double precision", "use a longer step");
        }
        requireBounded(stepper instanceof KnownSize known ? known.sizeAfterStep() : Vectors.maxNorm(stepper.state()));
        longestStep = Math.max(longestStep, stepper.time() - reached);
        reached = stepper.time();
    }

    private void requireBounded(double size) {
        sizes.accept(size);
        if (Double.isNaN(size)) {
            throw new SolveFailure(
                    "the solution is NaN at t = " + Text.of(stepper.time()),
                    "check that every formula is defined for the values that occur, or use a shorter step");
        }
        if (size > limit) {
            throw new SolveFailure(
                    "the solution blew up, to " + Text.of(size, 3) + " at t = " + Text.of(stepper.time()),
                    "use a shorter step or a more stable method; 'viscid stability' finds the longest stable step. "
                            + "If this growth is real, raise problem.blowup");
        }
    }

    @Override
    public double[] state() {
        return stepper.state();
    }

    @Override
    public void interpolate(double t, double[] y) {
        stepper.interpolate(t, y);
    }

    @Override
    public long rejections() {
        return stepper.rejections();
    }

    @Override
    public Optional<StabilityFunction> stability() {
        return stepper.stability();
    }

    @Override
    public boolean checkpoint(Memory memory) {
        reached = memory.keep(reached);
        longestStep = memory.keep(longestStep);
        return stepper.checkpoint(memory);
    }

    @Override
    public List<TimeLevel> past() {
        return stepper.past();
    }

    @Override
    public void recall(List<TimeLevel> past) {
        stepper.recall(past);
    }

    @Override
    public boolean addLocalError(double[] sum) {
        return stepper.addLocalError(sum);
    }
}
