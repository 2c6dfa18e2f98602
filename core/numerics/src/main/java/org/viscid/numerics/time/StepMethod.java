package org.viscid.numerics.time;

import java.util.List;
import java.util.Optional;
import org.viscid.api.Memory;
import org.viscid.api.solver.Outcome;
import org.viscid.api.time.StabilityFunction;
import org.viscid.api.time.Stepper;
import org.viscid.api.time.TimeLevel;

/** The formulas of an integrator, at work on one run. {@link StepControl} decides which steps it takes. */
public interface StepMethod {
    /** The power of the step length to which the error estimate is now proportional. */
    int errorOrder();

    /** Overwrites y1 with the result of the step from y0. The step may yet be rejected. */
    Outcome attempt(Step step, double[] y0, double[] y1);

    /** The error estimate of the successful attempt just made, by {@link Step#norm}. Asked only under error control. */
    double error(Step step, double[] y0, double[] y1);

    /** Learns that the last attempt stands. */
    void accept(Step step, double[] y0, double[] y1);

    /** Forgets all earlier steps, because the data or the state have jumped. */
    void restart();

    /** Overwrites y with the state at the fraction theta of the step from y0 to y1, which was just accepted. */
    void interpolate(Step step, double theta, double[] y0, double[] y1, double[] y);

    /** The ratio of the next step to the one just accepted or, if its error is above 1, rejected. */
    default double stepRatio(Step step, double error) {
        return Math.min(5, 0.85 * Math.pow(error, -1.0 / errorOrder()));
    }

    /** The longest step from (t, y) that is stable. */
    default double stableStep(double t, double[] y) {
        return Double.POSITIVE_INFINITY;
    }

    default Optional<StabilityFunction> stability() {
        return Optional.empty();
    }

    /** As {@link Stepper#stabilityRegion}. */
    default Optional<StabilityFunction> stabilityRegion() {
        return stability();
    }

    /** Passes what it carries from one step to the next through the memory; false if it cannot. */
    default boolean checkpoint(Memory memory) {
        return false;
    }

    /** As {@link Stepper#past}, when the last step has ended at time t. */
    default List<TimeLevel> past(double t) {
        return List.of();
    }

    /** As {@link Stepper#recall}; the last level is the present one. */
    default void recall(List<TimeLevel> levels) {}

    /** As {@link Stepper#addLocalError}, for the step whose {@link #error} was asked last. */
    default boolean addLocalError(double[] sum) {
        return false;
    }
}
