package org.viscid.plugins.hpadaptive.line;

import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.viscid.plugins.hpadaptive.control.Target;

/**
 * The factor by which a thin cell may err more than the local tolerance, as little of that reaches the target.
 *
 * <p>Diffusion spreads an error e in a cell of width h over some length l before the next output, which leaves e h / l.
 * But l is no more than the width of a front, diffusion over speed, since a front gathers errors instead of spreading
 * them.
 *
 * <p>An error that flows out of the domain before the output does not count either, if a run carries its errors along
 * to check that.
 *
 * <p>If only points count, an error also falls with its distance from them. There a front must still be resolved, or
 * its ripples would spread.
 *
 * @param place where a point of the mesh is in the domain
 * @param resolved the largest factor at which a front is resolved
 */
record CellTolerance(
        CoefficientRange transport,
        double output,
        Target target,
        DoubleUnaryOperator place,
        double resolved,
        Optional<Outflow> outflow) {
    private static final double SAFETY = 10;

    /** The largest factor on an error that flows out in time. */
    private static final double LEAVING = 32;

    /** A cell of more than this part of the domain is not thin. */
    private static final double THIN = 0.01;

    /** At a time before the output, for the cell between two places. */
    DoubleBinaryOperator at(double t) {
        double diffusion = transport.leastDiffusion();
        double speed = transport.largestSpeed();
        double spread = diffusion > 0 ? Math.min(Math.sqrt(diffusion * (output - t)), diffusion / speed) / SAFETY : 0;
        if (outflow.isPresent()) {
            return (a, b) -> {
                double passages = (output - t) / outflow.get().from((a + b) / 2);
                return Math.max(
                        Math.max(1, spread / (b - a)),
                        Math.min(Math.min(resolved, LEAVING), passages * passages * passages));
            };
        }
        if (target.isEverywhere()) {
            return (a, b) -> Math.max(1, spread / (b - a));
        }
        double thin = THIN * target.workshop().problem().domain().length(0);
        return (a, b) -> {
            double clear = Math.min(
                            thin,
                            (target.distance(place.applyAsDouble((a + b) / 2), 0) + speed * (output - t)) / SAFETY)
                    / (b - a);
            return Math.max(Math.max(1, spread / (b - a)), speed > 0 ? Math.min(resolved, clear) : clear);
        };
    }
}
