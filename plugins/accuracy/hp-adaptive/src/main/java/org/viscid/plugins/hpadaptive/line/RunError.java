package org.viscid.plugins.hpadaptive.line;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.viscid.api.space.Profile;
import org.viscid.api.space.Snapshot;
import org.viscid.numerics.element.BrokenProfile;
import org.viscid.plugins.hpadaptive.resolution.LobattoRule;
import org.viscid.plugins.hpadaptive.resolution.Spectrum;

/**
 * The estimate that a run on a line makes of its own error. It is the sum of two parts: the Legendre modes that the
 * cells lack at an output, and what the earlier errors have become. Those are carried along by the linearized equation,
 * so that their decay, their outflow and their growth all count.
 */
final class RunError {
    /** The factor on the carried errors. They follow an old Jacobian, and lack the error of Newton's iteration. */
    private static final double SAFETY = 4;

    /** The factor on the missing modes at an output. */
    private static final double MODE_SAFETY = 2;

    /** Where convection carries the missing modes, about this part of their changes stays. */
    private static final double KEPT = 0.06;

    /** Where diffusion damps the missing modes, about this part of their changes stays in the lower ones. */
    private static final double POLLUTION = 0.002;

    /** The part of the tolerance that the missing modes may take. */
    private static final double SHARE = 0.4;

    private RunError() {}

    /**
     * By field and cell, the error that the missing modes leave behind between two times. Convection takes over from
     * diffusion at a cell Peclet number of about (2 degree)^2.
     *
     * @param before empty at the start
     */
    static double[][] ofCells(Optional<CellValues> before, CellValues after, CoefficientRange transport) {
        int degree = after.degree();
        Spectrum old = new Spectrum(degree);
        Spectrum now = new Spectrum(degree);
        double[][] errors = new double[after.fields()][after.grid().cellCount()];
        for (int k = 0; k < errors.length; k++) {
            for (int cell = 0; cell < errors[k].length; cell++) {
                after.in(cell, k, now);
                double change = now.tail(2);
                if (before.isPresent()) {
                    before.get().in(cell, k, old);
                    change = Math.abs(now.coefficient(degree) - old.coefficient(degree))
                            + Math.abs(now.coefficient(degree - 1) - old.coefficient(degree - 1));
                }
                double peclet = transport.largestSpeed() * after.grid().width(cell) / transport.leastDiffusion();
                double kept = KEPT / (1 + 4.0 * degree * degree / peclet);
                errors[k][cell] = change * now.remainderRatio() * (kept > POLLUTION ? kept : POLLUTION);
            }
        }
        return errors;
    }

    /** Whether the missing modes of a cell would take too much of the tolerance. */
    static IntPredicate isCoarse(CellValues solution, IntToDoubleFunction tolerance) {
        Spectrum spectrum = new Spectrum(solution.degree());
        return cell -> IntStream.range(0, solution.fields())
                .anyMatch(k ->
                        MODE_SAFETY * missing(solution.in(cell, k, spectrum)) > SHARE * tolerance.applyAsDouble(k));
    }

    /**
     * The error that a finer mesh inherits: the carried one, and the missing modes. Those vanish at the old points, so
     * they add nothing in a cell that stays.
     */
    static Snapshot inherited(CellValues solution, Snapshot carried) {
        Spectrum spectrum = new Spectrum(solution.degree());
        LobattoRule rule = LobattoRule.of(solution.degree());
        return k -> {
            double[] sizes = new double[solution.grid().cellCount()];
            Arrays.setAll(sizes, cell -> missing(solution.in(cell, k, spectrum)));
            Profile earlier = carried.field(k);
            Profile modes = new BrokenProfile(
                    solution.grid(), (cell, r) -> sizes[cell] * rule.nextMode(r) * MODE_SAFETY / SAFETY, 0.5);
            return (x, y) -> earlier.at(x) + modes.at(x);
        };
    }

    private static double missing(Spectrum cell) {
        return cell.tail(2) * cell.remainderRatio();
    }

    /**
     * For each field. Carried errors may cancel where true ones do not, so it is at least the usual error of one step.
     */
    static double[] atOutput(CellValues solution, Snapshot carried, LineMethod method) {
        CellValues earlier = CellValues.of(carried, solution.fields(), solution.grid(), solution.degree());
        Spectrum spectrum = new Spectrum(solution.degree());
        double[] estimates = Arrays.stream(method.stepTolerances())
                .map(allowed -> allowed / 2)
                .toArray();
        for (int k = 0; k < estimates.length; k++) {
            for (int cell = 0; cell < solution.grid().cellCount(); cell++) {
                double missing = missing(solution.in(cell, k, spectrum));
                estimates[k] = Math.max(
                        estimates[k],
                        MODE_SAFETY * missing
                                + SAFETY * earlier.in(cell, k, spectrum).largest());
            }
        }
        return estimates;
    }
}
