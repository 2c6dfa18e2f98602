package org.viscid.numerics.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.viscid.api.formula.Formula;
import org.viscid.formula.Formulas;

class ScanTest {
    private static double[] jumps(String text) {
        Formula formula = Formulas.parse(text, Map.of("x", Formulas.SYMBOLS.x()));
        Scan.Section section = new Scan.Section(
                x -> formula.at(0, x, 0), (x, radius) -> formula.variation(Formulas.SYMBOLS.x(), radius, 0, x, 0));
        return new Scan(section, 0, 1, 1 << 12).jumps(1e-9);
    }

    @Test
    void aJumpIsFoundToTheLastBit() {
        assertThat(jumps("sin(9*x) + if(x < 0.3, 1, 2) + 1e-5*(x > 0.7)")).containsExactly(0.3, Math.nextUp(0.7));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"tanh((x - 0.3)/1e-9)", "abs(x - 0.3)", "1/(x - 0.3)", "sqrt(abs(x - 0.3))", "1e-10*(x > 0.3)"})
    void aSteepRiseAKinkAPoleAndANegligibleStepAreNone(String text) {
        assertThat(jumps(text)).isEmpty();
    }
}
