package org.viscid.plugins.hpadaptive.control;

import java.util.List;
import java.util.function.Consumer;
import org.viscid.api.SolveFailure;

/** Whole runs of one problem, each several times more accurate than the one before. */
public interface RunSequence {
    /** Whether rounding error leaves room for another run. */
    boolean hasNext();

    /**
     * Runs through these times, passing on each output as it is reached.
     *
     * @param excess how many times the last estimate exceeded the tolerance; 1 if there is none yet
     */
    void next(List<Double> times, double excess, Consumer<Output> outputs);

    /** Whether rounding error, which it shares with the run before, has a part in a field's error in this run. */
    default boolean isAtRounding(int field) {
        return false;
    }

    /**
     * Whether the error of an output is mostly one number, such as the place of a thin front. Two runs may then agree
     * by chance.
     */
    default boolean isErratic(Output output) {
        return false;
    }

    /** An error of a field that the distance between two runs does not show. */
    default double hiddenError(Output before, Output now, int field) {
        return 0;
    }

    /** Fails if two runs show that no further one can bring an output to the tolerance. */
    default void requireReachable(Output before, Output now) {}

    /** Why there is no next run. */
    default SolveFailure exhaustion() {
        return new SolveFailure("rounding error allows no more accurate run", "raise accuracy.tolerance");
    }

    /** About how many times more accurate the run before the last was than the one before it. */
    default double earlierGain() {
        return 8;
    }

    /** Whether a more accurate run might get past the failure of the last. */
    default boolean mayCure() {
        return false;
    }

    /** A rough solution at times that {@link #next} could not reach, on a fixed mesh of this level; may be none. */
    default List<Output> lastResort(List<Double> times, int level) {
        return List.of();
    }
}
