package org.viscid.plugins.hpadaptive;

import java.util.List;
import java.util.function.Consumer;
import org.viscid.api.Case;
import org.viscid.api.accuracy.Workshop;
import org.viscid.api.mesh.Grid;
import org.viscid.api.problem.Problem;
import org.viscid.api.space.SemiDiscreteSystem;
import org.viscid.api.time.Stepper;

/** A run on one grid. */
final class FixedMeshRun {
    private final Workshop workshop;
    private final Grid grid;
    private final Case method;
    private final Budget budget;
    private final Problem problem;

    FixedMeshRun(Workshop workshop, Grid grid, Case method, Budget budget) {
        this.workshop = workshop;
        this.grid = grid;
        this.method = method;
        this.budget = budget;
        problem = workshop.problem();
    }

    /** If the start is unstable, the run begins with a stretch of short steps. */
    void solve(List<Double> times, int degree, Pace pace, Consumer<Output> outputs) {
        double start = problem.start();
        double end = times.get(times.size() - 1);
        double rate =
                new Instability(problem).rate(grid, Waypoint.start(problem).fields(), start);
        boolean unstable = rate * (end - start) > 1;
        double stop = rate * (end - start) > 2 * Instability.FULL_GROWTH ? start + Instability.FULL_GROWTH / rate : end;
        SemiDiscreteSystem system = workshop.discretize(problem, grid, method);
        Stepper stepper = workshop.integrate(
                system,
                start,
                stop,
                unstable ? method.with("time.max_dt", pace.longestStep(end - start, rate)) : method);
        for (double t : times) {
            while (stepper.time() < t) {
                if (stepper.time() == stop) {
                    system = workshop.discretize(
                            workshop.restart(stop, system.snapshot(stop, stepper.state())), grid, method);
                    stepper = workshop.integrate(system, stop, end, method);
                    stop = end;
                }
                budget.spend(system.size(), stepper.time());
                stepper.step(Math.min(t, stop));
                workshop.progress((stepper.time() - start) / (end - start));
            }
            double[] y = stepper.state().clone();
            if (stepper.time() > t) {
                stepper.interpolate(t, y);
            }
            outputs.accept(new Output(t, system.snapshot(t, y), grid, degree, method));
        }
    }
}
