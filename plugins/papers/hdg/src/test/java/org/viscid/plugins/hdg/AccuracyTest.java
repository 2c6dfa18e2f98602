package org.viscid.plugins.hdg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.viscid.api.Case;
import org.viscid.api.space.Profile;
import org.viscid.engine.Result;

class AccuracyTest {
    @ParameterizedTest
    @CsvSource({
        "upwind, 1, false, 8",
        "upwind, 2, true, 8",
        "upwind, 3, false, 4",
        "upwind, 4, true, 4",
        "upwind, 5, false, 4",
        "upwind, 6, true, 4",
        "p, 1, true, 8",
        "p, 2, false, 8"
    })
    @Tag("long")
    void hasFullOrderWithEverySlotAndConditionOnAnUnstructuredMesh(String form, int degree, boolean tied, int cells) {
        Case given = Cases.everySlot(cells, tied).with("space.degree", degree).with("space.convection", form);
        Result coarse = Cases.run(given);
        Result fine = Cases.run(given.with("mesh.bisections", 1));
        for (String field : List.of("u", "v")) {
            assertThat(Cases.order(coarse, fine, field)).as(field).isGreaterThan(degree + 0.85);
            assertThat(Cases.order(coarse, fine, field + "_x")).as(field).isGreaterThan(degree + 0.85);
            assertThat(Cases.order(coarse, fine, field + "_y")).as(field).isGreaterThan(degree + 0.85);
            assertThat(Cases.order(coarse, fine, field + "_post")).as(field).isGreaterThan(degree + 1.75);
        }
    }

    @Test
    void thePublishedFormHasTheOrderOfItsDegreeWithEverySlot() {
        Case given = Cases.everySlot(8, true).with("space.convection", "grad");
        assertThat(Cases.order(Cases.run(given), Cases.run(given.with("mesh.bisections", 1)), "u"))
                .isGreaterThan(1.9);
    }

    @ParameterizedTest
    @CsvSource({"picard, true", "picard, false", "field-sweep, true", "field-sweep, false"})
    void everySolverFindsNewtonsSolution(String solver, boolean tied) {
        Case given = Cases.everySlot(4, tied).with("space.degree", 3);
        Result newton = Cases.run(given);
        Result other = Cases.run(given.use("solver", solver));
        for (String field : List.of("u", "v")) {
            assertThat(Cases.l2(other, field)).isLessThan(1e-4).isCloseTo(Cases.l2(newton, field), within(1e-9));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4, 10})
    void isExactForAPolynomialOfItsDegree(int degree) {
        Result result = Cases.run(Cases.square(2, 0.2, 0.1)
                .with("space.degree", degree)
                .with("field.u.exact", "(1 + t)*(0.2 + 0.5*x - 0.7*y)^" + degree)
                .with("field.u.flux", List.of("u^2/2", "-u"))
                .with("field.u.diffusion", 0.1)
                .with("field.u.source", "manufactured"));
        for (String field : List.of("u", "u_x", "u_y", "u_post")) {
            assertThat(Cases.l2(result, field)).as(field).isLessThan(1e-11);
        }
    }

    /** The wrong value on the right and the top, where the flow leaves, must have no effect. */
    @ParameterizedTest
    @CsvSource({"flux, u^2/2, u/2", "velocity, u, 0.5", "velocity, 1, 0"})
    void withoutDiffusionAValueActsOnlyWhereTheFlowEnters(String slot, String alongX, String alongY) {
        Case given = Cases.square(6, 0.4, 0.1)
                .with("field.u.exact", "1 + 0.4*(1 + t)*sin(2*x + y)")
                .with("field.u." + slot, List.of(alongX, alongY))
                .with("field.u.source", "manufactured")
                .with("field.u.boundary.right.value", 3)
                .with("field.u.boundary.top.value", 0.5);
        Result fine = Cases.run(given.with("mesh.bisections", 1));
        assertThat(Cases.order(Cases.run(given), fine, "u")).isGreaterThan(2.5);
        assertThat(Cases.l2(fine, "u")).isLessThan(1e-4);
    }

