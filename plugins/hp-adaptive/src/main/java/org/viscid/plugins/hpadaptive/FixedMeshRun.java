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
    private FixedMeshRun() {}

    static void solve(
            Workshop workshop,
            Grid grid,
            Case method,
            int degree,
            List<Double> times,
            Budget budget,
            Consumer<Output> outputs) {
        Problem problem = workshop.problem();
        SemiDiscreteSystem system = workshop.discretize(problem, grid, method);
        double end = times.get(times.size() - 1);
        Stepper stepper = workshop.integrate(system, problem.start(), end, method);
        for (double t : times) {
            while (stepper.time() < t) {
                budget.spend(system.size(), stepper.time());
                stepper.step(t);
                workshop.progress((stepper.time() - problem.start()) / (end - problem.start()));
            }
            double[] y = stepper.state().clone();
            if (stepper.time() > t) {
                stepper.interpolate(t, y);
            }
            outputs.accept(new Output(t, system.snapshot(t, y), grid, degree, method));
        }
    }
}
