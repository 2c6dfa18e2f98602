package org.viscid.plugins.bdf;

import org.viscid.api.solver.Outcome;
import org.viscid.api.solver.StageSolver;
import org.viscid.numerics.linear.Vectors;
import org.viscid.numerics.solver.ImplicitStage;
import org.viscid.numerics.time.Step;

/** Solves the implicit equation of one step. */
final class Corrector {
    private final ImplicitStage stage;
    private final StageSolver solver;
    private final double[] origin;
    private final double[] predicted;

    Corrector(ImplicitStage stage, StageSolver solver, int size) {
        this.stage = stage;
        this.solver = solver;
        origin = new double[size];
        predicted = new double[size];
    }

    /** Overwrites y with the state at time t, a step h after the history. */
    Outcome advance(History history, int order, double t, double h, double[] y) {
        history.evaluate(Math.min(order, history.points() - 1), h, predicted);
        Vectors.copy(predicted, y);
        double shift = history.formula(order, h, origin);
        return solver.solve(stage.set(t, shift, origin, null), y);
    }

    /** Advances y in place to time t by a backward Euler step h. */
    Outcome euler(double t, double h, double[] y) {
        Vectors.copy(y, origin);
        return solver.solve(stage.set(t, 1 / h, origin, null), y);
    }

    /** The distance of the result of {@link #advance} from its predictor. Ask once for each step. */
    double correction(Step step, double[] y) {
        Vectors.subtract(y, predicted, predicted);
        return step.norm(predicted);
    }

    /** Adds a multiple of the vector that {@link #correction} has measured. */
    void addCorrection(double factor, double[] sum) {
        Vectors.add(factor, predicted, sum);
    }
}
