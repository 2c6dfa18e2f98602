package org.viscid.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.viscid.dist.Product.EXAMPLE;
import static org.viscid.dist.Product.viscid;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.viscid.dist.Product.Output;
import org.viscid.dist.Product.Value;
import org.viscid.engine.Viscid;
import org.viscid.numerics.exact.ColeHopf;

/** Commands that succeed, and runs that fail. */
class RunIT {
    private static final String METHOD = """
            [mesh]
            use = "uniform"
            cells = 64
            [space]
            use = "hybrid-fd"
            [time]
            use = "crank-nicolson"
            dt = 0.01
            """;

    @TempDir
    private Path folder;

    private Output run(String problem) throws IOException {
        return viscid("run", Files.writeString(folder.resolve("case.toml"), problem + METHOD), "--out", folder);
    }

    @Test
    void theExampleReportsItsTrueErrors() throws IOException {
        Files.writeString(folder.resolve("notes.txt"), "mine");
        Output output = viscid("run", EXAMPLE, "--out", folder, "--repeat", 2);
        assertThat(output.status()).isZero();
        assertThat(output.err()).isEmpty();
        assertThat(output.out()).contains("Errors of u");
        JsonObject summary = Product.summary(folder);
        assertThat(summary.keySet())
                .contains("seconds", "rejections", "evaluations", "factorizations", "warnings", "citations");
        assertThat(List.of("format", "status", "unknowns", "steps"))
                .map(key -> summary.get(key).getAsString())
                .containsExactly("1", "ok", "257", "200");
        assertThat(summary.getAsJsonObject("case")
                        .getAsJsonObject("solver")
                        .get("use")
                        .getAsString())
                .isEqualTo("newton");
        assertThat(summary.getAsJsonObject("versions")
                        .getAsJsonObject("plugins")
                        .get("hybrid-fd")
                        .getAsString())
                .isEqualTo(Viscid.version());
        double linf = summary.getAsJsonArray("errors")
                .get(0)
                .getAsJsonObject()
                .get("linf")
                .getAsDouble();
        assertThat(linf).isLessThan(1e-3);
        assertThat(Product.values(folder)).hasSize(8).allSatisfy(row -> {
            assertThat(row.y()).isNaN();
            assertThat(row.value()).isCloseTo(ColeHopf.SINE.at(0.01, row.t(), row.x()), within(linf));
        });
        assertThat(Product.sources(folder))
                .map(file -> file.getFileName().toString())
                .containsExactly(
                        ".lock",
                        "figure-error-of-u.tex",
                        "figure-mesh.tex",
                        "figure-profile-of-u.tex",
                        "figures.tex",
                        "notes.txt",
                        "references.bib",
                        "report.html",
                        "summary.json",
                        "table-errors-of-u.tex",
                        "table-set-up.tex",
                        "table-values.tex",
                        "tables.tex",
                        "values.csv");
    }

    @Test
    void resultsDoNotDependOnTheLocale() throws IOException, InterruptedException {
        Output german = Product.installed(
                Product.HOME,
                List.of("-Duser.language=de", "-Duser.country=DE"),
                "run",
                EXAMPLE,
                "--out",
                folder.resolve("de"));
        assertThat(german.out()).contains("0.25").doesNotContainPattern("\\d,\\d");
        assertThat(viscid("run", EXAMPLE, "--quiet", "--out", folder).out()).isEmpty();
        assertThat(folder.resolve("de/values.csv")).hasSameTextualContentAs(folder.resolve("values.csv"));
    }

    @Test
    void theErrorNormsSeeALayerThatTheMeshMisses() throws IOException {
        viscid(
                "run",
                EXAMPLE,
                "--out",
                folder,
                "--set",
                "parameters.eps=2^-20",
                "--set",
                "mesh={use='uniform', cells=64}");
        JsonObject errors =
                Product.summary(folder).getAsJsonArray("errors").get(1).getAsJsonObject();
        // The layer's height is 0.7365, and a straight line across the last cell misses a triangle of it.
        assertThat(errors.get("linf").getAsDouble()).isCloseTo(0.7365, within(0.002));
        assertThat(errors.get("l2").getAsDouble()).isCloseTo(0.7365 / Math.sqrt(3 * 64), withinPercentage(10));
        assertThat(errors.get("nodal").getAsDouble()).isLessThan(0.02);
    }

