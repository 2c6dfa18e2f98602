package org.viscid.plugins.hpadaptive.control;

import org.viscid.api.accuracy.Workshop;
import org.viscid.api.problem.Problem;

/** What all runs of one solve share. */
public record Solve(Workshop workshop, GlobalTolerance tolerance, Target target, Budget budget, Journal journal) {
    public Solve withBudget(Budget other) {
        return new Solve(workshop, tolerance, target, other, journal);
    }

    public Problem problem() {
        return workshop.problem();
    }
}
