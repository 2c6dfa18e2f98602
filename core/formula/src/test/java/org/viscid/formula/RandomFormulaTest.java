package org.viscid.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.hipparchus.special.Erf;
import org.junit.jupiter.api.Test;
import org.viscid.api.formula.Evaluator;
import org.viscid.api.formula.Formula;
import org.viscid.api.formula.Symbols;
import org.viscid.api.formula.Variable;

/** Seeded random formulas, against a plain evaluator that shares no code with the parser or the compiler. */
class RandomFormulaTest {
    private static final Symbols S = Formulas.SYMBOLS;
    private static final List<String> NAMES = List.of("t", "x", "y", "u", "v");
    private static final List<Variable> VARIABLES = List.of(S.t(), S.x(), S.coordinate(1), S.input(0), S.input(1));
    private static final int POINTS = 19;

    /** Each function, with its argument brought into its domain. */
    private static final Map<String, DoubleUnaryOperator> UNARY = new TreeMap<>(Map.ofEntries(
            Map.entry("-(#)", a -> -a),
            Map.entry("sin(#)", Math::sin),
            Map.entry("cos(#)", Math::cos),
            Map.entry("tan(sin(#))", a -> Math.tan(Math.sin(a))),
            Map.entry("exp(cos(#))", a -> Math.exp(Math.cos(a))),
            Map.entry("e^sin(#)", a -> Math.exp(Math.sin(a))),
            Map.entry("ln(1 + (#)^2)", a -> Math.log(1 + a * a)),
            Map.entry("log(2 + sin(#))", a -> Math.log(2 + Math.sin(a))),
            Map.entry("sqrt(1 + (#)**2)", a -> Math.sqrt(1 + a * a)),
            Map.entry("(2 + cos(#))^-3", a -> Math.pow(2 + Math.cos(a), -3)),
            Map.entry("(2 + cos(#))^1.7", a -> Math.pow(2 + Math.cos(a), 1.7)),
            Map.entry("asin(sin(#)/2)", a -> Math.asin(Math.sin(a) / 2)),
            Map.entry("acos(sin(#)/3)", a -> Math.acos(Math.sin(a) / 3)),
            Map.entry("atan(#)", Math::atan),
            Map.entry("sinh(sin(#))", a -> Math.sinh(Math.sin(a))),
            Map.entry("cosh(sin(#))", a -> Math.cosh(Math.sin(a))),
            Map.entry("tanh(#)", Math::tanh),
            Map.entry("sech(#)", a -> 2 / (Math.exp(a) + Math.exp(-a))),
            Map.entry("asinh(#)", a -> Math.copySign(Math.log(Math.abs(a) + Math.sqrt(a * a + 1)), a)),
            Map.entry("erf(#)", a -> Erf.erf(a)),
            Map.entry("erfc(#)", a -> 1 - Erf.erf(a)),
            Map.entry("abs(# + 0.123)", a -> Math.abs(a + 0.123)),
            Map.entry("floor(# + 0.123)", a -> Math.floor(a + 0.123)),
            Map.entry("sign(# + 0.123)", a -> a + 0.123 > 0 ? 1 : -1)));

    private static final Map<String, DoubleBinaryOperator> BINARY = new TreeMap<>(Map.ofEntries(
            Map.entry("(# + @)", (a, b) -> a + b),
            Map.entry("(# - @)", (a, b) -> a - b),
            Map.entry("(# * @)", (a, b) -> a * b),
            Map.entry("(# / (2 + sin(@)))", (a, b) -> a / (2 + Math.sin(b))),
            Map.entry("((2 + sin(#))^cos(@))", (a, b) -> Math.pow(2 + Math.sin(a), Math.cos(b))),
            Map.entry("atan2(#, 2 + sin(@))", (a, b) -> Math.atan2(a, 2 + Math.sin(b))),
            Map.entry("min(#, @ + 0.123)", (a, b) -> a < b + 0.123 ? a : b + 0.123),
            Map.entry("max(#, @ + 0.123, -0.77)", (a, b) -> Math.max(Math.max(a, b + 0.123), -0.77)),
            Map.entry("if(# > 0.123, @, 2*#)", (a, b) -> a > 0.123 ? b : 2 * a),
            Map.entry("(# <= @ + 0.123)", (a, b) -> a <= b + 0.123 ? 1 : 0)));

    private record Sample(String text, ToDoubleFunction<double[]> value) {
        Formula parsed() {
            Map<String, Formula> names = new HashMap<>();
            NAMES.forEach(name -> names.put(name, VARIABLES.get(NAMES.indexOf(name))));
            return Formulas.parse(text, names);
        }
    }

