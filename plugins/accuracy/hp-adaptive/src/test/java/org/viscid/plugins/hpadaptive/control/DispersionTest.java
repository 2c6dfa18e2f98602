package org.viscid.plugins.hpadaptive.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DispersionTest {
    /** The eigenvalues of a cycle are the roots of its product, in any units. */
    @ParameterizedTest
    @CsvSource({"1, 1, 1, 1", "1e12, 1e-12, 8, 2", "1, 1, -8, 1"})
    void aCycleOfThreeGrowsAsTheCubeRootsOfItsGain(double a, double b, double c, double rate) {
        assertThat(Dispersion.fastestGrowth(new double[][] {{0, a, 0}, {0, 0, b}, {c, 0, 0}}, new double[3]))
                .isCloseTo(rate, within(1e-9));
    }

    /** Stable without diffusion; if only the inhibitor diffuses, short waves grow at the activator's own rate. */
    @Test
    void unequalDiffusionMakesAStableReactionUnstable() {
        double[][] reaction = {{1, -1}, {3, -2}};
        assertThat(Dispersion.fastestGrowth(reaction, new double[] {1, 1})).isZero();
        assertThat(Dispersion.fastestGrowth(reaction, new double[] {0, 1})).isCloseTo(1, within(1e-3));
    }
}
