package org.viscid.numerics.solver;

import org.viscid.api.solver.Outcome;
import org.viscid.api.solver.Stage;
import org.viscid.api.space.Linearization;
import org.viscid.api.space.Operator;
import org.viscid.api.space.SemiDiscreteSystem;
import org.viscid.numerics.linear.Vectors;

/**
 * The step that Newton's method and its relatives share, {@code d = (shift M - A)^-1 R(y)}. For a linear system it
 * keeps the factors until the shift changes.
 */
public final class Correction {
    private final Linearization operator;
    private final boolean linear;
    private final double[] update;
    private double factoredShift = Double.NaN;

    public Correction(SemiDiscreteSystem system, Operator kind) {
        operator = system.linearization(kind);
        linear = system.isLinear();
        update = new double[system.size()];
    }

    /** Evaluates the operator at y and factors the stage's matrix; false if that is singular or not finite. */
    public boolean linearize(Stage stage, double[] y) {
        if (linear && hasFactorsFor(stage)) {
            return true;
        }
        operator.update(stage.time(), y);
        boolean regular = operator.factor(stage.shift());
        factoredShift = regular ? stage.shift() : Double.NaN;
        return regular;
    }

    /** Whether it holds factors, possibly from an earlier state, for the shift of this stage. */
    public boolean hasFactorsFor(Stage stage) {
        return factoredShift == stage.shift();
    }

    /** The update for y, with the factors it holds. The array is reused by the next call. */
    public double[] at(Stage stage, double[] y) {
        stage.residual(y, update);
        operator.solve(update);
        return update;
    }

    /** Linearizes and updates y a fixed number of times, with no test of convergence. */
    public Outcome repeat(int times, Stage stage, double[] y) {
        for (int k = 0; k < times; k++) {
            if (!linearize(stage, y)) {
                return Outcome.SINGULAR;
            }
            Vectors.add(1, at(stage, y), y);
        }
        return Double.isFinite(Vectors.maxNorm(y)) ? Outcome.SOLVED : Outcome.NOT_FINITE;
    }

    /** Linearizes and updates y until the test is met, at most {@code limit} times. */
    public Outcome iterate(int limit, ConvergenceTest test, Stage stage, double[] y) {
        test.start(y);
        for (int k = 0; k < limit; k++) {
            Outcome outcome = repeat(1, stage, y);
            if (outcome != Outcome.SOLVED || test.accepts(update, y)) {
                return outcome;
            }
        }
        return Outcome.NOT_CONVERGED;
    }
}
