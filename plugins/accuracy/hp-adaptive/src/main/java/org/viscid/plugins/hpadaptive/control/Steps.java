package org.viscid.plugins.hpadaptive.control;

import org.viscid.api.SolveFailure;
import org.viscid.api.time.Stepper;

/** Steps whose failures give advice that fits a case with no method of its own. */
public final class Steps {
    private Steps() {}

    public static void take(Stepper stepper, double target) {
        try {
            stepper.step(target);
        } catch (SolveFailure failure) {
            throw new SolveFailure(
                    failure.reason(),
                    "check whether the solution or its data blow up there; if not, change "
                            + "accuracy.tolerance or name a method");
        }
    }
}