    private static Sample sample(SplittableRandom random, int depth) {
        int kind = depth == 0 ? random.nextInt(3) : random.nextInt(12);
        if (kind == 0) {
            double constant = List.of(0.0, 1.0, 2.0, 0.5, 0.3, 3.0).get(random.nextInt(6));
            return new Sample(Double.toString(constant), point -> constant);
        }
        if (kind < 3) {
            int index = random.nextInt(NAMES.size());
            return new Sample(NAMES.get(index), point -> point[index]);
        }
        Sample a = sample(random, depth - 1);
        if (kind < 7) {
            String form = List.copyOf(UNARY.keySet()).get(random.nextInt(UNARY.size()));
            return new Sample(
                    "(" + form.replace("#", a.text()) + ")",
                    point -> UNARY.get(form).applyAsDouble(a.value().applyAsDouble(point)));
        }
        Sample b = sample(random, depth - 1);
        String form = List.copyOf(BINARY.keySet()).get(random.nextInt(BINARY.size()));
        return new Sample(
                form.replace("#", a.text()).replace("@", b.text()),
                point -> BINARY.get(form)
                        .applyAsDouble(a.value().applyAsDouble(point), b.value().applyAsDouble(point)));
    }

    private static double at(Formula formula, double[] p) {
        return formula.at(p[0], p[1], p[2], p[3], p[4]);
    }

    @Test
    void pointsAndLoopsAgreeWithThePlainEvaluator() {
        SplittableRandom random = new SplittableRandom(20_240_101);
        for (int trial = 0; trial < 1500; trial++) {
            Sample sample = sample(random, 5);
            Formula formula = sample.parsed();
            double[][] arrays = new double[4][];
            Arrays.setAll(arrays, j -> random.doubles(POINTS, -2, 2).toArray());
            Evaluator loop = formula.bind(arrays[0], arrays[1], arrays[2], arrays[3]);
            double[] out = new double[POINTS];
            // The cached parts must follow a change of time, and survive a change of the inputs.
            for (double t : new double[] {0.3, 0.3, -0.9}) {
                Arrays.setAll(arrays[2], i -> random.nextDouble(-2, 2));
                loop.evaluate(t, out);
                for (int i = 0; i < POINTS; i++) {
                    double[] p = {t, arrays[0][i], arrays[1][i], arrays[2][i], arrays[3][i]};
                    double expected = sample.value().applyAsDouble(p);
                    double tolerance = 1e-12 * (1 + Math.abs(expected));
                    assertThat(out[i]).as(sample.text()).isCloseTo(expected, within(tolerance));
                    assertThat(at(formula, p)).as(sample.text()).isCloseTo(expected, within(tolerance));
                }
            }
        }
    }

    @Test
    void derivativesAgreeWithDifferencesOfThePlainEvaluator() {
        SplittableRandom random = new SplittableRandom(20_240_202);
        for (int trial = 0; trial < 2500; trial++) {
            Sample sample = sample(random, 4);
            int index = random.nextInt(NAMES.size());
            double[] p = random.doubles(NAMES.size(), -2, 2).toArray();
            double[] above = p.clone();
            double[] below = p.clone();
            above[index] += 1e-6;
            below[index] -= 1e-6;
            double expected =
                    (sample.value().applyAsDouble(above) - sample.value().applyAsDouble(below)) / 2e-6;
            assertThat(at(sample.parsed().derivative(VARIABLES.get(index)), p))
                    .as("d/d%s %s", NAMES.get(index), sample.text())
                    .isCloseTo(expected, within(1e-7 * (1 + Math.abs(expected))));
        }
    }

    @Test
    void randomTextGivesAFormulaOrOurOwnError() {
        SplittableRandom random = new SplittableRandom(20_240_303);
        List<String> tokens =
                List.of("x", "1", ".", "e", "(", ")", ",", "+", "-", "*", "^", "/", "<", "=", " ", "min", "if", "π");
        int refused = 0;
        for (int trial = 0; trial < 20_000; trial++) {
            String text = random.ints(random.nextInt(9), 0, tokens.size())
                    .mapToObj(tokens::get)
                    .collect(Collectors.joining());
            try {
                Formulas.parse(text, Map.of("x", S.x()));
            } catch (FormulaException e) {
                assertThat(e.position()).as(text).isBetween(0, text.length());
                refused++;
            }
        }
        assertThat(refused).isBetween(10_000, 19_900);
    }
}
