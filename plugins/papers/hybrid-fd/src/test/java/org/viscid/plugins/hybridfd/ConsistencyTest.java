package org.viscid.plugins.hybridfd;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.viscid.api.Case;
import org.viscid.api.solution.Errors;
import org.viscid.api.space.Operator;
import org.viscid.api.space.SemiDiscreteSystem;
import org.viscid.engine.Simulation;
import org.viscid.engine.Viscid;
import org.viscid.testkit.Manufactured;
import org.viscid.testkit.Manufactured.Ends;
import org.viscid.testkit.Measure;

/** Orders and Jacobians on manufactured problems, for each kind of boundary condition. */
class ConsistencyTest {
    private static final Viscid VISCID = Viscid.open();

    static Stream<Arguments> problems() {
        return Stream.of(Ends.values()).flatMap(ends -> Stream.of(Arguments.of(ends, false), Arguments.of(ends, true)));
    }

    private static Case problem(Ends ends, boolean coupled, String form, int cells) {
        return (coupled ? Manufactured.coupled(ends) : Manufactured.scalar(ends))
                .with("mesh", Manufactured.unevenMesh(cells))
                .with("space", Map.of("use", "hybrid-fd", "form", form))
                .with("time", Map.of("use", "crank-nicolson", "dt", 0.002));
    }

    private static double error(Case given) {
        Simulation simulation = VISCID.prepare(given);
        assertThat(simulation.warnings()).isEmpty();
        return Measure.error(simulation, Errors::linf);
    }

    @ParameterizedTest
    @MethodSource("problems")
    void theConservativeFormIsSecondOrderWhereCentral(Ends ends, boolean coupled) {
        assertThat(Measure.order(32, cells -> error(problem(ends, coupled, "conservative", cells))))
                .isBetween(1.9, 2.1);
    }

    @ParameterizedTest
    @MethodSource("problems")
    void bothFormsAreFirstOrderWhereUpwind(Ends ends, boolean coupled) {
        assertThat(Measure.order(256, cells -> error(problem(ends, coupled, "advective", cells))))
                .isBetween(0.9, 1.1);
        assertThat(Measure.order(
                        256,
                        cells -> error(
                                problem(ends, coupled, "conservative", cells).with("space.speed", 1e9))))
                .isBetween(0.9, 1.1);
    }

    @ParameterizedTest
    @MethodSource("problems")
    void theAdvectiveFormIsSecondOrderInALayer(Ends ends, boolean coupled) {
        // A width that spans the domain marks every cell as part of the layer.
        IntFunction<Object> mesh = cells -> Map.of("use", "stretched", "cells", cells, "centre", 0.75, "width", 1);
        assertThat(Measure.order(
                        32,
                        cells ->
                                error(problem(ends, coupled, "advective", cells).with("mesh", mesh.apply(cells)))))
                .isBetween(1.9, 2.1);
    }

    @ParameterizedTest
    @MethodSource("problems")
    @Tag("long")
    void theOrderInTimeIsTheIntegrators(Ends ends, boolean coupled) {
        Case fine = problem(ends, coupled, "conservative", 8192);
        assertThat(Measure.order(
                        32, steps -> error(fine.use("time", "backward-euler").with("time.dt", 0.5 / steps))))
                .isBetween(0.9, 1.1);
        assertThat(Measure.order(12, steps -> error(fine.with("time.dt", 0.5 / steps))))
                .isBetween(1.9, 2.1);
    }

    @ParameterizedTest
    @MethodSource("problems")
    void slopesAreSecondOrder(Ends ends, boolean coupled) {
        assertThat(Measure.order(
                        32,
                        cells -> error(
                                problem(ends, coupled, "conservative", cells).with("output.fields", List.of("u_x")))))
                .isBetween(1.8, 2.2);
    }

    @ParameterizedTest
    @MethodSource("problems")
    void jacobiansAgreeWithDifferences(Ends ends, boolean coupled) {
        Case central = problem(ends, coupled, "conservative", 12);
        for (Case variant :
                List.of(central, central.with("space.speed", 1e9), central.with("space.form", "advective"))) {
            SemiDiscreteSystem system = VISCID.prepare(variant).discretize();
            assertThat(Measure.jacobianDefect(system, 0.3)).isLessThan(1e-7);
            for (Operator operator : Operator.values()) {
                assertThat(Measure.solveDefect(system, operator, 0.3, 50)).isLessThan(1e-12);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"u^2/2", "u^3/3 - u/4", "(1 + x)*sin(3*u)"})
    void jacobiansAgreeWithDifferencesAtSonicPointsAndInflows(String flux) {
        Case inviscid = Case.empty()
                .with("problem", Map.of("domain", List.of(0, 1), "end", 1))
                .with("field.u", Map.of("flux", flux, "velocity", "0.3*u", "initial", "sin(9*x + 1)"))
                .with("field.u.boundary.all.value", "cos(5*t + 3*x)")
                .with("mesh", Map.of("use", "uniform", "cells", 11))
                .use("space", "hybrid-fd")
                .with("time", Map.of("use", "backward-euler", "dt", 0.1));
        assertThat(Measure.jacobianDefect(VISCID.prepare(inviscid).discretize(), 0.4))
                .isLessThan(1e-7);
    }

    @ParameterizedTest
    @MethodSource("problems")
    void aStepAllocatesNothing(Ends ends, boolean coupled) {
        for (String form : List.of("conservative", "advective")) {
            assertThat(Measure.bytesPerStep(VISCID.prepare(problem(ends, coupled, form, 8))))
                    .isZero();
        }
    }
}
