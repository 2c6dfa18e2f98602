package org.viscid.dist.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.viscid.api.Case;
import org.viscid.api.InputException;
import org.viscid.api.solution.Errors;
import org.viscid.engine.Result;
import org.viscid.engine.Viscid;
import org.viscid.testkit.Measure;

/** The adaptive integrators on partial differential equations. */
class IntegratorsOnCasesTest {
    private static final Viscid VISCID = Viscid.open();

    @AfterAll
    static void close() {
        VISCID.close();
    }

    /** Differences are exact for a solution that is linear in x, so all of its error is the integrator's. */
    private static Case linearInSpace(String integrator) {
        return Case.empty()
                .with("problem.domain", List.of(0, 1))
                .with("problem.end", 1)
                .with("field.u.exact", "sin(3*t) + x*exp(-2*t)")
                .with("field.u.velocity", "u*v")
                .with("field.u.diffusion", 0.1)
                .with("field.u.source", "v + manufactured")
                .with("field.v.exact", "1 + x*cos(2*t)")
                .with("field.v.velocity", "-u")
                .with("field.v.diffusion", 0.2)
                .with("field.v.source", "manufactured")
                .use("mesh", "uniform")
                .with("mesh.cells", 8)
                .use("space", "hybrid-fd")
                .with("space.form", "advective")
                .use("time", integrator);
    }

    private static double error(Case given) {
        return Measure.error(VISCID.prepare(given), Errors::linf);
    }

    @ParameterizedTest
    @CsvSource({"bdf, 5", "rodas, 5", "esdirk, 4"})
    void theOrderHoldsWithBoundaryValuesThatChange(String integrator, int order) {
        assertThat(Measure.order(64, n -> error(linearInSpace(integrator).with("time.dt", 1.0 / n))))
                .isCloseTo(order, within(0.35));
    }

    @ParameterizedTest
    @CsvSource({
        "bdf, newton",
        "bdf, picard",
        "bdf, field-sweep",
        "esdirk, newton",
        "esdirk, picard",
        "esdirk, field-sweep",
        "rodas, newton",
        "rodas, picard",
        "rodas, field-sweep"
    })
    void everySolverReachesTheToleranceWithoutAllocating(String integrator, String solver) {
        Case given = linearInSpace(integrator).use("solver", solver);
        // The errors of the steps add up, and bdf takes some hundreds at the tightest tolerance.
        double gain = integrator.equals("bdf") ? 100 : 10;
        for (double tolerance : new double[] {1e-3, 1e-6, 1e-10}) {
            assertThat(error(given.with("time.tolerance", tolerance))).isLessThan(gain * tolerance);
        }
        assertThat(Measure.bytesPerStep(VISCID.prepare(given))).isZero();
    }

    @Test
    void bdfKeepsItsMatricesAndIteratesLittle() {
        Map<String, Long> work = VISCID.prepare(linearInSpace("bdf").with("time.tolerance", 1e-9))
                .run()
                .work();
        long steps = work.get("steps");
        assertThat(work.get("evaluations")).isLessThan(2 * steps);
        assertThat(work.get("factorizations")).isLessThan(steps / 4);
        assertThat(work.get("jacobians")).isLessThan(steps / 10);
    }

    /** u = erfc(x / (2 sqrt(t - 1/2))) after the switch; the far end is too far to matter. */
    @ParameterizedTest
    @ValueSource(strings = {"bdf", "rodas", "esdirk"})
    void aBoundaryValueMayBeSwitchedOn(String integrator) {
        Case given = Case.empty()
                .with("problem.domain", List.of(0, 6))
                .with("problem.end", 0.75)
                .with("field.u.diffusion", 1)
                .with("field.u.initial", 0)
                .with("field.u.boundary.left.value", "if(t < 0.5, 0, 1)")
                .with("field.u.boundary.right.value", 0)
                .use("mesh", "uniform")
                .with("mesh.cells", 600)
                .use("space", "hybrid-fd")
                .use("time", integrator)
                .with("time.tolerance", 1e-8);
        assertThat(VISCID.prepare(given).run().at(0.75).profile("u").at(0.5)).isCloseTo(0.4795001222, within(2e-5));
    }

    @Test
    void theExplicitMethodRefusesAlgebraicRows() {
        assertThatThrownBy(() -> VISCID.prepare(linearInSpace("ssp-rk3")))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("singular", "these fit", "bdf");
    }

    /** On 100 periodic cells the spectral radius of diffusion 1 is 4e4. */
    @Test
    void theExplicitMethodFindsItsStableStep() {
        Case given = Case.empty()
                .with("problem.domain", List.of(0, 1))
                .with("problem.periodic", true)
                .with("problem.end", 0.05)
                .with("field.u.diffusion", 1)
                .with("field.u.exact", "sin(2*pi*x)*exp(-4*pi^2*t)")
                .use("mesh", "uniform")
                .with("mesh.cells", 100)
                .use("space", "hybrid-fd")
                .use("time", "ssp-rk3")
                .with("time.tolerance", 1e-2);
        Result result = VISCID.prepare(given).run();
        assertThat(result.at(0.05).errors("u").orElseThrow().nodal()).isLessThan(1e-4);
        assertThat(0.05 / result.work().get("steps") * 4e4).isBetween(1.4, 2.51);
        assertThat(result.work().get("rejections")).isZero();
        assertThat(Measure.bytesPerStep(VISCID.prepare(given))).isZero();
        assertThat(VISCID.prepare(given.with("time.dt", 1e-4)).run().failure().orElseThrow())
                .hasMessageContaining("is unstable at t = 0");
    }

    /** Here a longer step is rejected early on. If that cost bdf its order, it would never get past the second. */
    @Test
    void oneRejectionDoesNotCostBdfItsOrder() {
        Case robin = Case.empty()
                .with("problem", Map.of("domain", List.of(0, 1), "end", 0.5))
                .with("field.u", Map.of("flux", "u", "diffusion", 1, "exact", "exp(x/2 - t)*cos(sqrt(0.75)*x)"))
                .with("field.u.boundary.left.flux", "-u/2")
                .with("field.u.boundary.right.normal", "u*(0.5 - sqrt(0.75)*tan(sqrt(0.75)))")
                .with("mesh", Map.of("use", "uniform", "cells", 16))
                .use("space", "ldg")
                .with("time", Map.of("use", "bdf", "tolerance", 1e-6));
        assertThat(error(robin)).isLessThan(1e-6);
    }
}
