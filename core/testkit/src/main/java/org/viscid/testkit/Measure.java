package org.viscid.testkit;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.viscid.api.solution.Errors;
import org.viscid.api.solution.Frame;
import org.viscid.api.space.Linearization;
import org.viscid.api.space.Operator;
import org.viscid.api.space.SemiDiscreteSystem;
import org.viscid.engine.Result;
import org.viscid.engine.Simulation;
import org.viscid.numerics.linear.Vectors;

/** Measurements of a method, for a test to compare with what the method claims. */
public final class Measure {
    private static final double DIFFERENCE_STEP = 1e-6;

    private Measure() {}

    /** The largest error in any output field at the last output time; throws if the run fails. */
    public static double error(Simulation simulation, ToDoubleFunction<Errors> norm) {
        Result result = simulation.run();
        result.failure().ifPresent(failure -> {
            throw failure;
        });
        Frame last = result.frames().get(result.frames().size() - 1);
        return simulation.outputFields().stream()
                .mapToDouble(field -> norm.applyAsDouble(last.errors(field).orElseThrow()))
                .max()
                .orElseThrow();
    }

    /** The order shown by the errors at resolutions n and 2n. */
    public static double order(int n, IntToDoubleFunction errorAt) {
        return Math.log(errorAt.applyAsDouble(n) / errorAt.applyAsDouble(2 * n)) / Math.log(2);
    }

    /**
     * How far the Jacobian is from central differences of F, near the initial state: the largest difference in any
     * entry, relative to the largest entry of its row. About 1e-8 if it is right. The cost is quadratic in the size.
     */
    public static double jacobianDefect(SemiDiscreteSystem system, double t) {
        int size = system.size();
        double[] y = disturbed(system);
        Linearization jacobian = system.linearization(Operator.JACOBIAN);
        jacobian.update(t, y);
        double[] defect = new double[size];
        double[] scale = new double[size];
        for (int j = 0; j < size; j++) {
            double[] unit = new double[size];
            unit[j] = 1;
            double[] column = new double[size];
            jacobian.addProduct(1, unit, column);
            double[] above = rhs(system, t, y, unit, DIFFERENCE_STEP);
            double[] below = rhs(system, t, y, unit, -DIFFERENCE_STEP);
            for (int i = 0; i < size; i++) {
                double difference = (above[i] - below[i]) / (2 * DIFFERENCE_STEP);
                defect[i] = Math.max(defect[i], Math.abs(difference - column[i]));
                scale[i] = Math.max(scale[i], Math.abs(difference));
            }
        }
        Arrays.setAll(defect, i -> defect[i] == 0 ? 0 : defect[i] / scale[i]);
        return Vectors.maxNorm(defect);
    }

    /** The largest error in recovering a random d, of size 1, from {@code (shift M - A) d}; NaN if factoring fails. */
    public static double solveDefect(SemiDiscreteSystem system, Operator operator, double t, double shift) {
        Linearization linearization = system.linearization(operator);
        linearization.update(t, disturbed(system));
        double[] d = new SplittableRandom(2).doubles(system.size(), -1, 1).toArray();
        double[] r = new double[d.length];
        system.mass().addProduct(shift, d, r);
        linearization.addProduct(-1, d, r);
        if (!linearization.factor(shift)) {
            return Double.NaN;
        }
        linearization.solve(r);
        Vectors.add(-1, d, r);
        return Vectors.maxNorm(r);
    }

    /** The bytes that this thread allocates in a typical step of a run: the median, which leaves out the set-up. */
    public static long bytesPerStep(Simulation simulation) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long[] totals = new long[1000];
        AtomicInteger count = new AtomicInteger();
        simulation.run(fraction -> {
            if (count.get() < totals.length) {
                totals[count.getAndIncrement()] = threads.getCurrentThreadAllocatedBytes();
            }
        });
        long[] steps = IntStream.range(1, count.get())
                .mapToLong(i -> totals[i] - totals[i - 1])
                .sorted()
                .toArray();
        if (steps.length < 5) {
            throw new IllegalArgumentException("the run is too short to have a typical step");
        }
        return steps[steps.length / 2];
    }

    /** The initial state, moved off any symmetry or kink. */
    private static double[] disturbed(SemiDiscreteSystem system) {
        double[] y = system.initialState();
        Vectors.add(0.05, new SplittableRandom(1).doubles(y.length, -1, 1).toArray(), y);
        return y;
    }

    private static double[] rhs(SemiDiscreteSystem system, double t, double[] y, double[] direction, double step) {
        double[] moved = y.clone();
        Vectors.add(step, direction, moved);
        double[] f = new double[y.length];
        system.rhs(t, moved, f);
        return f;
    }
}
