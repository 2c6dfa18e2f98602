package org.viscid.plugins.hpadaptive.line;

import java.util.Arrays;
import java.util.List;
import org.viscid.api.formula.Formula;
import org.viscid.api.mesh.LineGrid;
import org.viscid.api.problem.Field;
import org.viscid.api.problem.Problem;
import org.viscid.api.space.Profile;
import org.viscid.api.space.Snapshot;
import org.viscid.numerics.space.Convection;
import org.viscid.plugins.hpadaptive.control.Methods;

/**
 * The extremes of the coefficients over the cells of a grid and the fields.
 *
 * @param peclet the largest cell Peclet number, speed times width over diffusion
 */
record CoefficientRange(double leastDiffusion, double largestDiffusion, double largestSpeed, double peclet) {
    static CoefficientRange of(Problem problem, LineGrid grid, Snapshot state, double t, double viscosity) {
        List<Profile> profiles = problem.fields().stream()
                .map(field -> state.field(field.index()))
                .toList();
        List<Formula> speeds = problem.fields().stream()
                .map(field -> Convection.speedBound(problem, field, 0))
                .toList();
        double leastDiffusion = Double.POSITIVE_INFINITY;
        double largestSpeed = 0;
        double largestDiffusion = 0;
        double peclet = 0;
        double[] u = new double[profiles.size()];
        for (int cell = 0; cell < grid.cellCount(); cell++) {
            double x = grid.centre(cell);
            Arrays.setAll(u, k -> profiles.get(k).at(x));
            for (Field field : problem.fields()) {

                double speed = speeds.get(field.index()).at(t, x, 0, u);
                double capacity = field.capacity().at(t, x, 0);
                double diffusion = field.diffusion().at(t, x, 0, u)
                        + (Methods.isInviscid(problem, field) ? capacity * viscosity : 0);
                leastDiffusion = capacity > 0 ? Math.min(leastDiffusion, diffusion / capacity) : leastDiffusion;
                largestDiffusion = capacity > 0 ? Math.max(largestDiffusion, diffusion / capacity) : largestDiffusion;
                largestSpeed = capacity > 0 ? Math.max(largestSpeed, speed / capacity) : largestSpeed;
                peclet = speed > 0 ? Math.max(peclet, speed * grid.width(cell) / Math.abs(diffusion)) : peclet;
            }
        }
        return new CoefficientRange(leastDiffusion, largestDiffusion, largestSpeed, peclet);
    }
}
