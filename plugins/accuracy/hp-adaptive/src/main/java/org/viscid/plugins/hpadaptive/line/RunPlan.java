package org.viscid.plugins.hpadaptive.line;

import java.util.stream.Stream;
import org.viscid.plugins.hpadaptive.control.StepLimits;

/**
 * What sets a run on a line apart from the others.
 *
 * @param number how many have come before it
 * @param estimates whether it should estimate its own error, as far as it can
 */
record RunPlan(int number, LocalTolerance local, int degree, Viscosity viscosity, boolean estimates) {
    /** In the first run a front may err by this part of the fields. Beyond that its ripples would spread. */
    private static final double RESOLVED = 1e-3;

    StepLimits pace() {
        return Stream.iterate(StepLimits.FIRST, StepLimits::finer)
                .skip(number)
                .findFirst()
                .orElseThrow();
    }

    /** The largest factor on the local tolerance at which a front is still resolved. */
    double mostLeniency() {
        return Math.scalb(RESOLVED, -number) / local.relative();
    }
}
