package org.viscid.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.viscid.dist.Product.Output;

/** Data that have no value at a point, or that start abruptly. */
class SingularDataIT {
    @TempDir
    private Path folder;

    private Output run(String domain, String field, String more) throws IOException {
        return Product.viscid(
                "run",
                Files.writeString(folder.resolve("case.toml"), """
                problem = { domain = %s, end = 0.1 }
                field.u = { diffusion = 1, %s }
                mesh = { use = "uniform", cells = 10 }
                time = { use = "backward-euler", dt = 0.01 }
                %s
                """.formatted(domain, field, more)),
                "--out",
                folder,
                "--no-report");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sin(x)/x | [-1, 1] | 0 | 1
            sin(1000*x)/x | [-1, 1] | 0 | 1000
            (1 - cos(x))/x^2 | [-0.3, 0.7] | 0 | 0.5
            sin(pi*x)/(1 - x) | [0, 1] | 1 | 3.14159265359
            x*ln(x) | [0, 1] | 0 | 0
            2 + abs(x)/x | [-1, 1] | 0 | 2
            sin(sqrt(x^2 + y^2))/sqrt(x^2 + y^2) | [[-5, 5], [-5, 5]] | [0, 0] | 1
            """)
    void initialValuesTakeTheirLimit(String initial, String domain, String point, double limit) throws IOException {
        Output output = run(
                domain,
                "initial = '" + initial + "', boundary.all.normal = 0",
                "space.use = 'hybrid-fd'\noutput = { times = [0], points = [" + point + "] }");
        assertThat(output.status()).as(output.err()).isZero();
        assertThat(Product.values(folder).get(0).value()).isCloseTo(limit, within(1e-9));
    }

    /** The last one cancels to x near 0, which must not pass for its limit. */
    @ParameterizedTest
    @ValueSource(strings = {"1/x", "ln(x)", "sin(1/x)", "(sin(x) - x)/x^3 + x"})
    void aLimitThatIsInDoubtIsNotTaken(String initial) throws IOException {
        Output output =
                run("[0, 1]", "initial = '" + initial + "', boundary.all.normal = 0", "space.use = 'hybrid-fd'");
        assertThat(output.status()).isEqualTo(2);
        assertThat(output.err()).contains("at x = 0, and no finite limit");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            velocity = '-2/x' | the velocity of u is -Infinity at x = 0 | true
            source = 'ln(1 - x)' | the source of u is -Infinity at x = 1 | false
            """)
    void aFailureNamesTheTermAndThePoint(String term, String message, boolean radial) throws IOException {
        Output output =
                run("[0, 1]", term + ", initial = 'cos(pi*x)', boundary.all.slope = 0", "space.use = 'central-fd'");
        assertThat(output.status()).isEqualTo(1);
        assertThat(output.err()).contains(message);
        assertThat(output.err().contains("problem.symmetry")).isEqualTo(radial);
    }

    @Test
    void aFluxThatIsSwitchedOnAtTheStartIsOrdinary() throws IOException {
        Output output = run(
                "[0, 1]",
                "initial = 0, boundary = { left.flux = -3, right.flux = 0 }",
                "space.use = 'hybrid-fd'\noutput.quantities.heat = 'integral(u)'");
        assertThat(output.err()).isEmpty();
        assertThat(Double.parseDouble(
                        Product.rows(folder.resolve("quantities.csv")).get(0).get("value")))
                .isCloseTo(0.3, within(1e-12));
    }
}