    @Test
    void carriesWavesBetweenFieldsWithoutDiffusion() {
        Case given = Cases.square(6, 0.4, 0.1)
                .with("field.p.exact", "(1 + t)*sin(2*x + y)")
                .with("field.p.flux", List.of("q", "q/2"))
                .with("field.p.source", "manufactured")
                .with("field.q.exact", "(1 - t)*cos(x - 2*y)")
                .with("field.q.flux", List.of("p", "p/2"))
                .with("field.q.source", "manufactured");
        assertThat(Cases.order(Cases.run(given), Cases.run(given.with("mesh.bisections", 1)), "p"))
                .isGreaterThan(2.5);
    }

    @Test
    void aFieldWithoutTransportKeepsItsJump() {
        Result result = Cases.run(Cases.square(4, 1, 0.25)
                .with("mesh.shake", 0)
                .with("field.w.initial", "if(x < 0.5, 1, 3)")
                .with("field.w.source", "-w")
                .with("field.u.initial", "x*y")
                .with("field.u.flux", List.of("w*u", 0))
                .with("field.u.diffusion", "w")
                .with("field.u.boundary.all", "outflow"));
        double decay = Math.pow((1 - 0.125) / (1 + 0.125), 4);
        Profile w = Cases.last(result).profile("w");
        assertThat(w.at(0.499, 0.3)).isCloseTo(decay, within(1e-12));
        assertThat(w.at(0.501, 0.3)).isCloseTo(3 * decay, within(1e-12));
    }

    @Test
    void followsADegenerateDiffusionFront() {
        // Barenblatt's solution of u_t = div(u grad u); its front moves from the radius 0.4 to 0.63.
        Case given = Cases.square(8, 6, 0.1)
                .with("problem.start", 1)
                .with("field.u.exact", "max(0, 0.02/sqrt(t) - (x^2 + y^2)/(8*t))")
                .with("field.u.diffusion", "u")
                .with("field.u.boundary.all.flux", 0);
        assertThat(Cases.last(Cases.run(given)).errors("u").orElseThrow().relativeL2())
                .isLessThan(0.03);
    }

    /** Example 1 at Re = 5000, where the published form breaks down, in units that change the speed. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 1, 1e4})
    void theDefaultsAreStableAtAnySpeed(double speed) {
        String step = "(1 - tanh(5000*(4*y - 4*x - a*t)/64))/8";
        Case given = Cases.square(6, 1 / speed, 0.02 / speed).with("parameters.a", speed);
        for (String field : List.of("u", "v")) {
            given = given.with("field." + field + ".velocity", List.of("u", "v"))
                    .with("field." + field + ".diffusion", "a/5000")
                    .with("field." + field + ".exact", "a*(3/4 " + (field.equals("u") ? "- " : "+ ") + step + ")");
        }
        assertThat(Cases.l2(Cases.run(given), "u") / speed).isLessThan(0.03);
    }

    /** A fast flow that enters a domain at rest, so that the initial data say nothing of the speed. */
    @ParameterizedTest
    @CsvSource({"flux, u^2/2, 0", "flux, u^2/2, 0.01", "velocity, u, 1"})
    void aFrontFromTheBoundaryStaysBounded(String slot, String alongX, double diffusion) {
        Result result = Cases.run(Cases.square(8, 1e-3, 2e-5)
                .with("field.u.initial", 0)
                .with("field.u." + slot, List.of(alongX, 0))
                .with("field.u.diffusion", diffusion)
                .with("field.u.boundary.left.value", 1000)
                .with("field.u.boundary.all", "outflow"));
        Profile u = Cases.last(result).profile("u");
        assertThat(u.at(0.1, 0.5)).isCloseTo(1000, within(50.0));
        assertThat(u.at(0.9, 0.5)).isCloseTo(0, within(50.0));
    }
}
