package org.viscid.numerics.time;

import java.util.Locale;
import java.util.stream.IntStream;
import org.viscid.api.Memory;
import org.viscid.api.SolveFailure;
import org.viscid.api.solver.Outcome;
import org.viscid.api.solver.StageSolver;
import org.viscid.api.space.SemiDiscreteSystem;
import org.viscid.numerics.linear.Vectors;
import org.viscid.numerics.solver.ImplicitStage;

/**
 * Finds and crosses discontinuities of F in t. An algebraic unknown jumps with its data, so that no step across the
 * jump passes an error test, however short it is.
 */
final class Jumps {
    /** Bisection keeps the change across a jump. That of a smooth F shrinks, and that across a pole grows. */
    private static final double DRIFT = 4;

    private static final int MAX_BISECTIONS = 64;

    /** Over fewer floating-point times than this, every function is a staircase. */
    private static final double LEAST_ULPS = 256;

    private final SemiDiscreteSystem system;
    private final StageSolver solver;
    private final double instant;
    private final double[] left;
    private final double[] middle;
    private final double[] right;
    private final double[] work;
    private double before;
    private double after;

    Jumps(SemiDiscreteSystem system, StageSolver solver, double span) {
        this.system = system;
        this.solver = solver;
        instant = Math.ulp(span);
        left = new double[system.size()];
        middle = new double[system.size()];
        right = new double[system.size()];
        work = new double[system.size()];
    }

    /** The last time before the jump that was found last. */
    double before() {
        return before;
    }

    /** The first time after it. */
    double after() {
        return after;
    }

    /** Whether a jump accounts for most of the change in F(t, y) between two times. */
    boolean find(double from, double to, double[] y) {
        if (to - from < LEAST_ULPS * Math.ulp(to)) {
            return false;
        }
        system.rhs(from, y, left);
        system.rhs(to, y, right);
        double whole = distance(left, right);
        if (!(whole > 0)) {
            return false;
        }
        double a = from;
        double b = to;
        for (int k = 0; k < MAX_BISECTIONS && Math.nextUp(a) < b; k++) {
            double t = a + (b - a) / 2;
            system.rhs(t, y, middle);
            double first = distance(left, middle);
            double second = distance(middle, right);
            double kept = Math.max(first, second);
            if (!(kept > whole / DRIFT && kept < whole * DRIFT)) {
                return false;
            }
            if (first >= second) {
                b = t;
                Vectors.copy(middle, right);
            } else {
                a = t;
                Vectors.copy(middle, left);
            }
        }
        before = a;
        after = b;
        return true;
    }

    /** Makes y satisfy the algebraic rows at t and keeps M y, by a backward Euler step of vanishing length. */
    void settle(double t, double[] y) {
        if (IntStream.range(0, y.length).noneMatch(system.mass()::isAlgebraic)) {
            return;
        }
        Vectors.copy(y, work);
        Outcome outcome = solver.solve(new ImplicitStage(system).set(t, 1 / instant, y, null), work);
        if (outcome != Outcome.SOLVED) {
            throw new SolveFailure(
                    String.format(
                            Locale.ROOT,
                            "the nonlinear solver %s on the algebraic equations at t = %.9g",
                            outcome.description(),
                            t),
                    "check that the boundary conditions can be met there, or smooth any jump in the data");
        }
        Vectors.copy(work, y);
    }

    private double distance(double[] a, double[] b) {
        Vectors.subtract(a, b, work);
        return Vectors.maxNorm(work);
    }

    void checkpoint(Memory memory) {
        before = memory.keep(before);
        after = memory.keep(after);
    }
}
