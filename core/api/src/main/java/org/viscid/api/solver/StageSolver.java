package org.viscid.api.solver;

/** A nonlinear solver at work on one system. It may keep factorizations from one stage to the next. */
@FunctionalInterface
public interface StageSolver {
    /** Overwrites the guess y with the solution. Failure is a result, so that a stepper may shorten its step. */
    Outcome solve(Stage stage, double[] y);
}
