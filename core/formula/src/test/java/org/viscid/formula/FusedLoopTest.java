package org.viscid.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.viscid.api.formula.Formula;
import org.viscid.api.formula.Variable;

class FusedLoopTest {
    private static final Variable A = Formulas.SYMBOLS.input(0);
    private static final Variable B = Formulas.SYMBOLS.input(1);
    private static final Variable FIXED = Formulas.SYMBOLS.input(2);

    /** Formulas that share their parts, and are too long for one loop of either kind. */
    private static List<Formula> formulas(Random random) {
        List<Formula> pool = new ArrayList<>(List.of(
                A,
                B,
                FIXED,
                Formulas.SYMBOLS.t(),
                Formulas.parse(
                        "sin(x*t + c)", Map.of("x", Formulas.SYMBOLS.x(), "t", Formulas.SYMBOLS.t(), "c", FIXED))));
        List<String> steps = List.of("(p + q)/2", "p*q/(1 + abs(p*q))", "max(p, -q)", "if(p < q, p, 0.5*q)");
        for (int k = 0; k < 200; k++) {
            pool.add(Formulas.parse(
                    steps.get(random.nextInt(steps.size())),
                    Map.of("p", pool.get(pool.size() - 1), "q", pool.get(random.nextInt(pool.size())))));
        }
        return List.of(pool.get(204), pool.get(100), A, Formulas.SYMBOLS.constant(2), pool.get(100), pool.get(30));
    }

    private static FusedLoop loop(List<Formula> formulas, FusedLoop.Style style) {
        FusedLoop.of(formulas, List.of(A, B), FusedLoop.Style.SCALAR).vectors().force();
        FusedLoop loop = FusedLoop.of(formulas, List.of(A, B), style);
        assertThat(loop.reach(8).isPresent()).isEqualTo(style == FusedLoop.Style.VECTORS);
        return loop;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a < b",
                "a <= b",
                "a == b",
                "if(a, b, 3)",
                "sign(a)*b",
                "min(a, b)",
                "max(a, b)",
                "sqrt(a) - abs(b)",
                "-a/b"
            })
    void vectorsGiveTheSameBitsForSpecialValues(String text) {
        double[] special = {0, -0.0, 1, -2, Double.MIN_VALUE, Double.POSITIVE_INFINITY, Double.NaN};
        int n = special.length;
        double[] source =
                IntStream.range(0, 60).mapToDouble(i -> special[i % n]).toArray();
        Formula formula = Formulas.parse(text, Map.of("a", A, "b", B));
        FusedLoop loop = loop(List.of(formula), FusedLoop.Style.VECTORS);
        FusedLoop.Registers registers = loop.registers(n * n);
        assertThat(loop.reach(n * n)).hasValue(56);
        registers.readInPlace(0, source, 3);
        Arrays.setAll(registers.variable(1), i -> special[i / n % n]);
        loop.points(n * n, variable -> source).evaluate(0, registers);
        for (int i = 0; i < n * n; i++) {
            assertThat((Double) registers.result(0)[i])
                    .isEqualTo((Double) formula.at(0, 0, 0, source[3 + i], special[i / n]));
        }
    }

    @ParameterizedTest
    @CsvSource({"1, SCALAR", "1, SHORT_LOOPS", "1, VECTORS", "2, SCALAR", "2, SHORT_LOOPS", "2, VECTORS"})
    void eachResultIsThatOfItsFormulaAtEachPoint(int seed, FusedLoop.Style style) {
        Random random = new Random(seed);
        List<Formula> formulas = formulas(random);
        double[][] data = Stream.generate(() -> random.doubles(20, -1, 1).toArray())
                .limit(4)
                .toArray(double[][]::new);
        FusedLoop loop = loop(formulas, style);
        FusedLoop.Points points = loop.points(20, variable -> data[variable.equals(FIXED) ? 2 : 3]);
        FusedLoop.Registers registers = loop.registers(20);
        for (double t : new double[] {0.5, 0.5, 2}) {
            System.arraycopy(data[0], 0, registers.variable(0), 0, 20);
            System.arraycopy(data[1], 0, registers.variable(1), 0, 20);
            points.evaluate(t, registers);
            for (int k = 0; k < formulas.size(); k++) {
                for (int i = 0; i < 20; i++) {
                    assertThat(registers.result(k)[i])
                            .isEqualTo(formulas.get(k).at(t, data[3][i], 0, data[0][i], data[1][i], data[2][i]));
                }
            }
        }
    }
}
