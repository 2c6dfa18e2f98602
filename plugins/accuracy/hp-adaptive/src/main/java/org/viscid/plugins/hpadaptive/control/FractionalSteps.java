package org.viscid.plugins.hpadaptive.control;

import org.viscid.api.Case;
import org.viscid.api.problem.Problem;

/** The number of steps in each run of a fractional problem, whose integrator has no error control. */
public final class FractionalSteps {
    private static final int FIRST = 32;

    /** From run to run the error falls by at least the first of these factors, and at most by the second. */
    private static final double LEAST_GAIN = 4;

    private static final double MOST_GAIN = 300;

    private final double alpha;
    private double steps;
    private double gain = LEAST_GAIN;

    public FractionalSteps(Problem problem) {
        alpha = problem.timeOrder();
    }

    /** Moves on to a run that should be so many times more accurate. */
    public void advance(double excess) {
        // The estimate is about half the error of the run before the last. A run within the tolerance needs one more to
        // show it.
        gain = Math.max(LEAST_GAIN, Math.min(1.5 * excess / gain, MOST_GAIN));
        steps = steps == 0 ? FIRST : Math.min(1e9, steps * Math.pow(gain, 1 / (2 - alpha)));
    }

    /** A method with the steps of this run, if the problem is fractional. */
    public Case in(Case method) {
        return alpha < 1 ? method.with("time.steps", (int) steps) : method;
    }

    /** The same with the few steps that show where the mesh is too coarse. */
    public Case roughlyIn(Case method) {
        return alpha < 1 ? method.with("time.steps", FIRST) : method;
    }
}
