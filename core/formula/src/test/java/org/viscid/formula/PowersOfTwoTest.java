package org.viscid.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.viscid.api.formula.Formula;

class PowersOfTwoTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "(a^2/2 + b^2/2)/2 - 0.3*(b - a)",
                "-(a + b)/2 + 3*(b*b/4 - -a/2)",
                "max(a/2, 0)/(4*b)*3 - b",
                "sin(abs(-a/2)*(b/4)*5) + min(a/2, b/2)/8"
            })
    void theCodeIsShorterAndGivesTheSameBits(String text) {
        Formula formula = Formulas.parse(text, Map.of("a", Formulas.SYMBOLS.input(0), "b", Formulas.SYMBOLS.input(1)));
        List<Node> roots = List.of(Expression.nodeOf(formula));
        assertThat(PowersOfTwo.shortest(roots).code())
                .hasSizeLessThan(new Program(roots).code().size());
        double[] values = {0, -0.0, 1, -0.3, Math.PI, 1e-30, -7e20, Double.POSITIVE_INFINITY, Double.NaN};
        double[] out = new double[1];
        for (double a : values) {
            for (double b : values) {
                formula.bind(new double[1], new double[1], new double[] {a}, new double[] {b})
                        .evaluate(0, out);
                assertThat((Double) out[0]).isEqualTo((Double) formula.at(0, 0, 0, a, b));
            }
        }
    }
}
