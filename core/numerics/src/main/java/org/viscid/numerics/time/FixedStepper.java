package org.viscid.numerics.time;

import org.viscid.api.Memory;
import org.viscid.api.solver.Outcome;
import org.viscid.api.space.SemiDiscreteSystem;
import org.viscid.numerics.internal.norm.KnownSize;

/** Takes steps of one length, whatever the output times. Only the last may be shorter. */
final class FixedStepper extends MethodStepper implements KnownSize {
    private final StepGrid times;
    private final double end;

    FixedStepper(SemiDiscreteSystem system, StepMethod method, Step step, StepGrid times, double end) {
        super(system, method, step);
        this.times = times;
        this.end = end;
    }

    @Override
    public double time() {
        return times.time();
    }

    @Override
    public void step(double target) {
        double t0 = times.time();
        double length = times.advance(end);
        step.place(t0, 0, length, times.time());
        Outcome outcome = attempt();
        if (outcome != Outcome.SOLVED) {
            throw StageFailure.of(outcome, times.time(), state());
        }
        accept();
    }

    @Override
    public double sizeAfterStep() {
        return attemptedSize();
    }

    @Override
    public boolean checkpoint(Memory memory) {
        times.checkpoint(memory);
        return super.checkpoint(memory);
    }
}
