package org.viscid.numerics.nodal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.viscid.api.formula.Formula;
import org.viscid.api.mesh.End;
import org.viscid.api.problem.Field;
import org.viscid.api.problem.Problem;
import org.viscid.api.space.Derived;
import org.viscid.api.space.Diagnostics;
import org.viscid.api.space.Profile;
import org.viscid.api.space.Snapshot;
import org.viscid.numerics.form.Representation;
import org.viscid.numerics.space.PiecewiseLinear;
import org.viscid.numerics.space.Resolution;

/**
 * Unknowns that are the values at the nodes of a line, with the fields interleaved. Between nodes a field is the
 * polynomial through the nearest ones, which up to order 2 is a straight line. A state may hold more after these
 * values.
 */
public class NodalValues implements Representation {
    private final LineNodes nodes;
    private final Problem problem;
    private final int order;
    private final int stride;
    private final int fields;

    /** Takes the order at which to interpolate. */
    public NodalValues(LineNodes nodes, int order) {
        this(nodes, order, 1);
    }

    /** The same for so many unknowns of a field at each node, of which the first is its value. */
    public NodalValues(LineNodes nodes, int order, int stride) {
        this.nodes = nodes;
        this.order = order;
        this.stride = stride;
        problem = nodes.problem();
        fields = problem.fields().size();
    }

    @Override
    public double[] initialGuess() {
        double[] x = nodes.grid().nodes();
        double[] values = new double[x.length];
        double[] y = new double[nodes.count() * stride * fields];
        for (Field field : problem.fields()) {
            field.initial().bind(x, new double[x.length]).evaluate(problem.start(), values);
            for (int node = 0; node < nodes.count(); node++) {
                y[first(node) + field.index()] = values[node];
            }
        }
        return withEliminated(problem.start(), y);
    }

    private int first(int node) {
        int count = nodes.count();
        return (node >= 0 && node < count ? node : Math.floorMod(node, count)) * stride * fields;
    }

    private double[] withEliminated(double t, double[] y) {
        double[] all = y;
        for (End end : nodes.grid().ends()) {
            int node = nodes.grid().nodeAt(end);
            for (Field field : problem.fields()) {
                Optional<Formula> value = nodes.eliminated(field, node);
                if (value.isPresent()) {
                    all = all.clone();
                    all[first(node) + field.index()] =
                            value.get().at(t, 0, 0, Arrays.copyOfRange(y, first(node), first(node) + fields));
                }
            }
        }
        return all;
    }

    /**
     * Reports on a field at an output time, given all fields at each node. By default it warns if the field oscillates.
     */
    protected void diagnose(Field field, double t, IntFunction<double[]> state, Diagnostics diagnostics) {
        double[] u = IntStream.range(0, nodes.grid().nodeCount())
                .mapToDouble(node -> state.apply(node)[field.index()])
                .toArray();
        Resolution resolution = new Resolution(problem, nodes.grid(), field, t, u);
        DoubleStream.of(u).forEach(resolution::value);
        for (int i = 1; i + 2 < u.length; i++) {
            resolution.roughness(Resolution.Sign.SAWTOOTH, Resolution.sawtooth(u, i), nodes.x(i), 0);
        }
        resolution.report(diagnostics, ", where it oscillates from node to node; use a finer mesh or a shorter step");
    }

    @Override
    public final Snapshot snapshot(double t, double[] state) {
        double[] y = withEliminated(t, state);
        return new Snapshot() {
            private IntToDoubleFunction values(int field) {
                return node -> y[first(node) + field];
            }

            @Override
            public Profile field(int index) {
                return interpolant(values(index));
            }

            @Override
            public Optional<Profile> derived(int field, Derived quantity) {
                int size = Math.max(2, order) + 1;
                return quantity == Derived.X_SLOPE
                        ? Optional.of(
                                interpolant(node -> polynomial(values(field), node - size / 2, size, nodes.x(node), 1)))
                        : Optional.empty();
            }

            @Override
            public void diagnose(Diagnostics diagnostics) {
                for (Field field : problem.fields()) {
                    NodalValues.this.diagnose(
                            field, t, node -> Arrays.copyOfRange(y, first(node), first(node) + fields), diagnostics);
                }
            }
        };
    }

    private Profile interpolant(IntToDoubleFunction values) {
        int half = (order + 1) / 2;
        return half == 1
                ? new PiecewiseLinear(nodes.grid(), values)
                : (x, unused) -> polynomial(values, nodes.grid().cellOf(x) + 1 - half, 2 * half, x, 0);
    }

    /** A derivative of the polynomial through so many nodes from the given one on, or as near as the ends allow. */
    private double polynomial(IntToDoubleFunction values, int from, int size, double x, int derivative) {
        int count = Math.min(size, nodes.grid().isPeriodic() ? size : nodes.count());
        int first = nodes.grid().isPeriodic() ? from : Math.max(0, Math.min(from, nodes.count() - count));
        double[] weights = FiniteDifferences.weights(nodes.x(first, count), x, derivative);
        double base = values.applyAsDouble(first + count / 2);
        double sum = derivative == 0 ? base : 0;
        for (int j = 0; j < count; j++) {
            sum += weights[j] * (values.applyAsDouble(first + j) - base);
        }
        return sum;
    }
}
