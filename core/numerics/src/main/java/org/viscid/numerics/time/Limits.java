package org.viscid.numerics.time;

import java.util.Optional;
import org.viscid.api.Options;

/**
 * What the options allow an adaptive run.
 *
 * @param restingStep the longest step while nothing changes, when no error estimate can warn of data to come
 */
record Limits(
        double start,
        double end,
        double relative,
        double absolute,
        Optional<Double> firstStep,
        double longestStep,
        double restingStep,
        int steps) {

    static Limits of(Options options, double start, double end) {
        double relative = options.get(StepControl.TOLERANCE);
        Optional<Double> longest = options.find(StepControl.MAX_DT);
        return new Limits(
                start,
                end,
                relative,
                options.find(StepControl.ABSOLUTE_TOLERANCE).orElse(relative),
                options.find(StepControl.FIRST_DT),
                longest.orElse((end - start) / 10),
                longest.orElse((end - start) / 100),
                options.get(StepControl.MAX_STEPS));
    }

    /** The step that would suit a solution with a time scale of a tenth of the run. */
    double guess(int errorOrder) {
        return Math.min(restingStep, (end - start) / 10 * Math.pow(Math.max(relative, absolute), 1.0 / errorOrder));
    }
}
