package org.viscid.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.viscid.dist.Product.Output;
import org.viscid.dist.Product.Value;

/**
 * Kinds of problem that often go wrong. Digits come from closed forms, or from an independent Chebyshev collocation
 * with Radau IIA. Misplaced conditions are in {@link BadInputIT}.
 */
class CasesIT {
    private static final String SHOCKS = """
            mesh = { use = "uniform", cells = 200 }
            space.use = "weno"
            time.use = "ssp-rk3"
            """;

    @TempDir
    private Path folder;

    private String warnings;

    private double[] solve(String toml) throws IOException {
        Output output = Product.viscid("run", Files.writeString(folder.resolve("case.toml"), toml), "--out", folder);
        assertThat(output.status()).as(output.err()).isZero();
        warnings = output.err();
        return Product.values(folder).stream().mapToDouble(Value::value).toArray();
    }

    /** By Simpson's rule, over equally spaced values. */
    private static double integral(double[] values, double length) {
        int last = values.length - 1;
        return IntStream.rangeClosed(0, last)
                        .mapToDouble(i -> values[i] * (i % last == 0 ? 1 : 2 + 2 * (i % 2)))
                        .sum()
                * length
                / (3 * last);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "velocity = 0.1\nboundary.left.slope = '0.1*(u - 2)/D'\nboundary.right.slope = 0",
                "flux = '0.1*u'\nboundary.left.flux = -0.2\nboundary.right = 'outflow'",
                "flux = '-(-u/10)'\nboundary.left.normal = '(2 - u)/(10*D)'\nboundary.right.flux = '0.1*u'"
            })
    void aRobinInletThatIsSwitchedOnAtTheStart(String spelling) throws IOException {
        assertThat(solve("""
                problem = { domain = [0, 0.1], end = 2 }
                parameters.D = 2.2e-4
                accuracy.tolerance = 1e-8
                output = { times = [1, 2], points = [0.1] }
                [field.u]
                diffusion = "D"
                initial = "0.3*exp(1 - x)"
                """ + spelling)).containsExactly(new double[] {1.45041967, 1.99974884}, within(1.5e-8));
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"velocity = -1", "flux = '-u'", "flux = 'u - 3*u'\nvelocity = '-(-1)'"})
    void aSlopeAtOneEndAndAValueAtTheOther(String spelling) throws IOException {
        double[] u = solve("""
                problem = { domain = [-2.5, 3], end = 6 }
                accuracy.tolerance = 1e-8
                output = { times = [1, 6], points = [-2.5, 0.5] }
                [field.u]
                diffusion = 0.1
                initial = "sin(pi*x)"
                boundary = { left.slope = 0, right.value = 0 }
                """ + spelling);
        assertThat(Arrays.copyOf(u, 3))
                .containsExactly(new double[] {0.40735664, -0.37260819, 0.09731240}, within(1.5e-8));
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"velocity = -1", "flux = '-u'"})
    void periodicWithoutDiffusion(String spelling) throws IOException {
        solve("problem = { domain = [-1, 1], end = 1.3, periodic = true }\n[field.u]\ninitial = 'sin(3*pi*x)'\n"
                + spelling);
        assertThat(Product.values(folder))
                .hasSizeGreaterThan(50)
                .allSatisfy(row ->
                        assertThat(row.value()).isCloseTo(Math.sin(3 * Math.PI * (row.x() + 1.3)), within(1e-6)));
    }

    private double[] inviscid(String spelling, String inflow) throws IOException {
        return solve(SHOCKS + """
                problem = { domain = [0, 1], end = 1 }
                output.points = { from = 0, to = 1, count = 2001 }
                [field.u]
                initial = 0
                boundary.right = "outflow"
                """ + spelling + "\nboundary.left.value = '" + inflow + "'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"flux = 'u^2/2'", "flux = '-0.5*u*(-u)'"})
    void anInviscidInflow(String spelling) throws IOException {
        double[] u = inviscid(spelling, "1");
        assertThat(Arrays.stream(u)).allMatch(value -> value >= -1e-12 && value <= 1 + 1e-12);
        assertThat(Arrays.stream(u, 0, 940)).allMatch(value -> value > 0.999);
        assertThat(Arrays.stream(u, 1060, 2001)).allMatch(value -> value < 0.001);
    }

    @Test
    void inflowDataThatTurnRound() throws IOException {
        double[] u = inviscid("flux = 'u^2/2'", "sin(2*pi*t)");
        assertThat(Arrays.stream(u)).allMatch(value -> value >= -1e-12);
        // The rule misplaces the jump by up to one interval.
        assertThat(integral(u, 1)).isCloseTo(0.125, within(2e-4));
    }

    @Test
    void aFieldWithNoTransport() throws IOException {
        double[] both = solve(SHOCKS + """
                problem = { domain = [0, 4], end = 3 }
                field.f.flux = "f"
                field.f.source = "s - f"
                field.f.initial = 1
                field.f.boundary = { left.value = "1 + sin(t)", right = "outflow" }
                field.s = { source = "f - s", initial = 1 }
                output.points = { from = 0, to = 4, count = 401 }
                """);
        double[] f = Arrays.copyOf(both, 401);
        double[] s = Arrays.copyOfRange(both, 401, 802);
        assertThat(integral(f, 4) + integral(s, 4)).isCloseTo(9 - Math.cos(3), within(1e-5));
        assertThat(DoubleStream.concat(Arrays.stream(f, 330, 401), Arrays.stream(s, 330, 401)))
                .allMatch(value -> Math.abs(value - 1) < 1e-6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"flux = 'u^2/2'", "velocity = 'u'"})
    void aSteepeningInteriorLayer(String spelling) throws IOException {
        double[] slope = solve("""
                problem = { domain = [-1, 1], end = 0.52 }
                accuracy.tolerance = 1e-9
                output = { times = [0.5, 0.510469759286841, 0.52], points = [0], fields = ["u_x"] }
                [field.u]
                diffusion = "0.01/pi"
                initial = "-sin(pi*x)"
                boundary.all.value = 0
                """ + spelling);
        assertThat(Arrays.copyOf(slope, 2)).containsExactly(new double[] {-151.829647, -152.005162}, within(5e-6));
        assertThat(slope[2]).isGreaterThan(slope[1]);
    }

    @ParameterizedTest
    @ValueSource(strings = {"u*(1 - u)", "-u^2 + u", "-(u - 1)*u"})
    void aReactionFront(String source) throws IOException {
        solve("problem = { domain = [-20, 40], end = 8 }\nfield.u = { diffusion = 1, source = '" + source
                + "', exact = '(1 + exp(x/sqrt(6) - 5*t/6))^-2' }");
        assertThat(warnings).isEmpty();
        assertThat(Product.values(folder))
                .hasSizeGreaterThan(50)
                .allSatisfy(row -> assertThat(row.value())
                        .isCloseTo(Math.pow(1 + Math.exp(row.x() / Math.sqrt(6) - 40.0 / 6), -2), within(1e-6)));
    }

    /** The outward normal is -1 at the left end. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            { slope = "2*u" }  | u_x = 2*u
            { normal = 3 }     | u_x = -3
            { flux = "sin(t)" } | outward flux = sin(t)
            "outflow"          | outflow
            """)
    void checkShowsTheConditionsAsTheyWereRead(String typed, String shown) throws IOException {
        Path file = Files.writeString(folder.resolve("case.toml"), """
                problem = { domain = [0, 1], end = 1 }
                field.u = { equation = "u_t = u_xx", initial = 0, boundary = { left = %s, right = { normal = 3 } } }
                """.formatted(typed));
        assertThat(Product.viscid("check", file).out()).contains("on left: " + shown + "\n", "on right: u_x = 3\n");
    }
}
