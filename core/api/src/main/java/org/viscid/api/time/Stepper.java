package org.viscid.api.time;

import java.util.List;
import java.util.Optional;
import org.viscid.api.Memory;
import org.viscid.api.SolveFailure;

/** The state of one run's time integration. */
public interface Stepper {
    /** The time reached. */
    double time();

    /** The state at {@link #time()}. The array is the stepper's; callers only read it, before the next step. */
    double[] state();

    /**
     * Takes one step towards the next output time. It either stays short of the target, lands exactly on it or, if it
     * can {@link #interpolate}, passes it; it never passes the end of the run.
     *
     * @throws SolveFailure if no step can be taken
     */
    void step(double target);

    /** Overwrites y with the state at a time inside the last step, at the integrator's own order. */
    default void interpolate(double t, double[] y) {
        throw new UnsupportedOperationException("the stepper passed an output time but cannot interpolate");
    }

    /** The number of steps that were tried and discarded. */
    default long rejections() {
        return 0;
    }

    default Optional<StabilityFunction> stability() {
        return Optional.empty();
    }

    /** Like {@link #stability}, and for a multistep method the largest root of its characteristic equation. */
    default Optional<StabilityFunction> stabilityRegion() {
        return stability();
    }

    /**
     * Passes all that later steps depend on, its solver's share too, through the memory. It is called between steps, to
     * store that, or on a new stepper, to restore it.
     *
     * @return false if the stepper cannot be continued in this way
     */
    default boolean checkpoint(Memory memory) {
        return false;
    }

    /** The states before the present one that the next step will use, oldest first; none for a one-step method. */
    default List<TimeLevel> past() {
        return List.of();
    }

    /**
     * Offers a new stepper the {@link #past} of another, carried over to its own system, so that a change of mesh need
     * not cost a multistep method its order. It may ignore them.
     */
    default void recall(List<TimeLevel> past) {}

    /**
     * Adds to a vector its estimate, with signs, of the error that the last step has added to the solution. Ask before
     * the next step.
     *
     * @return false if it has none
     */
    default boolean addLocalError(double[] sum) {
        return false;
    }
}
