package org.viscid.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.viscid.api.Case;
import org.viscid.engine.Result;
import org.viscid.engine.Simulation;

/** Viscid from Java. */
class LibraryIT {
    private static final Case HEAT = Case.empty()
            .with("problem.domain", List.of(0, 1))
            .with("problem.end", 0.1)
            .with("field.u.diffusion", 1)
            .with("field.u.initial", (t, x, y, u) -> Math.sin(Math.PI * x))
            .with("field.u.boundary.all.value", 0)
            .with("mesh", Map.of("use", "uniform", "cells", 100))
            .use("space", "hybrid-fd")
            .with("time", Map.of("use", "crank-nicolson", "dt", 1e-3));

    @Test
    void aLinearProblemIsFactoredOnceAndHasTheSchemesOwnDecay() {
        Result result = Product.library().prepare(HEAT).run();
        double z = 1e-3 * 4e4 * Math.pow(Math.sin(Math.PI / 200), 2); // dt times the discrete eigenvalue
        assertThat(result.at(0.1).profile("u").at(0.5))
                .isCloseTo(Math.pow((1 - z / 2) / (1 + z / 2), 100), within(1e-13));
        assertThat(result.work())
                .containsEntry("steps", 100L)
                .containsEntry("factorizations", 1L)
                .containsEntry("solves", 100L);
    }

    @Test
    void lambdasGiveTheSolutionOfTheFormulasTheyStandFor() {
        Case typed = HEAT.with("field.u.flux", "u^3/3").with("field.u.diffusion", "0.1 + x*u^2");
        Case coded = HEAT.with("field.u.flux", (t, x, y, u) -> Math.pow(u[0], 3) / 3)
                .with("field.u.diffusion", (t, x, y, u) -> 0.1 + x * u[0] * u[0]);
        assertThat(Product.library().prepare(coded).run().at(0.1).profile("u").at(0.7))
                .isCloseTo(
                        Product.library()
                                .prepare(typed)
                                .run()
                                .at(0.1)
                                .profile("u")
                                .at(0.7),
                        within(1e-10));
    }

    @Test
    void concurrentRunsOfOneSimulationAreIdentical() {
        Simulation simulation = Product.library().prepare(HEAT.with("field.u.flux", "sin(x + t)*u^2"));
        assertThat(IntStream.range(0, 16)
                        .parallel()
                        .mapToDouble(i -> simulation.run().at(0.1).profile("u").at(0.7))
                        .distinct())
                .hasSize(1);
    }

    @Test
    void theResolvedCaseRepeatsTheRun() {
        Simulation first = Product.library()
                .prepare(HEAT.without("field").use("problem", "burgers-sine").with("parameters.eps", "2^-3"));
        Simulation second = Product.library().prepare(first.resolvedCase());
        assertThat(second.resolvedCase()).isEqualTo(first.resolvedCase());
        assertThat(second.run().at(1).errors("u").orElseThrow().l2())
                .isEqualTo(first.run().at(1).errors("u").orElseThrow().l2());
    }
}
