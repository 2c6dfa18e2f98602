package org.viscid.plugins.hpadaptive.control;

import java.util.Locale;
import org.viscid.api.Memory;
import org.viscid.api.SolveFailure;

/** The work that a solve may do. It is counted, not timed, so that a result does not depend on the machine. */
public final class Budget {
    private final double limit;
    private double spent;
    private boolean exhausted;

    public Budget(double limit) {
        this.limit = limit;
    }

    /** Fails unless this much work is left. */
    public void require(double work, double t) {
        if (spent + work > limit) {
            exhausted = true;
            throw new SolveFailure(
                    String.format(Locale.ROOT, "the work limit of %.3g is reached at t = %.6g", limit, t),
                    "raise accuracy.max_work or accuracy.tolerance");
        }
    }

    public void spend(double work, double t) {
        require(work, t);
        spent += work;
    }

    /** Whether some work has been refused. */
    public boolean isSpent() {
        return exhausted;
    }

    void checkpoint(Memory memory) {
        spent = memory.keep(spent);
    }
}
