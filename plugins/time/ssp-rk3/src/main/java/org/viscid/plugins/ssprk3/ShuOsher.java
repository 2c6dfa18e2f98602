package org.viscid.plugins.ssprk3;

import java.util.Locale;
import java.util.Optional;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.viscid.api.Memory;
import org.viscid.api.SolveFailure;
import org.viscid.api.solver.Outcome;
import org.viscid.api.space.Limiter;
import org.viscid.api.space.SemiDiscreteSystem;
import org.viscid.api.time.StabilityFunction;
import org.viscid.numerics.linear.Vectors;
import org.viscid.numerics.time.Rate;
import org.viscid.numerics.time.SpectralRadius;
import org.viscid.numerics.time.Step;
import org.viscid.numerics.time.StepMethod;

/** One step: an Euler step, a second that with it makes Heun's method, and a third from the midpoint. */
final class ShuOsher implements StepMethod {
    /** The stability region holds the left half of the disc of radius sqrt(3), and ends at -2.51 on the real axis. */
    private static final double INNER_RADIUS = Math.sqrt(3);

    private static final double OUTER_RADIUS = 2.6;

    /** The margin for stages that are faster than the state they start from. */
    private static final double SAFETY = 0.9;

    /** A fixed step beyond the stated one is checked this often, or less often while it is far from unstable. */
    private static final int STEPS_PER_CHECK = 24;

    private final SemiDiscreteSystem system;
    private final boolean fixed;
    private final @Nullable Limiter limiter;
    private final Rate rate;
    private final SpectralRadius radius;
    private final double[] k1;
    private final double[] k2;
    private final double[] k3;

    /** The shortest of the stable steps that the system states for the later stages; NaN if it states none. */
    private double stageLimit = Double.NaN;

    private boolean pending;

    /** The fixed steps until their stability is checked again. */
    private int unchecked;

    ShuOsher(SemiDiscreteSystem system, boolean fixed) {
        this.system = system;
        this.fixed = fixed;
        limiter = system.limiter().orElse(null);
        rate = new Rate(system);
        radius = new SpectralRadius(rate, system.size());
        k1 = new double[system.size()];
        k2 = new double[system.size()];
        k3 = new double[system.size()];
    }

    @Override
    public int errorOrder() {
        return 3;
    }

    @Override
    public double stableStep(double t, double[] y) {
        double stated = system.stableStep(t, y);
        if (!Double.isNaN(stated)) {
            return SAFETY * stated;
        }
        if (pending) {
            radius.expire();
        }
        return SAFETY * INNER_RADIUS / radius.near(t, y);
    }

    @Override
    public Outcome attempt(Step step, double[] y0, double[] y1) {
        double h = step.length();
        if (fixed) {
            requireStable(step.time(0), y0, h);
        }
        pending = true;
        stageLimit = Double.POSITIVE_INFINITY;
        rate.at(step.time(0), y0, k1);
        stages(step, y0, y1, fixed);
        return Outcome.SOLVED;
    }

    /** Goes on from the first slope. */
    private void stages(Step step, double[] y0, double[] y1, boolean limits) {
        double h = step.length();
        for (int i = 0; i < y1.length; i++) {
            y1[i] = y0[i] + h * k1[i];
        }
        limit(limits, step.time(1), y1, h, k1);
        stage(step.time(1), y1, k2);
        for (int i = 0; i < y1.length; i++) {
            y1[i] = y0[i] + h / 4 * (k1[i] + k2[i]);
        }
        limit(limits, step.time(0.5), y1, h / 4, k2);
        stage(step.time(0.5), y1, k3);
        for (int i = 0; i < y1.length; i++) {
            y1[i] = y0[i] + h / 6 * (k1[i] + k2[i] + 4 * k3[i]);
        }
        limit(limits, step.time(1), y1, 2 * h / 3, k3);
    }

    /**
     * The change counts as part of the slope that has this weight in y, so that later stages build on the limited one.
     */
    private void limit(boolean limits, double t, double[] y, double weight, double[] k) {
        if (limits && limiter != null) {
            Vectors.add(-1 / weight, y, k);
            limiter.apply(t, y);
            Vectors.add(1 / weight, y, k);
        }
    }

    private void stage(double t, double[] y, double[] k) {
        rate.at(t, y, k);
        if (!fixed) {
            stageLimit = Math.min(stageLimit, system.stableStep(t, y));
        }
    }

    private void requireStable(double t, double[] y, double h) {
        if (unchecked > 0) {
            unchecked--;
            return;
        }
        if (h <= system.stableStep(t, y)) {
            return;
        }
        radius.expire();
        double estimate = radius.near(t, y);
        unchecked = h * estimate < OUTER_RADIUS / 2 ? 4 * STEPS_PER_CHECK : STEPS_PER_CHECK;
        if (h * estimate > OUTER_RADIUS) {
            throw new SolveFailure(
                    String.format(
                            Locale.ROOT,
                            "the step %.3g is unstable at t = %.6g, where about %.2g is stable",
                            h,
                            t,
                            INNER_RADIUS / estimate),
                    "leave out time.dt so that the step is chosen, or use an implicit integrator");
        }
    }

    /** The difference from Heun's method. A stage that outran its stable step counts as too large an error. */
    @Override
    public double error(Step step, double[] y0, double[] y1) {
        double length = step.length();
        for (int i = 0; i < k2.length; i++) {
            k2[i] = length / 3 * (2 * k3[i] - k1[i] - k2[i]);
        }
        double error = step.norm(k2);
        return length > stageLimit ? Math.max(error, Math.pow(length / stageLimit, errorOrder())) : error;
    }

    /**
     * A limiter acts abruptly however short the step is. So the error is estimated without it, and the step is taken
     * again.
     */
    @Override
    public void accept(Step step, double[] y0, double[] y1) {
        if (limiter != null && !fixed) {
            stages(step, y0, y1, true);
        }
        pending = false;
    }

    @Override
    public void restart() {
        radius.expire();
    }

    /** The parabola with the first slope: a convex combination of y1 and an Euler step, so it keeps bounds too. */
    @Override
    public void interpolate(Step step, double theta, double[] y0, double[] y1, double[] y) {
        for (int i = 0; i < y.length; i++) {
            y[i] = y0[i] + theta * ((1 - theta) * step.length() * k1[i] + theta * (y1[i] - y0[i]));
        }
    }

    @Override
    public Optional<StabilityFunction> stability() {
        return Optional.of((re, im) -> {
            Complex z = new Complex(re, im);
            return z.divide(3)
                    .add(1)
                    .multiply(z)
                    .divide(2)
                    .add(1)
                    .multiply(z)
                    .add(1)
                    .norm();
        });
    }

    @Override
    public boolean checkpoint(Memory memory) {
        radius.checkpoint(memory);
        return true;
    }
}
