package org.viscid.engine.internal.run;

import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.viscid.api.solution.Errors;

/** Norms that are each computed once, and that do not keep their solution in memory. */
final class FrameErrors implements Errors {
    private final Supplier<Errors> measure;
    private final Map<String, Double> known = new HashMap<>();

    /** The norms share their sums, and are mostly asked for together. */
    private WeakReference<Errors> recent = new WeakReference<>(null);

    FrameErrors(Supplier<Errors> measure) {
        this.measure = measure;
    }

    private synchronized double norm(String name, ToDoubleFunction<Errors> norm) {
        return known.computeIfAbsent(name, any -> {
            Errors errors = Objects.requireNonNullElseGet(recent.get(), measure);
            recent = new WeakReference<>(errors);
            return norm.applyAsDouble(errors);
        });
    }

    @Override
    public double linf() {
        return norm("linf", Errors::linf);
    }

    @Override
    public double l2() {
        return norm("l2", Errors::l2);
    }

    @Override
    public double relativeL2() {
        return norm("relativeL2", Errors::relativeL2);
    }

    @Override
    public double h1() {
        return norm("h1", Errors::h1);
    }

    @Override
    public double nodal() {
        return norm("nodal", Errors::nodal);
    }

    @Override
    public double discreteL2() {
        return norm("discreteL2", Errors::discreteL2);
    }

    @Override
    public double relativeDiscreteL2() {
        return norm("relativeDiscreteL2", Errors::relativeDiscreteL2);
    }

    @Override
    public double rms() {
        return norm("rms", Errors::rms);
    }
}
