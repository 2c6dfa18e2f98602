package org.viscid.numerics.solver;

import org.viscid.api.Info;
import org.viscid.api.Option;
import org.viscid.api.Options;
import org.viscid.api.solver.Outcome;
import org.viscid.api.solver.Stage;
import org.viscid.api.solver.StageSolver;
import org.viscid.api.space.SemiDiscreteSystem;
import org.viscid.numerics.linear.Vectors;

/** A fixed-point iteration: repeats one sweep a given number of times, or until it no longer changes the iterate. */
public final class Sweeps implements StageSolver {

    private static final Option<Integer> SWEEPS = Option.integer(
                    "sweeps", "do exactly this many; if left out, iterate to the tolerance")
            .atLeast(1)
            .optional();
    private static final Option<Integer> MAX_SWEEPS = Option.integer(
                    "max_sweeps", "the most sweeps in which to reach the tolerance")
            .atLeast(1)
            .orElse(200);

    private final StageSolver sweep;
    private final ConvergenceTest test;
    private final boolean fixed;
    private final int count;
    private final double[] change;

    /** Adds the options that the constructor reads. */
    public static Info declare(Info info) {
        return info.withOptions(SWEEPS, ConvergenceTest.TOLERANCE, MAX_SWEEPS);
    }

    public Sweeps(SemiDiscreteSystem system, StageSolver sweep, Options options) {
        this.sweep = sweep;
        test = new ConvergenceTest(system, options.get(ConvergenceTest.TOLERANCE));
        fixed = options.find(SWEEPS).isPresent();
        count = options.find(SWEEPS).orElse(options.get(MAX_SWEEPS));
        change = new double[system.size()];
    }

    @Override
    public Outcome solve(Stage stage, double[] y) {
        test.start(y);
        for (int k = 0; k < count; k++) {
            Vectors.copy(y, change);
            Outcome outcome = sweep.solve(stage, y);
            Vectors.subtract(y, change, change);
            if (outcome != Outcome.SOLVED || (!fixed && test.accepts(change, y))) {
                return outcome;
            }
        }
        return fixed ? Outcome.SOLVED : Outcome.NOT_CONVERGED;
    }
}
