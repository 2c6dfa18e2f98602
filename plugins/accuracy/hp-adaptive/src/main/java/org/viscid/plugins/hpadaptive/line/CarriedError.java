package org.viscid.plugins.hpadaptive.line;

import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.viscid.api.space.Linearization;
import org.viscid.api.space.SemiDiscreteSystem;
import org.viscid.api.space.Snapshot;
import org.viscid.api.time.Stepper;
import org.viscid.numerics.linear.Vectors;

/**
 * The error that the steps on one mesh have left: their local errors, carried along by {@code M e' = J e}.
 *
 * <p>It borrows the factors of {@code shift M - J} that the integrator has made. With them the L-stable method of two
 * stages and order 2 takes a step of (2 + sqrt 2)/shift, so it keeps a clock of its own, and steps whenever that has
 * fallen behind.
 */
final class CarriedError {
    private static final double ROOT = Math.sqrt(2);

    /** It catches up with so many steps at most. More would be due only if the integrator's had shrunk abruptly. */
    private static final int MOST_STEPS = 5;

    private final SemiDiscreteSystem system;
    private final double[] carried;

    /** The local errors since its last step. */
    private final double[] pending;

    private final double[] work;
    private @Nullable Linearization factors;

    private double shift;

    /** Infinite at first, as an inherited error has met the first step like the solution itself. */
    private double lag = Double.POSITIVE_INFINITY;

    /** Takes the error from the mesh before. */
    CarriedError(SemiDiscreteSystem system, Snapshot inherited) {
        this.system = system;
        carried = new double[system.size()];
        pending = system.interpolate(inherited).orElseThrow();
        work = new double[system.size()];
    }

    /** The same linearization, for the integrator. Its factors are noted. */
    Linearization watch(Linearization own) {
        return new Linearization() {
            @Override
            public void update(double t, double[] y) {
                own.update(t, y);
            }

            @Override
            public void addProduct(double factor, double[] v, double[] out) {
                own.addProduct(factor, v, out);
            }

            @Override
            public boolean factor(double next) {

                boolean regular = own.factor(next);
                factors = regular ? own : null;
                shift = next;
                return regular;
            }

            @Override
            public void solve(double[] r) {
                own.solve(r);
            }
        };
    }

    /** Follows a step of the integrator. */
    void follow(Stepper stepper, double length) {
        double own = (2 + ROOT) / shift;
        for (lag = Double.isInfinite(lag) ? own : Math.min(lag + length, MOST_STEPS * own);
                factors != null && lag >= own;
                lag -= own) {
            // With S = (shift M - J)^-1 shift M, the new error is S ((1 + sqrt 2) S e - sqrt 2 e + pending).
            filter(factors, carried, work);
            Vectors.sum(pending, 1 + ROOT, work, -ROOT, carried, work);
            filter(factors, work, carried);
            Arrays.fill(pending, 0);
        }
        if (!stepper.addLocalError(pending)) {
            Arrays.fill(pending, Double.NaN);
        }
    }

    private void filter(Linearization factored, double[] error, double[] result) {
        Arrays.fill(result, 0);
        system.mass().addProduct(shift, error, result);
        factored.solve(result);
    }

    /** Adds a local error of another kind. */
    void add(double[] error) {
        Vectors.add(1, error, pending);
    }

    /** The present error, which later steps do not change. */
    Supplier<Snapshot> at(double t) {
        double[] whole = carried.clone();
        Vectors.add(1, pending, whole);
        return () -> system.snapshot(t, whole);
    }
}
