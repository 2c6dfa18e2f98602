package org.viscid.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.viscid.api.formula.Variable;

/** The bound on a formula's variation, against Hipparchus's complex functions. */
class VariationTest {
    private static final Variable X = Formulas.SYMBOLS.x();

    private static Arguments formula(String text, UnaryOperator<Complex> function) {
        return Arguments.of(text, function);
    }

    static Stream<Arguments> analytic() {
        return Stream.of(
                formula("x^2 - 3*x", z -> z.multiply(z.subtract(3))),
                formula("x^17", z -> z.pow(17)),
                formula(
                        "x/(1 + 25*x^2)",
                        z -> z.divide(z.multiply(z).multiply(25).add(1))),
                formula("x^-1.7", z -> z.pow(-1.7)),
                formula("x^x", z -> z.pow(z)),
                formula("sqrt(x)", Complex::sqrt),
                formula("ln(x)", Complex::log),
                formula("exp(-9*x^2)", z -> z.multiply(z).multiply(-9).exp()),
                formula("sin(3*x)", z -> z.multiply(3).sin()),
                formula("cos(x)", Complex::cos),
                formula("tan(x)", Complex::tan),
                formula("sinh(x)", Complex::sinh),
                formula("cosh(x)", Complex::cosh),
                formula("tanh(4*x)", z -> z.multiply(4).tanh()),
                formula("sech(4*x)", z -> z.multiply(4).cosh().reciprocal()),
                formula("asin(x)", Complex::asin),
                formula("acos(x)", Complex::acos),
                formula("atan(3*x)", z -> z.multiply(3).atan()),
                formula("asinh(3*x)", z -> z.multiply(3).asinh()),
                formula("erf(x)", VariationTest::erf));
    }

    private static Complex erf(Complex z) {
        Complex sum = Complex.ZERO;
        Complex term = z;
        for (int n = 0; n < 80; n++) {
            sum = sum.add(term.divide(2 * n + 1));
            term = term.multiply(z).multiply(z).divide(-(n + 1));
        }
        return sum.multiply(2 / Math.sqrt(Math.PI));
    }

    private static double variation(String text, double x, double radius) {
        return Formulas.parse(text, Map.of("x", X)).variation(X, radius, 0, x, 0);
    }

    @ParameterizedTest
    @MethodSource("analytic")
    void theBoundHoldsOnTheCircleAndShrinksWithIt(String text, UnaryOperator<Complex> function) {
        for (double x : new double[] {0.05, 0.3, 0.8}) {
            for (double radius = 1e-3; radius < 2; radius *= 1.5) {
                double largest = 0;
                for (int k = 0; k < 64; k++) {
                    Complex z = new Complex(0, k * Math.PI / 32)
                            .exp()
                            .multiply(radius)
                            .add(x);
                    largest = Math.max(
                            largest,
                            function.apply(z)
                                    .subtract(function.apply(new Complex(x)))
                                    .norm());
                }
                assertThat(variation(text, x, radius))
                        .as("at %g within %g", x, radius)
                        .isGreaterThan(largest * (1 - 1e-9));
            }
            assertThat(variation(text, x, 1e-9)).isLessThan(1e-5);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "abs(x)",
                "sign(x)",
                "floor(x)",
                "max(x, 0)",
                "min(x, -x)",
                "x < 0",
                "if(x >= 0, 1, x)",
                "1/x",
                "sqrt(x)",
                "x^0.3",
                "ln(x)"
            })
    void aKinkAJumpOrASingularityOnTheDiscLeavesNoBound(String text) {
        assertThat(variation(text, 0.1, 0.11)).isInfinite();
        assertThat(variation(text, 0.1, 0.09)).isFinite();
    }

    @Test
    void norDoesAJavaFunction() {
        assertThat(Formulas.of((t, x, y, u) -> x, 1, 0).variation(X, 1e-9, 0, 0, 0))
                .isInfinite();
    }
}
