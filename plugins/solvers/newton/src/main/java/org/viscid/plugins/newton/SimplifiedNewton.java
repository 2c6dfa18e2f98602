package org.viscid.plugins.newton;

import java.util.Arrays;
import org.viscid.api.Memory;
import org.viscid.api.solver.Outcome;
import org.viscid.api.solver.Stage;
import org.viscid.api.solver.StageSolver;
import org.viscid.api.space.Linearization;
import org.viscid.api.space.MassMatrix;
import org.viscid.api.space.Operator;
import org.viscid.api.space.SemiDiscreteSystem;
import org.viscid.numerics.linear.Vectors;
import org.viscid.numerics.solver.PoleClearance;

/**
 * Newton's method for an integrator with error control. The Jacobian and its factors serve many steps, the rate of
 * convergence is remembered so that one iteration often suffices, and a stage that resists a fresh Jacobian fails.
 */
final class SimplifiedNewton {
    private static final int MAX_ITERATIONS = 4;

    /** Factors for a shift s0 serve a shift s while |s - s0|/(s + s0), the contraction they allow, is below this. */
    private static final double MAX_MISMATCH = 0.15;

    /** A mismatch costs iterations, so the factors are also renewed when its sum over the stages reaches this. */
    private static final double MAX_DRIFT = 1;

    /** The Jacobian is renewed when it makes the iteration contract more slowly than this. */
    private static final double SLOW = 0.2;

    /** It is also renewed after so many stages, since a wrong Jacobian can make updates look small. */
    private static final int MAX_AGE = 50;

    /** The remembered rate grows by this factor at each stage that does not measure it. */
    private static final double DISTRUST = 1.2;

    private static final double LEAST_RATE = 0.01;

    /** A smaller mismatch is not worth a solve. */
    private static final double LEAST_CORRECTED = 3e-4;

    /** An iterative linear solver may leave this part of an update, which is well below the least rate. */
    private static final double LINEAR_TOLERANCE = LEAST_RATE / 10;

    private final Linearization jacobian;
    private final PoleClearance poles;
    private final boolean hasPoles;
    private final boolean linear;
    private final double[] guess;
    private final double[] update;

    /** Empty unless updates are corrected for the shift. */
    private final double[] correction;

    private final MassMatrix mass;
    private final double[] linearizedState;
    private double linearizedTime;
    private double factoredShift = Double.NaN;
    private double drift;
    private int age;
    private boolean stale = true;

    /** The part of the contraction rate that is due to the Jacobian, and not to the shift. */
    private double rate = 1;

    SimplifiedNewton(SemiDiscreteSystem system, boolean corrects) {
        mass = system.mass();
        correction = new double[corrects ? system.size() : 0];
        jacobian = system.linearization(Operator.JACOBIAN);
        poles = new PoleClearance(system);
        hasPoles = system.hasPoles();
        linear = system.isLinear();
        guess = new double[system.size()];
        update = new double[system.size()];
        linearizedState = new double[system.size()];
    }

    /**
     * Near a pole a Jacobian from a neighbouring state may be so large that every update looks small. Such a stage, and
     * one whose guess is beyond the pole, goes to the careful solver.
     */
    Outcome solve(Stage stage, Stage.Accuracy accuracy, double[] y, StageSolver careful) {
        if (!hasPoles) {
            return solve(stage, accuracy, y);
        }
        if (poles.admits(stage.time(), y)) {
            Outcome outcome = solve(stage, accuracy, y);
            if (outcome == Outcome.SOLVED && poles.isSlight(stage.time(), linearizedState, y)) {
                return outcome;
            }
            Vectors.copy(guess, y);
        } else {
            Vectors.copy(linearizedState, y);
        }
        stale = true;
        Outcome outcome = careful.solve(stage, y);
        if (outcome == Outcome.SOLVED) {
            Vectors.copy(y, linearizedState);
        }
        return outcome;
    }

    private Outcome solve(Stage stage, Stage.Accuracy accuracy, double[] y) {
        Vectors.copy(y, guess);
        if (!stale) {
            Outcome outcome = iterate(stage, accuracy, y);
            if (outcome == Outcome.SOLVED || linear) {
                return outcome;
            }
            Vectors.copy(guess, y);
        }
        linearizedTime = stage.time();
        Vectors.copy(y, linearizedState);
        jacobian.update(linearizedTime, y);
        factoredShift = Double.NaN;
        stale = false;
        age = 0;
        rate = linear ? 0 : SLOW;
        Outcome outcome = iterate(stage, accuracy, y);
        stale |= outcome != Outcome.SOLVED;
        return outcome;
    }

    private Outcome iterate(Stage stage, Stage.Accuracy accuracy, double[] y) {
        double shift = stage.shift();
        drift += mismatch(shift);
        if (!(mismatch(shift) <= MAX_MISMATCH && drift <= MAX_DRIFT)) {
            drift = 0;
            factoredShift = jacobian.factor(shift) ? shift : Double.NaN;
        }
        if (Double.isNaN(factoredShift)) {
            return Outcome.SINGULAR;
        }
        // Old factors are right for stiff modes and off by s0/s for slow ones; this splits the difference.
        double relaxation = correction.length > 0 ? 1 : 2 * factoredShift / (shift + factoredShift);
        double mismatch = mismatch(shift);
        double contraction = rate + mismatch;
        double previous = 0;
        for (int k = 0; k < MAX_ITERATIONS; k++) {
            stage.residual(y, update);
            jacobian.solve(update, LINEAR_TOLERANCE);
            correct(shift);
            Vectors.add(relaxation, update, y);
            double size = relaxation * accuracy.measure(update);
            if (!Double.isFinite(size)) {
                return Outcome.NOT_FINITE;
            }
            if (k > 0) {
                contraction = size / previous;
                rate = linear ? 0 : Math.max(LEAST_RATE, contraction - mismatch);
            }
            // With contraction q the remaining error is q/(1 - q) times the update.
            if (size * contraction <= 1 - contraction || size <= LEAST_RATE) {
                stale = !linear && (++age >= MAX_AGE || (k > 0 && rate > SLOW));
                rate = Math.min(0.5, k == 0 ? rate * DISTRUST : rate);
                return Outcome.SOLVED;
            }
            if (contraction >= 1) {
                break;
            }
            previous = size;
        }
        return Outcome.NOT_CONVERGED;
    }

    /**
     * Takes {@code (s - s0)/s (s0 M - J)^-1 s0 M} times the update off it, which is right for slow and for stiff modes.
     */
    private void correct(double shift) {
        if (correction.length > 0 && mismatch(shift) > LEAST_CORRECTED) {
            Arrays.fill(correction, 0);
            mass.addProduct(factoredShift * (1 - factoredShift / shift), update, correction);
            jacobian.solve(correction, LINEAR_TOLERANCE);
            Vectors.add(-1, correction, update);
        }
    }

    /** About the contraction that the old shift allows. The correction squares it, and errs more for waves. */
    private double mismatch(double shift) {
        double plain = Math.abs(shift - factoredShift) / (shift + factoredShift);
        return correction.length > 0 ? 3 * plain * plain : plain;
    }

    void checkpoint(Memory memory) {
        memory.keep(linearizedState);
        linearizedTime = memory.keep(linearizedTime);
        factoredShift = memory.keep(factoredShift);
        drift = memory.keep(drift);
        age = memory.keep(age);
        stale = memory.keep(stale);
        rate = memory.keep(rate);
        if (memory.isRestoring() && !stale) {
            jacobian.update(linearizedTime, linearizedState);
            stale = Double.isNaN(factoredShift) || !jacobian.factor(factoredShift);
        }
    }
}
