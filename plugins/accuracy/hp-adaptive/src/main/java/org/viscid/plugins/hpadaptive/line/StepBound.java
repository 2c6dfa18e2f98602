package org.viscid.plugins.hpadaptive.line;

import org.viscid.api.Memory;
import org.viscid.api.mesh.LineGrid;
import org.viscid.api.problem.Problem;
import org.viscid.plugins.hpadaptive.control.InitialValues;
import org.viscid.plugins.hpadaptive.control.Instability;
import org.viscid.plugins.hpadaptive.control.StepLimits;

/** The longest step of a run on a line, as its {@link Instability} comes and goes. */
final class StepBound {
    private final Instability instability;
    private final StepLimits pace;
    private final double span;
    private double rate;

    /** The integral of the rate over the run so far. */
    private double growth;

    StepBound(Problem problem, LineGrid grid, StepLimits pace, double span) {
        this.pace = pace;
        this.span = span;
        instability = new Instability(problem);
        rate = instability.rate(grid, new InitialValues(problem), problem.start());
    }

    double longest() {
        return pace.longestStep(span, rate);
    }

    /** Moves the bound to a new solution; false if the steps to it, under the given bound, were much too long. */
    boolean admits(LineGrid grid, RestartState from, RestartState to, double bound) {
        double before = rate;
        rate = growth < Instability.FULL_GROWTH ? instability.rate(grid, to.fields(), to.t()) : 0;
        if (Math.min(to.step(), bound) > 2 * longest()) {
            return false;
        }
        growth += Math.min(before, rate) * (to.t() - from.t());
        return true;
    }

    void checkpoint(Memory memory) {
        rate = memory.keep(rate);
        growth = memory.keep(growth);
    }

    /** Whether disturbances may have grown much. Those below the rounding error are then no longer negligible. */
    boolean hasGrown() {
        return growth > 3;
    }
}
