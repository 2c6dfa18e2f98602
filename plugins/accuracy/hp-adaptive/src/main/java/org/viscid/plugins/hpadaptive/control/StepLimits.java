package org.viscid.plugins.hpadaptive.control;

/**
 * The bounds on the steps of one run, which hold where no error estimate asks for shorter ones.
 *
 * @param perSpan the fewest steps in the whole run
 * @param perGrowth the fewest in the time in which an {@link Instability} grows by the factor e
 */
public record StepLimits(double perSpan, double perGrowth) {
    public static final StepLimits FIRST = new StepLimits(6, 2);

    /** For the next run, which must not agree with this one merely by taking the same steps. */
    public StepLimits finer() {
        return new StepLimits(1.5 * perSpan, 1.5 * perGrowth);
    }

    public double longestStep(double span, double growthRate) {
        return 1 / Math.max(perSpan / span, perGrowth * growthRate);
    }
}
