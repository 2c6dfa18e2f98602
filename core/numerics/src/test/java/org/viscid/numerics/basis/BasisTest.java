package org.viscid.numerics.basis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BasisTest {
    @Test
    void legendrePolynomialsHaveTheirClosedForms() {
        Basis basis = Basis.legendre(4);
        for (double r : new double[] {-1, -0.3, 0.8, 1}) {
            assertThat(basis.value(4, r)).isCloseTo((35 * Math.pow(r, 4) - 30 * r * r + 3) / 8, within(1e-14));
            assertThat(basis.slope(4, r)).isCloseTo((35 * r * r * r - 15 * r) / 2, within(1e-14));
        }
    }

    @Test
    void legendreProductsAreTheirIntegrals() {
        Basis basis = Basis.legendre(6);
        for (int pair = 0; pair < 49; pair++) {
            int i = pair / 7;
            int j = pair % 7;
            assertThat(basis.product(i, j))
                    .isCloseTo(
                            Quadrature.gauss(7).integrate(r -> basis.value(i, r) * basis.value(j, r), -1, 1),
                            within(1e-14));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 7, 17})
    void lobattoRulesHoldBothEndsAndAreExact(int size) {
        Quadrature rule = Quadrature.lobatto(size);
        assertThat(rule.point(0)).isEqualTo(-1);
        assertThat(rule.point(size - 1)).isEqualTo(1);
        for (int n = 0; n <= 2 * size - 3; n++) {
            int power = n;
            assertThat(rule.integrate(r -> Math.pow(r, power), -1, 1))
                    .isCloseTo(n % 2 == 0 ? 2.0 / (n + 1) : 0, within(1e-14));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5, 16})
    void lagrangePolynomialsInterpolateAndDifferentiateTheirDegree(int degree) {
        Quadrature nodes = Quadrature.lobatto(degree + 1);
        Basis basis = Basis.lagrange(nodes);
        for (double r : new double[] {-1, nodes.point(1), 0.37}) {
            double value = 0;
            double slope = 0;
            for (int i = 0; i <= degree; i++) {
                value += Math.pow(nodes.point(i), degree) * basis.value(i, r);
                slope += Math.pow(nodes.point(i), degree) * basis.slope(i, r);
                assertThat(Math.abs(basis.value(i, 1))).isEqualTo(i == degree ? 1 : 0);
            }
            assertThat(value).isCloseTo(Math.pow(r, degree), within(1e-14));
            assertThat(slope).isCloseTo(degree * Math.pow(r, degree - 1), within(1e-12));
        }
    }
}
