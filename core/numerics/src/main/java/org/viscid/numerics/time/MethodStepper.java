package org.viscid.numerics.time;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.viscid.api.Memory;
import org.viscid.api.solver.Outcome;
import org.viscid.api.space.SemiDiscreteSystem;
import org.viscid.api.time.StabilityFunction;
import org.viscid.api.time.Stepper;
import org.viscid.api.time.TimeLevel;
import org.viscid.numerics.linear.Vectors;

/** Holds the states at both ends of the last step of a method, and interpolates between them. */
abstract class MethodStepper implements Stepper {
    final StepMethod method;
    final Step step;
    private double[] state;
    private double[] spare;
    private double attemptedSize;

    MethodStepper(SemiDiscreteSystem system, StepMethod method, Step step) {
        this.method = method;
        this.step = step;
        state = system.initialState();
        spare = state.clone();
    }

    @Override
    public final double[] state() {
        return state;
    }

    /** The result of the last attempt or, once that is accepted, the state that it started from. */
    final double[] spare() {
        return spare;
    }

    final Outcome attempt() {
        Outcome outcome = method.attempt(step, state, spare);
        attemptedSize = outcome == Outcome.SOLVED ? Vectors.maxNorm(spare) : 0;
        return Double.isFinite(attemptedSize) ? outcome : Outcome.NOT_FINITE;
    }

    /** The largest magnitude in the result of the last attempt. */
    final double attemptedSize() {
        return attemptedSize;
    }

    final void accept() {
        method.accept(step, state, spare);
        double[] old = state;
        state = spare;
        spare = old;
    }

    @Override
    public void interpolate(double t, double[] y) {
        method.interpolate(step, step.fraction(t), spare, state, y);
    }

    @Override
    public final Optional<StabilityFunction> stability() {
        return method.stability();
    }

    @Override
    public final Optional<StabilityFunction> stabilityRegion() {
        return method.stabilityRegion();
    }

    @Override
    public boolean checkpoint(Memory memory) {
        memory.keep(state);
        return method.checkpoint(memory);
    }

    @Override
    public final List<TimeLevel> past() {
        return method.past(time());
    }

    @Override
    public final void recall(List<TimeLevel> past) {
        method.recall(Stream.concat(past.stream(), Stream.of(new TimeLevel(time(), state)))
                .toList());
    }
}
