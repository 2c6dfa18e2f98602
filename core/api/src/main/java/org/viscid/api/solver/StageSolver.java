package org.viscid.api.solver;

import org.viscid.api.Memory;

/** A nonlinear solver at work on one system. It may keep factorizations from one stage to the next. */
@FunctionalInterface
public interface StageSolver {
    /** Overwrites the guess y with the solution. Failure is a result, so that a stepper may shorten its step. */
    Outcome solve(Stage stage, double[] y);

    /** Passes what it carries from one stage to the next through the memory, if that affects its results. */
    default void checkpoint(Memory memory) {}
}