    @Test
    void aBlowUpFailsTheRunAndKeepsEarlierOutputs() throws IOException {
        Output output = run("""
                problem = { domain = [0, 1], end = 2 }
                field.u = { source = "u^2", initial = 1 }
                output = { times = [0.5, 2], points = [0.5] }
                """);
        assertThat(output.status()).isEqualTo(1);
        assertThat(output.err()).contains("failed after t = 0.98", "What to try", "blow up");
        assertThat(Product.values(folder))
                .singleElement()
                .extracting(Value::value)
                .satisfies(u -> assertThat(u).isCloseTo(2, within(1e-3)));
        assertThat(Product.summary(folder).get("status").getAsString()).isEqualTo("failed");
        assertThat(Product.summary(folder).get("time_reached").getAsDouble()).isCloseTo(0.98, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"100*u, blew up", "sqrt(0.5 - t), NaN", "u + sqrt(0.5 - t)*u^2, non-finite"})
    void growthAndNaNFailTheRun(String source, String reason) throws IOException {
        Output output =
                run("problem = { domain = [0, 1], end = 1 }\nfield.u = { source = '" + source + "', initial = 1 }\n");
        assertThat(output.status()).isEqualTo(1);
        assertThat(output.err()).contains(reason);
        assertThat(Product.values(folder)).isEmpty();
    }

    @Test
    void initialValuesComeFromAFileBesideTheCase() throws IOException {
        Files.writeString(folder.resolve("measured.csv"), "x,u\n0,0\n0.5,2\n1,1\n");
        run("""
                problem = { domain = [0, 1], start = 3, end = 4 }
                field.u = { source = "2*t", initial = { file = "measured.csv" } }
                output = { times = [4, 3], points = [0.75] }
                """);
        assertThat(Product.values(folder).stream().mapToDouble(Value::value).toArray())
                .containsExactly(new double[] {1.5, 8.5}, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            exact = 'exp(-t)*sin(pi*x)' | does not satisfy the equation: the residual is 8.87
            exact = 'exp(-pi^2*t)*sin(pi*x)', initial = 'x*(1 - x)' | differs from the initial values by 0.75
            exact = 'x', boundary.all.slope = 2 | exact values of u contradict its condition on 'left' by 1
            initial = 1, boundary.all.value = 0 | initial values of u contradict its condition on 'right' by 1
            """)
    void dataThatDoNotFitGetAWarning(String keys, String warning) throws IOException {
        Output output = run("problem = { domain = [0, 1], end = 1 }\nfield.u = { diffusion = 1, " + keys + " }\n");
        assertThat(output.status()).isZero();
        assertThat(output.err()).containsOnlyOnce(warning);
        assertThat(Product.summary(folder).get("warnings").toString()).contains(warning);
    }

    @Test
    void aNamedProblemLosesItsExactSolutionWhenItIsChanged() throws IOException {
        Output output = viscid("run", EXAMPLE, "--out", folder, "--set", "field.u.boundary.right={slope = '-pi'}");
        assertThat(output.status()).isZero();
        assertThat(output.err()).contains("no longer applies");
        assertThat(Product.summary(folder).getAsJsonArray("errors")).isEmpty();
    }

    @Test
    void theStarterCaseRunsAndIsNeverOverwritten() throws IOException {
        Path file = folder.resolve("my case.toml");
        assertThat(viscid("init", file).status()).isZero();
        assertThat(viscid("check", file).out()).contains("is valid: 257 unknowns");
        assertThat(viscid("run", file, "--out", folder).err()).isEmpty();
        Files.writeString(file, "mine");
        assertThat(viscid("init", file).status()).isEqualTo(2);
        assertThat(file).hasContent("mine");
    }

    @Test
    void listAndDescribeComeFromTheDeclarations() {
        assertThat(viscid("list").out())
                .containsPattern("mesh +shishkin")
                .containsPattern("solver +quasilinearization");
        assertThat(viscid("describe", "hybrid-fd").out()).contains("conservative, advective", "Kadalbajoo", "order: 2");
        assertThat(viscid("describe", "burgers-sine").out()).contains("field.u.flux = \"u^2/2\"");
        assertThat(viscid("describe", "shiskin").err()).contains("did you mean 'shishkin'");
    }
}
