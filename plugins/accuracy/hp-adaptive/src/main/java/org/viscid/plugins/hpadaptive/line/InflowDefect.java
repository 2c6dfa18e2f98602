package org.viscid.plugins.hpadaptive.line;

import java.util.stream.IntStream;
import org.viscid.api.formula.Formula;
import org.viscid.api.mesh.End;
import org.viscid.api.problem.Condition;
import org.viscid.api.problem.Field;
import org.viscid.api.problem.Problem;
import org.viscid.numerics.space.Convection;

/**
 * A value enters a field without diffusion through the flux, so a wide cell can lag behind it and still look smooth.
 */
final class InflowDefect {
    private InflowDefect() {}

    /** The largest distance at an end between a field and the value that flows in, in tolerances. */
    static double of(Problem problem, double t, CellValues solution, double[] local, End end) {
        double x = solution.grid().node(solution.grid().nodeAt(end));
        double worst = 0;
        for (Field field : problem.fields()) {
            Condition condition = field.condition(end.boundary());
            if (condition.isDirichlet() && !field.diffuses() && !Convection.isTied(problem, field)) {
                double[] u = IntStream.range(0, local.length)
                        .mapToDouble(k -> solution.field(k).at(x))
                        .toArray();
                double given = condition.data().at(t, x, 0, u);
                double defect = Math.abs(given - u[field.index()]) / local[field.index()];
                Formula speed = Convection.speed(field, field, 0);
                boolean enters = end.normal() * speed.at(t, x, 0, u) <= 0;
                u[field.index()] = given;
                worst = enters && end.normal() * speed.at(t, x, 0, u) < 0 ? Math.max(worst, defect) : worst;
            }
        }
        return worst;
    }
}
