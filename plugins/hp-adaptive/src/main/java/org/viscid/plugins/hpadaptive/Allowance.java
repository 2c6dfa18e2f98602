package org.viscid.plugins.hpadaptive;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.viscid.api.formula.Formula;
import org.viscid.api.mesh.LineGrid;
import org.viscid.api.problem.Field;
import org.viscid.api.problem.Problem;
import org.viscid.api.space.Profile;
import org.viscid.api.space.Snapshot;
import org.viscid.numerics.space.Convection;

/**
 * The error allowed in a cell. Diffusion spreads an error e in a cell of width h over some length l before the next
 * output, which leaves e h / l. So very thin cells, at a jump or a kink in the data, may err more. But l is no more
 * than the width of a front, diffusion over speed, since a front gathers errors instead of spreading them.
 */
final class Allowance {
    private static final double SAFETY = 10;

    private final double local;
    private double diffusion = Double.POSITIVE_INFINITY;
    private double speed;

    Allowance(Problem problem, LineGrid grid, Snapshot state, double t, double local) {
        this.local = local;
        List<Profile> profiles = problem.fields().stream()
                .map(field -> state.field(field.index()))
                .toList();
        List<Formula> speeds = problem.fields().stream()
                .map(field -> Convection.speedBound(problem, field, 0))
                .toList();
        for (int cell = 0; cell < grid.cellCount(); cell++) {
            double x = grid.centre(cell);
            double[] u = profiles.stream().mapToDouble(profile -> profile.at(x)).toArray();
            for (Field field : problem.fields()) {
                diffusion = Math.min(diffusion, field.diffusion().at(t, x, 0, u));
                speed = Math.max(speed, speeds.get(field.index()).at(t, x, 0, u));
            }
        }
    }

    /** For each time before an output, the error allowed as a function of the cell's width. */
    DoubleFunction<DoubleUnaryOperator> until(double output) {
        return t -> {
            double spread = diffusion > 0 ? Math.min(Math.sqrt(diffusion * (output - t)), diffusion / speed) : 0;
            return width -> local * Math.max(1, spread / (SAFETY * width));
        };
    }
}
