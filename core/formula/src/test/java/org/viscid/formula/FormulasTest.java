package org.viscid.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.viscid.api.formula.Formula;
import org.viscid.api.formula.Variable;

class FormulasTest {
    private static final Variable X = Formulas.SYMBOLS.x();
    private static final Variable U = Formulas.SYMBOLS.input(0);

    private static Formula parse(String text) {
        return Formulas.parse(text, Map.of("x", X, "u", U));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1/2 | 0.5
            -2^2 | -4
            2^3^2 | 512
            2**-2 | 0.25
            2*3**2 | 18
            8/4/2 | 1
            1 - 2 - 3 | -4
            - -+3 | 3
            .5e1 + 1.E-1 | 5.1
            ln(e) + cos(pi) | 0
            1 + 1 >= 2 | 1
            (1 != 1) + (2 == 2) + (3 < 3) | 1
            if(0, sqrt(-1), 7) | 7
            """)
    void theGrammarFollowsMathematicalConvention(String text, double expected) {
        assertThat(parse(text).constant()).hasValue(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            2x | 1 | a product needs '*'
            x(1 - x) | 0 | for a product write x*(...)
            sin x | 0 | needs parentheses
            sin(x | 5 | it ends where ')' should follow
            1 + | 3 | it ends where a number
            0,5 | 1 | decimals take a point
            0 < x < 1 | 6 | (a < x)*(x < b)
            sin(x, 1) | 0 | takes 1 argument, not 2
            1 + eps | 4 | unknown name 'eps'
            exit(0) | 0 | unknown function 'exit'
            java.lang.System | 0 | unknown name 'java'
            """)
    void anErrorNamesItsCauseAndPlace(String text, int position, String cause) {
        FormulaException error = catchThrowableOfType(FormulaException.class, () -> parse(text));
        assertThat(error).hasMessageContaining(cause);
        assertThat(error.position()).isEqualTo(position);
    }

    @Test
    void depthIsBounded() {
        assertThatThrownBy(() -> parse("(".repeat(5000) + "x" + ")".repeat(5000)))
                .hasMessageContaining("nested");
        assertThatThrownBy(() -> parse("x" + " + x".repeat(5000))).hasMessageContaining("chains");
    }

    @Test
    void simplificationTellsWhatIsZeroConstantOrLinear() {
        assertThat(parse("u^2/2").derivative(U)).isEqualTo(U);
        assertThat(parse("3*u + sin(x)").derivative(U).constant()).hasValue(3);
        assertThat(parse("0*u + (x - x)").isZero()).isTrue();
        assertThat(parse("x*u").derivative(U).dependsOnInputs()).isFalse();
        assertThat(Formulas.jumpsWithInputs(parse("u + sign(u)"))).isTrue();
        assertThat(Formulas.jumpsWithInputs(parse("if(x < 0, u, 2*u)"))).isFalse();
    }

    @Test
    void aBranchNotTakenCannotSpoilTheValue() {
        Formula formula = parse("if(x > 0, sqrt(x), 0)");
        assertThat(formula.at(0, -1, 0)).isZero();
        assertThat(formula.derivative(X).at(0, -1, 0)).isZero();
        assertThat(parse("if(sqrt(x) > 0, 1, 2)").at(0, -1, 0)).isNaN();
    }

    @Test
    void aFrozenDerivativeHoldsCoefficientsFixed() {
        Formula product = parse("u^2").asCoefficient().times(U);
        assertThat(product.derivative(U).at(0, 0, 0, 2)).isEqualTo(12);
        assertThat(product.frozenDerivative(U).at(0, 0, 0, 2)).isEqualTo(4);
    }

    @Test
    void substitutionIsSimultaneous() {
        assertThat(parse("x - 2*u").substitute(Map.of(X, U, U, X)).at(0, 3, 0, 5))
                .isEqualTo(-1);
    }

    @Test
    void aJavaFunctionObeysTheChainRule() {
        Formula lambda = Formulas.of((t, x, y, u) -> x * Math.sin(u[0]), 1, 1);
        Formula composed = lambda.of(new Formula[] {parse("x^2")});
        assertThat(composed.isSymbolic()).isFalse();
        assertThat(composed.derivative(X).at(0, 0.7, 0))
                .isCloseTo(Math.sin(0.49) + 0.98 * Math.cos(0.49), within(1e-9));
        double[] out = new double[2];
        lambda.bind(new double[] {1, 2}, new double[2], new double[] {0.5, 0.25})
                .evaluate(0, out);
        assertThat(out).containsExactly(Math.sin(0.5), 2 * Math.sin(0.25));
    }
}
