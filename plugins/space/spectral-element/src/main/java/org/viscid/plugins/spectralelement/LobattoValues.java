package org.viscid.plugins.spectralelement;

import java.util.Arrays;
import java.util.Optional;
import org.viscid.api.mesh.Grid;
import org.viscid.api.problem.Field;
import org.viscid.api.problem.Problem;
import org.viscid.api.space.Derived;
import org.viscid.api.space.Diagnostics;
import org.viscid.api.space.Profile;
import org.viscid.api.space.Snapshot;
import org.viscid.numerics.form.Representation;
import org.viscid.numerics.space.Resolution;

/** The unknowns are the values at the nodes, and stand for the polynomials through them. */
record LobattoValues(Problem problem, Grid grid, Space space) implements Representation {
    @Override
    public double[] initialGuess() {
        return sample(field -> (x, y) -> problem.fields().get(field).initial().at(problem.start(), x, y));
    }

    @Override
    public Optional<double[]> interpolate(Snapshot fields) {
        return Optional.of(sample(fields));
    }

    private double[] sample(Snapshot snapshot) {
        int fields = problem.fields().size();
        double[] y = new double[space.count() * fields];
        for (int field = 0; field < fields; field++) {
            double[] values = space.values(snapshot.field(field));
            for (int node = 0; node < space.count(); node++) {
                y[node * fields + field] = values[node];
            }
        }
        return y;
    }

    @Override
    public Snapshot snapshot(double t, double[] y) {
        double[][] values = new double[problem.fields().size()][space.count()];
        for (int i = 0; i < y.length; i++) {
            values[i % values.length][i / values.length] = y[i];
        }
        return new Snapshot() {
            @Override
            public Profile field(int index) {
                return space.profile(t, values[index]);
            }

            @Override
            public Optional<Profile> derived(int field, Derived quantity) {
                int axis = quantity == Derived.X_SLOPE ? 0 : 1;
                return quantity == Derived.POSTPROCESSED || axis >= grid.dimension()
                        ? Optional.empty()
                        : Optional.of(space.slope(t, values[field], axis));
            }

            @Override
            public void diagnose(Diagnostics diagnostics) {
                for (Field field : problem.fields()) {
                    double[] u = values[field.index()];
                    Resolution resolution = new Resolution(problem, grid, field, t, u);
                    Arrays.stream(u).forEach(resolution::value);
                    for (int cell = 0; cell < grid.cellCount(); cell++) {
                        resolution.roughness(
                                Resolution.Sign.MODE,
                                space.highestMode(u, cell),
                                space.coordinate(space.nodeOf(cell), 0),
                                space.coordinate(space.nodeOf(cell), 1));
                    }
                    resolution.report(
                            diagnostics,
                            ", and with no upwinding the error can spread; refine the mesh or raise the degree");
                }
            }
        };
    }
}
