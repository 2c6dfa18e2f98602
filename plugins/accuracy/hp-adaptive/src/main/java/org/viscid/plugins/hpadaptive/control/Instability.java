package org.viscid.plugins.hpadaptive.control;

import java.util.List;
import org.viscid.api.formula.Formula;
import org.viscid.api.mesh.Grid;
import org.viscid.api.problem.Field;
import org.viscid.api.problem.Problem;
import org.viscid.api.space.Profile;
import org.viscid.api.space.Snapshot;

/**
 * A source that grows with the fields amplifies a disturbance that is still below every tolerance. A long implicit
 * step damps it instead, and would do so in every run alike, so steps are kept short until it must have shown.
 */
public final class Instability {
    /** After growth by the exponential of this, even rounding error is visible. */
    public static final double FULL_GROWTH = 30;

    private final Problem problem;

    /** The derivative of each field's source by each field. */
    private final Formula[][] jacobian;

    public Instability(Problem problem) {
        this.problem = problem;
        jacobian = problem.fields().stream()
                .map(row -> problem.fields().stream()
                        .map(column -> row.source().derivative(column.variable()))
                        .toArray(Formula[]::new))
                .toArray(Formula[][]::new);
    }

    /** The fastest growth of any disturbance at a node of the grid; at least 0. */
    public double rate(Grid grid, Snapshot state, double t) {
        if (problem.fields().stream().noneMatch(field -> field.source().dependsOnInputs())) {
            return 0;
        }
        List<Profile> profiles = problem.fields().stream()
                .map(field -> state.field(field.index()))
                .toList();
        double fastest = 0;
        for (int node = 0; node < grid.nodeCount(); node++) {
            double x = grid.coordinate(node, 0);
            double y = grid.coordinate(node, 1);
            double rate = rate(
                    t,
                    x,
                    y,
                    profiles.stream().mapToDouble(profile -> profile.at(x, y)).toArray());
            fastest = Double.isFinite(rate) ? Math.max(fastest, rate) : fastest;
        }
        return fastest;
    }

    private double rate(double t, double x, double y, double[] u) {
        double[][] reaction = new double[u.length][u.length];
        for (int i = 0; i < u.length; i++) {
            for (int j = 0; j < u.length; j++) {
                reaction[i][j] = perCapacity(
                        jacobian[i][j].at(t, x, y, u), problem.fields().get(i), x, y);
            }
        }
        return Dispersion.fastestGrowth(
                reaction,
                problem.fields().stream()
                        .mapToDouble(field -> perCapacity(field.diffusion().at(t, x, y, u), field, x, y))
                        .toArray());
    }

    /** An elliptic field does not grow of itself. */
    private static double perCapacity(double value, Field field, double x, double y) {
        double capacity = field.capacity().at(0, x, y);
        return capacity > 0 ? value / capacity : 0;
    }
}
