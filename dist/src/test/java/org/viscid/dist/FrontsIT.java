package org.viscid.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.viscid.api.Case;
import org.viscid.api.solution.Frame;
import org.viscid.api.space.Profile;
import org.viscid.engine.Result;
import org.viscid.engine.Simulation;

/** Thin fronts, shocks and kinks, solved to a tolerance. The expected values are closed forms. */
class FrontsIT {
    private static final Case LINE = Case.empty().with("problem", Map.of("domain", List.of(0, 1), "end", 0.5));

    private static Result solve(Case given) {
        Result result = Product.library().prepare(given).run();
        assertThat(result.failure()).isEmpty();
        return result;
    }

    private static Case burgers(String initial, double left, double right) {
        return LINE.with("field.u", Map.of("flux", "u^2/2", "initial", initial))
                .with("field.u.boundary.left.value", left)
                .with("field.u.boundary.right.value", right);
    }

    /** On a mesh at rest the steps would be as many as the widths that the front travels. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 1e-7})
    void theStepsDoNotGrowAsAFrontGetsThinner(double eps) {
        Result result = solve(LINE.with("parameters.eps", eps)
                .with(
                        "field.u",
                        Map.of("flux", "u^2/2", "diffusion", "eps", "exact", "1 - tanh((x - 0.2 - t)/(2*eps))"))
                .with("accuracy.tolerance", 1e-3));
        for (double widths = -4; widths <= 4; widths += 0.5) {
            assertThat(result.at(0.5).profile("u").at(0.7 + 2 * eps * widths))
                    .isCloseTo(1 - Math.tanh(widths), within(1e-3));
        }
        assertThat(result.work().get("steps")).isLessThan(2500);
    }

    /** From u = x on [0, 0.4] the shock is at 0.4 sqrt(1 + t), with x/(1 + t) behind it. */
    @Test
    void aShockThatSlowsDownHasItsPlaceAndItsQuantities() {
        Frame last = solve(burgers("if(x < 0.4, x, 0)", 0, 0)
                        .with("accuracy", Map.of("tolerance", 1e-5, "where", "points"))
                        .with("output.points", List.of(0.3, 0.489, 0.491))
                        .with(
                                "output.quantities",
                                Map.of(
                                        "mass",
                                        "integral(u)",
                                        "energy",
                                        "integral(u^2)",
                                        "shock",
                                        "crossing(u + (x < 0.45) - 0.1)")))
                .at(0.5);
        double shock = 0.4 * Math.sqrt(1.5);
        assertThat(last.profile("u").at(0.489)).isCloseTo(0.489 / 1.5, within(1e-5));
        assertThat(last.profile("u").at(0.491)).isCloseTo(0, within(1e-5));
        assertThat(last.quantities().get("shock")).isCloseTo(shock, within(1e-5));
        assertThat(last.quantities().get("mass")).isCloseTo(0.08, within(1e-5));
        assertThat(last.quantities().get("energy")).isCloseTo(Math.pow(shock, 3) / (3 * 1.5 * 1.5), within(1e-5));
    }

    /** The box ends up astride the periodic end. */
    @Test
    void theStepsDoNotGrowAsAJumpGoesRoundAPeriod() {
        Result result = solve(LINE.with("problem.periodic", true)
                .with("field.u", Map.of("velocity", -41, "initial", "abs(x - 0.51) < 0.05"))
                .with("accuracy", Map.of("tolerance", 1e-5, "where", "points"))
                .with("output.points", List.of(0.059, 0.061, 0.959, 0.961))
                .with("output.quantities.moment", "integral(x*u)"));
        Profile u = result.at(0.5).profile("u");
        assertThat(new double[] {u.at(0), u.at(0.059), u.at(0.061), u.at(0.959), u.at(0.961)})
                .containsExactly(new double[] {1, 1, 0, 0, 1}, within(1e-5));
        assertThat(result.at(0.5).quantities().get("moment")).isCloseTo(0.06 * 0.03 + 0.04 * 0.98, within(1e-5));
        assertThat(result.work().get("steps")).isLessThan(5000);
    }

    @Test
    void aJumpThatOpensIntoAFanIsNoObstacle() {
        Profile u = solve(burgers("if(x < 0.4, -0.5, 1)", -0.5, 1).with("accuracy.tolerance", 1e-5))
                .at(0.5)
                .profile("u");
        for (int i = 0; i <= 200; i++) {
            double x = i / 200.0;
            assertThat(u.at(x)).isCloseTo(Math.max(-0.5, Math.min(1, (x - 0.4) / 0.5)), within(1e-5));
        }
    }

    @Test
    void aShockThatLeavesIsNoObstacle() {
        Profile u = solve(burgers("if(x < 0.8, 2, 0)", 2, 0)).at(0.5).profile("u");
        assertThat(DoubleStream.of(0, 0.5, 0.999, 1).map(u::at).toArray())
                .containsExactly(new double[] {2, 2, 2, 2}, within(1e-6));
    }

    @Test
    void aSignalWithKinksFlowsIn() {
        Result result = solve(LINE.with("field.u", Map.of("velocity", 1, "exact", "max(0, 1 - abs(t - x - 0.2)/0.07)"))
                .with("field.u.boundary.right", "outflow")
                .with("field.u.boundary.left.value", "exact")
                .with("accuracy.tolerance", 1e-4));
        assertThat(result.at(0.5).errors("u").orElseThrow().linf()).isLessThan(1e-4);
    }

    /** A solid takes up the tracer in a part of the domain alone. */
    @Test
    void aFieldThatNothingMovesJumpsAtAnInterface() {
        Profile q = solve(LINE.with("field.u", Map.of("diffusion", 1, "exact", "exp(-t)*cos(x)"))
                        .with("field.q", Map.of("source", "if(x < 0.37, u, 0)", "initial", 0)))
                .at(0.5)
                .profile("q");
        assertThat(q.at(0.3699)).isCloseTo(-Math.expm1(-0.5) * Math.cos(0.3699), within(1e-6));
        assertThat(q.at(0.3701)).isCloseTo(0, within(1e-6));
    }

    /** The estimate of a single run bounds its error, and is not far above it. */
    @Test
    void aSmoothProblemIsSolvedOnce() {
        double tolerance = 1e-7;
        Simulation hump = Product.library()
                .prepare(Case.empty()
                        .use("problem", "burgers-sine")
                        .with("parameters.eps", 0.1)
                        .with("accuracy.tolerance", tolerance));
        List<Double> progress = new ArrayList<>();
        Result result = hump.run(progress::add);
        assertThat(progress).as("one pass through time").isSorted();
        double error = result.frames().stream()
                .mapToDouble(frame -> frame.errors("u").orElseThrow().linf())
                .max()
                .orElseThrow();
        assertThat(result.accuracy().orElseThrow().estimate()).isBetween(error, Math.min(tolerance, 100 * error));
    }
}
