package org.viscid.plugins.hpadaptive.line;

import java.util.Arrays;
import java.util.List;
import org.viscid.api.formula.Formula;
import org.viscid.api.mesh.End;
import org.viscid.api.mesh.LineGrid;
import org.viscid.api.problem.Problem;
import org.viscid.api.space.Snapshot;
import org.viscid.numerics.space.Convection;

/** How long the flow takes to carry an error from each cell of a line out of the domain. */
final class Outflow {
    private final LineGrid grid;
    private final double[] times;

    /** By the present speeds. The time is infinite if the flow of some field stops or turns on the way. */
    Outflow(Problem problem, LineGrid grid, Snapshot state, double t) {
        this.grid = grid;
        times = new double[grid.cellCount()];
        Arrays.fill(times, Double.POSITIVE_INFINITY);
        if (problem.fields().stream()
                .anyMatch(field -> Convection.isTied(problem, field) || !Convection.isConvected(problem, field))) {
            return;
        }
        List<Formula> speeds = problem.fields().stream()
                .map(field -> Convection.speed(field, field, 0).over(field.capacity()))
                .toList();
        double[] u = new double[speeds.size()];
        for (End end : grid.ends()) {
            double time = 0;
            for (int cell = grid.cellAt(end); cell >= 0 && cell < times.length; cell -= end.normal()) {
                double x = grid.centre(cell);
                Arrays.setAll(u, k -> state.field(k).at(x));
                double slowest = Double.POSITIVE_INFINITY;
                for (Formula speed : speeds) {
                    slowest = Math.min(slowest, end.normal() * speed.at(t, x, 0, u));
                }
                if (!(slowest > 0)) {
                    break;
                }
                time += grid.width(cell) / slowest;
                times[cell] = time;
            }
        }
    }

    double from(double x) {
        return times[grid.cellOf(x)];
    }
}
