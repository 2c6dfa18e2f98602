package org.viscid.numerics.basis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.viscid.numerics.linear.Vectors;

class TriangleBasisTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 6, 11})
    void isOrthonormalInTheMean(int degree) {
        TriangleBasis basis = new TriangleBasis(degree);
        TriangleQuadrature rule = TriangleQuadrature.exactFor(2 * degree);
        double[][] values = new double[rule.size()][];
        Arrays.setAll(values, q -> basis.values(rule.r(q), rule.s(q)));
        for (int i = 0; i < basis.size(); i++) {
            for (int j = 0; j <= i; j++) {
                double mean = 0;
                for (int q = 0; q < rule.size(); q++) {
                    mean += rule.weight(q) * values[q][i] * values[q][j];
                }
                assertThat(mean).isCloseTo(i == j ? 1 : 0, within(1e-13));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"0.2, 0.3", "0, 0", "1, 0", "0, 1"})
    void reproducesAPolynomialAndItsSlopes(double r, double s) {
        TriangleBasis basis = new TriangleBasis(5);
        TriangleQuadrature rule = TriangleQuadrature.exactFor(10);
        double[] coefficients = new double[basis.size()];
        for (int q = 0; q < rule.size(); q++) {
            double value = Math.pow(1 + 2 * rule.r(q) - 0.5 * rule.s(q), 5);
            Vectors.add(rule.weight(q) * value, basis.values(rule.r(q), rule.s(q)), coefficients);
        }
        double base = 1 + 2 * r - 0.5 * s;
        assertThat(dot(coefficients, basis.values(r, s))).isCloseTo(Math.pow(base, 5), within(1e-11));
        assertThat(dot(coefficients, basis.slopes(r, s, 0))).isCloseTo(10 * Math.pow(base, 4), within(1e-10));
        assertThat(dot(coefficients, basis.slopes(r, s, 1))).isCloseTo(-2.5 * Math.pow(base, 4), within(1e-10));
    }

    @Test
    void beginsWithTheBasisOfLowerDegree() {
        assertThat(new TriangleBasis(4).values(0.1, 0.7)).startsWith(new TriangleBasis(3).values(0.1, 0.7));
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
    }
}
