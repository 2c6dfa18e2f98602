package org.viscid.numerics.basis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.hipparchus.util.CombinatoricsUtils;
import org.junit.jupiter.api.Test;

class QuadratureTest {
    @Test
    void gaussRulesAreExactToTheirDegree() {
        for (int size = 1; size <= 24; size++) {
            int degree = 2 * size - 1;
            for (Quadrature rule :
                    List.of(Quadrature.gauss(size), Quadrature.gauss(size).onPanels(-1, -0.2, 0.9, 1))) {
                assertThat(rule.integrate(x -> Math.pow(x, degree), 0, 1)).isCloseTo(1.0 / (degree + 1), within(2e-15));
            }
        }
    }

    @Test
    void triangleRulesAreExactToTheirDegree() {
        for (int degree = 0; degree <= 18; degree++) {
            TriangleQuadrature rule = TriangleQuadrature.exactFor(degree);
            for (int a = 0; a <= degree; a++) {
                double mean = 0;
                for (int q = 0; q < rule.size(); q++) {
                    mean += rule.weight(q) * Math.pow(rule.r(q), a) * Math.pow(rule.s(q), degree - a);
                }
                // The mean of r^a s^b is 2 a! b! / (a + b + 2)!
                double exact =
                        2.0 / ((degree + 1) * (degree + 2) * CombinatoricsUtils.binomialCoefficientDouble(degree, a));
                assertThat(mean).isCloseTo(exact, withinPercentage(1e-11));
            }
        }
    }
}
