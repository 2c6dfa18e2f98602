package org.viscid.plugins.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.viscid.api.Case;
import org.viscid.api.solution.Errors;
import org.viscid.engine.Viscid;
import org.viscid.testkit.Measure;

/** Each exact solution is the solution of its problem. */
class CatalogueTest {
    private static final Viscid VISCID = Viscid.open();

    private static Case on(String id, int cells) {
        return Case.empty()
                .use("problem", id)
                .with("mesh", Map.of("use", "uniform", "cells", cells))
                .use("space", "hybrid-fd")
                .with("time", Map.of("use", "crank-nicolson", "dt", 1.0 / cells));
    }

    /** The host warns of a formula that leaves a residual, by symbolic differentiation. */
    @ParameterizedTest
    @CsvSource({
        "burgers-wave, eps",
        "burgers-huxley, alpha",
        "burgers-huxley, beta",
        "burgers-huxley, gamma",
        "allen-cahn, eps",
        "boundary-layer, eps"
    })
    void theFormulaHoldsForOtherParametersToo(String id, String parameter) {
        assertThat(VISCID.prepare(on(id, 64).with("parameters." + parameter, 0.37))
                        .warnings())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"burgers-wave", "burgers-basdevant", "fisher", "burgers-huxley", "allen-cahn", "boundary-layer"})
    void aSecondOrderSchemeConvergesToIt(String id) {
        assertThat(VISCID.prepare(on(id, 64)).warnings()).isEmpty();
        int cells = id.equals("boundary-layer") ? 2000 : id.equals("burgers-basdevant") ? 1000 : 200;
        assertThat(Measure.order(cells, n -> Measure.error(VISCID.prepare(on(id, n)), Errors::l2)))
                .isBetween(1.9, 2.1);
    }

    @Test
    void aMonotoneSchemeConvergesToTheEntropySolution() {
        // A smeared shock gives half an order in the L2 norm; a wrong solution would give none.
        // The error swings with the place of the shock in its cell, so the order is taken over three halvings.
        IntToDoubleFunction error = n -> Measure.error(VISCID.prepare(on("buckley-leverett", n)), Errors::l2);
        assertThat(Math.log(error.applyAsDouble(250) / error.applyAsDouble(2000)) / Math.log(8))
                .isBetween(0.4, 0.6);
    }
}
