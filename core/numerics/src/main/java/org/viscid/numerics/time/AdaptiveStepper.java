package org.viscid.numerics.time;

import org.viscid.api.Memory;
import org.viscid.api.solver.Outcome;
import org.viscid.api.solver.StageSolver;
import org.viscid.api.space.SemiDiscreteSystem;
import org.viscid.numerics.linear.Vectors;
import org.viscid.numerics.solver.PoleClearance;

/** Takes the longest steps whose error estimates are within the tolerance, and starts afresh at jumps in the data. */
final class AdaptiveStepper extends MethodStepper {
    private static final double CUT_AFTER_FAILURE = 0.25;
    private static final double DEEPEST_CUT = 0.1;

    /** The shortest step, as a fraction of the time since the last fresh start and of the run. */
    private static final double LEAST_RELATIVE_STEP = 1e-14;

    private static final double LEAST_STEP = 1e-40;

    private final SemiDiscreteSystem system;
    private final PoleClearance poles;
    private final StageSolver solver;
    private final Jumps jumps;
    private final Limits limits;
    private final StepForecast forecast;
    private final double[] change;
    private double time;

    // The time is kept as origin + elapsed, so that the transient after a jump may be shorter than one ulp of it.
    private double origin;
    private double elapsed;

    /** The end of the run or, if one has been found, the last time before a jump. */
    private double stop;

    private double proposal;
    private double rejectedUntil = Double.NEGATIVE_INFINITY;
    private Outcome lastOutcome = Outcome.SOLVED;
    private boolean settled;
    private long attempts;
    private long rejections;

    AdaptiveStepper(SemiDiscreteSystem system, StepMethod method, Step step, StageSolver solver, Limits limits) {
        super(system, method, step);
        this.system = system;
        poles = new PoleClearance(system);
        this.solver = solver;
        this.limits = limits;
        forecast = new StepForecast(limits);
        jumps = new Jumps(system, solver, limits.end() - limits.start());
        change = new double[system.size()];
        time = limits.start();
        origin = time;
        stop = limits.end();
        proposal = limits.firstStep().orElse(limits.guess(method.errorOrder()));
    }

    @Override
    public double time() {
        return time;
    }

    @Override
    public long rejections() {
        return rejections;
    }

    @Override
    public void step(double target) {
        double before = time;
        boolean retrying = false;
        while (time == before) {
            if (time == stop && stop < limits.end()) {
                startAfresh(jumps.after());
            } else {
                retrying = !tryStep(retrying);
            }
        }
    }

    @Override
    public void interpolate(double t, double[] y) {
        if (elapsed == 0) {
            Vectors.copy(state(), y);
        } else {
            super.interpolate(t, y);
        }
    }

    @Override
    public boolean addLocalError(double[] sum) {
        return elapsed == 0 || method.addLocalError(sum);
    }

    private boolean tryStep(boolean retrying) {
        placeStep();
        step.weigh(system, state(), limits.relative(), limits.absolute());
        lastOutcome = attempt();
        double error = lastOutcome == Outcome.SOLVED ? method.error(step, state(), spare()) : Double.NaN;
        if (error <= 1 && !poles.admits(step.time(1), spare())) {
            lastOutcome = Outcome.NOT_FINITE;
            error = Double.NaN;
        }
        if (!(error <= 1)) {
            reject(error);
            return false;
        }
        accept();
        elapsed += step.length();
        time = step.time(1);
        double ratio = method.stepRatio(step, error);
        proposal = step.length() * (retrying ? Math.min(1, ratio) : ratio);
        if (proposal > limits.restingStep()) {
            Vectors.subtract(state(), spare(), change);
            proposal = step.norm(change) <= 1 ? limits.restingStep() : proposal;
        }
        return true;
    }

    private void placeStep() {
        double length = Math.min(Math.min(proposal, limits.longestStep()), method.stableStep(time, state()));
        if (!(length >= Math.max(LEAST_RELATIVE_STEP * elapsed, LEAST_STEP * (limits.end() - limits.start())))) {
            throw Breakdown.underflow(time, length, lastOutcome, state());
        }
        if (++attempts > limits.steps()) {
            throw Breakdown.tooManySteps(time, length, length < proposal, limits);
        }
        forecast.require(attempts, time, length < Math.min(proposal, limits.longestStep()) ? length : Double.NaN);
        double remaining = stop - origin - elapsed;
        if (remaining <= length * (1 + 1e-12)) {
            step.place(origin, elapsed, remaining, stop);
        } else {
            length = Math.min(length, remaining / 2);
            step.place(origin, elapsed, length, Math.min(stop, origin + (elapsed + length)));
        }
    }

    private void reject(double error) {
        rejections++;
        double ratio = Double.isFinite(error) ? method.stepRatio(step, error) : CUT_AFTER_FAILURE;
        proposal = step.length() * Math.max(DEEPEST_CUT, ratio);
        // One rejection is routine. A second in the same stretch of time may have a cause that no short step cures.
        boolean repeated = time < rejectedUntil;
        rejectedUntil = step.time(1);
        if (repeated && jumps.find(time, step.time(1), state())) {
            stop = jumps.before();
            proposal = step.length();
        } else if (repeated && elapsed == 0 && !settled) {
            settled = true;
            jumps.settle(time, state());
            method.restart();
        }
    }

    private void startAfresh(double t) {
        jumps.settle(t, state());
        method.restart();
        time = t;
        origin = t;
        elapsed = 0;
        stop = limits.end();
        rejectedUntil = t;
        settled = true;
        proposal = limits.guess(method.errorOrder());
    }

    @Override
    public boolean checkpoint(Memory memory) {
        time = memory.keep(time);
        origin = memory.keep(origin);
        elapsed = memory.keep(elapsed);
        stop = memory.keep(stop);
        proposal = memory.keep(proposal);
        rejectedUntil = memory.keep(rejectedUntil);
        settled = memory.keep(settled);
        attempts = memory.keep(attempts);
        rejections = memory.keep(rejections);
        jumps.checkpoint(memory);
        solver.checkpoint(memory);
        return super.checkpoint(memory);
    }
}
