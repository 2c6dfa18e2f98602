package org.viscid.numerics.time;

import java.util.Locale;
import org.viscid.api.SolveFailure;
import org.viscid.api.solver.Outcome;
import org.viscid.numerics.linear.Vectors;

/** What a fixed-step integrator tells the user when a stage cannot be solved. */
public final class StageFailure {
    private StageFailure() {}

    /** The failure of the step to time t, from this last good state. */
    public static SolveFailure of(Outcome outcome, double t, double[] state) {
        String reason = String.format(
                Locale.ROOT,
                "the nonlinear solver %s in the step to t = %.6g, from a state of magnitude %.3g",
                outcome.description(),
                t,
                Vectors.maxNorm(state));
        return new SolveFailure(
                reason,
                outcome == Outcome.NOT_CONVERGED
                        ? "use a smaller time.dt or a finer mesh; if the time of failure stays the "
                                + "same, the solution may blow up there"
                        : "check that every formula and its derivative is defined for the values "
                                + "that occur, or use a smaller time.dt");
    }
}
