package org.viscid.plugins.spectralelement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.viscid.api.Case;
import org.viscid.api.mesh.LineGrid;
import org.viscid.api.problem.Problem;
import org.viscid.api.space.Profile;
import org.viscid.api.space.SemiDiscreteSystem;
import org.viscid.testkit.Harness;

/** On a moving grid the equations must be those of the same polynomials, seen from the nodes. */
class MovingGridTest {
    private static final double[] NODES = {0, 0.3, 0.45, 0.7, 1};
    private static final double[] VELOCITIES = {0, 0.4, -0.1, 0.2, 0};
    private static final double[] ACCELERATIONS = {0, -1, 0.5, 2, 0};

    /** With u = x^3 and these slots, u_t = 6 x - 5 x^4 + x. Elements of degree 7 have no error for it. */
    @Test
    void aNodeSeesTheRateAlongItsPath() {
        Problem problem = Harness.equations(Case.empty()
                .with("problem", Map.of("domain", List.of(0, 1), "end", 1, "periodic", true))
                .with("field.u", Map.of("flux", "x^2*u", "diffusion", 1, "source", "x", "initial", 0)));
        LineGrid grid = LineGrid.of(problem.domain(), NODES).moving(VELOCITIES, ACCELERATIONS);
        SpectralElement scheme = new SpectralElement();
        SemiDiscreteSystem system =
                scheme.create(problem, grid, Harness.options(scheme, Map.of("degree", 7, "upwind", 1)));
        double t = 0.2;
        Profile moved = piecewiseLinear(grid.after(t)::node);
        Profile velocity = piecewiseLinear(node -> VELOCITIES[node] + t * ACCELERATIONS[node]);
        double[] x = system.interpolate(k -> moved).orElseThrow();
        double[] v = system.interpolate(k -> velocity).orElseThrow();
        double[] u = Arrays.stream(x).map(place -> place * place * place).toArray();
        double[] rate = new double[u.length];
        system.rhs(t, u, rate);
        system.mass().inverse().orElseThrow().solve(rate);
        // The last cell holds the jump at the periodic end.
        for (int i = 1; i < 3 * 7; i++) {
            assertThat(rate[i]).isCloseTo(7 * x[i] - 5 * Math.pow(x[i], 4) + v[i] * 3 * x[i] * x[i], within(1e-9));
        }
        assertThat(system.snapshot(t, u).field(0).at(0.4)).isCloseTo(0.064, within(1e-14));
    }

    private static Profile piecewiseLinear(IntToDoubleFunction atNode) {
        return (x, y) -> {
            int cell = IntStream.range(0, NODES.length - 1)
                    .filter(each -> x <= NODES[each + 1])
                    .findFirst()
                    .orElseThrow();
            double s = (x - NODES[cell]) / (NODES[cell + 1] - NODES[cell]);
            return (1 - s) * atNode.applyAsDouble(cell) + s * atNode.applyAsDouble(cell + 1);
        };
    }
}
