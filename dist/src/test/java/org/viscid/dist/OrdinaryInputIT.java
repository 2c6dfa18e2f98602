package org.viscid.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.viscid.dist.Product.Output;

/** Files as people save them give the result of the clean file, or advice. */
class OrdinaryInputIT {
    private static final String CLEAN = """
            # Stoßwelle, 20 °C
            [problem]
            domain = [0, 1]
            end = 0.1
            [parameters]
            eps = 0.05
            [field.u]
            flux = "u^2/2"
            diffusion = "eps"
            initial = "sin(pi*x) - 0.001*x*(1 - x)"
            boundary.all = { value = 0 }
            [mesh]
            use = "uniform"
            cells = 16
            [space]
            use = "hybrid-fd"
            [time]
            use = "theta"
            coefficients = "trapezoid"
            dt = 0.05
            """;

    @TempDir
    private Path folder;

    private Output run(byte[] content, String... more) throws IOException {
        Path file = Files.write(folder.resolve("case.toml"), content);
        return Product.viscid(Stream.concat(Stream.of("run", file, "--out", folder), Stream.of(more))
                .toArray());
    }

    private List<Product.Value> values(String text, String charset, String... more) throws IOException {
        Output output = run(text.getBytes(Charset.forName(charset)), more);
        assertThat(output.status()).as(output.err()).isZero();
        return Product.values(folder);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "windows-1252, false",
        "IBM850, false",
        "x-MacRoman, false"
    })
    void theEncodingAndLineEndsDoNotMatter(String charset, boolean mark) throws IOException {
        String text = (mark ? "\uFEFF" : "") + CLEAN.replace("\n", charset.contains("Mac") ? "\r" : "\r\n");
        assertThat(values(text, charset)).isEqualTo(values(CLEAN, "UTF-8"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [mesh] | [Mesh]
            [field.u] | [FIELD.u]
            cells | Cells
            eps = | eps\u00a0=\u202f
            boundary.all = { value | Boundary.all = { Value
            boundary.all | boundary.ALL
            boundary.all | Boundary.Left = { value = 0 } & boundary.RIGHT
            [space] | [Field.u.Boundary] & [SPACE]
            "hybrid-fd" | "Hybrid-FD"
            "trapezoid" | "Trapezoid"
            u^2/2 | u²/2
            u^2/2 | u**2/2
            u^2/2 | u.^2./2
            u^2/2 | 𝑢^2 ÷ 2
            "eps" | "ε"
            "eps" | "ϵ"
            sin(pi*x) - | sin(π·x) −
            sin(pi*x) | np.sin(np.pi*x)
            sin(pi*x) | Sin(Pi × x)
            0.001 | 1.0D-3
            0.001 | 10⁻³
            0.001 | (1e-6)⁰.⁵
            0.001 | 10⁻³*1ˣ
            """)
    void anotherSpellingGivesTheSameResult(String usual, String other) throws IOException {
        assertThat(CLEAN).contains(usual);
        assertThat(values(CLEAN.replace(usual, other.replace(" & ", "\n")), "UTF-8"))
                .isEqualTo(values(CLEAN, "UTF-8"));
    }

    @Test
    void aConditionInAnotherLetterCaseReplacesThatOfANamedProblem() throws IOException {
        String named = "problem.use = 'buckley-leverett'\nmesh = { use = 'uniform', cells = 8 }\nspace.use = 'weno'\n"
                + "time.use = 'ssp-rk3'\nfield.u.boundary = { left.value = 0.9, right = 'outflow' }";
        assertThat(values(named.replace("left", "Left").replace("outflow", "Outflow"), "UTF-8"))
                .isEqualTo(values(named, "UTF-8"));
    }

    @Test
    void conditionsOnEveryBoundaryReplaceTheOneForAllOfANamedProblem() throws IOException {
        String named = "problem = { use = 'coupled-burgers-humps', end = 0.01 }\noutput.points = [0, 1]\n"
                + "field.u.boundary = { left.value = 't', right.value = '2*t' }\n"
                + CLEAN.substring(CLEAN.indexOf("[mesh]"));
        assertThat(values(named, "UTF-8").stream()
                        .mapToDouble(Product.Value::value)
                        .toArray())
                .containsExactly(new double[] {0.01, 0.02, 0, 0}, within(1e-12));
    }

    @Test
    void methodsInAnyLetterCaseKeepTheirOrderAndTheDefaultOptions() throws IOException {
        String methods = "[[method]]\nname = 'a'\n[[Method]]\nname = 'b'\nmesh.use = 'Uniform'\n[[method]]\nname = 'c'";
        Path file = Files.writeString(folder.resolve("case.toml"), CLEAN + methods);
        Product.viscid("sweep", file, "--out", folder, "--on", "Local");
        assertThat(Product.rows(folder.resolve("results.csv")))
                .map(row -> row.get("method") + row.get("cells"))
                .containsExactly("a16", "b16", "c16");
    }

    @Test
    void aParameterOfTheMethodAloneSurvivesRefinement() throws IOException {
        Output output = Product.viscid(
                "converge",
                Product.EXAMPLE,
                "--out",
                folder,
                "--levels=2",
                "--set=parameters.N=32",
                "--set=mesh.cells=N");
        assertThat(output.err()).doesNotContain("'N'");
        assertThat(Product.rows(folder.resolve("results.csv")))
                .hasSize(2)
                .allMatch(row -> row.get("status").equals("ok"));
    }

    @Test
    void aStepLongerThanTheRunGivesNoEstimateOfZero() {
        Output output = Product.viscid(
                "converge",
                Product.EXAMPLE,
                "--out",
                folder,
                "--levels=2",
                "--in=time",
                "--errors=double-mesh",
                "--set=time.dt=2",
                "--set=parameters.eps=1");
        assertThat(output.err()).contains("the output times cut the steps short");
        assertThat(output.out()).doesNotContain("0.000e+00");
    }

    @Test
    void anOverrideBeatsTheFileInAnyLetterCase() throws IOException {
        assertThat(values(CLEAN.replace("cells", "CELLS"), "UTF-8", "--set", "Mesh.Cells=8"))
                .hasSize(9);
        assertThat(values(CLEAN, "UTF-8", "--set", "mesh={Use='uniform', Cells=4}"))
                .hasSize(5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            eps = 0.05 | ε = 0.05 | goes in quotes: "ε"
            eps = 0.05 | eps = 5,0e-2 | Decimals take a point: 5.0e-2
            "eps" | “eps” | Quotes must be straight: "eps"
            "eps" | "EPS" | did you mean 'eps'
            "eps" | "\\varepsilon" | without LaTeX
            pi*x | 2πx | a product needs '*'
            pi*x | πx | that needs '*': π*x
            sin( | log10( | write log10(x) as (ln(x)/ln(10))
            [space] | [MESH] | case.toml:16: mesh.use is given twice
            boundary.all | boundary.All = 0 & boundary.all | 'all' is given twice
            """)
    void whatIsAmbiguousGetsAdvice(String usual, String other, String advice) throws IOException {
        Output output = run(CLEAN.replace(usual, other.replace(" & ", "\n")).getBytes(StandardCharsets.UTF_8));
        assertThat(output.status()).isEqualTo(2);
        assertThat(output.err()).contains(advice);
    }

    @Test
    void aCaseCopiedWithItsMarkdownFenceGetsAdvice() throws IOException {
        assertThat(run(("```toml\n" + CLEAN + "```").getBytes(StandardCharsets.UTF_8))
                        .err())
                .contains("case.toml:1:", "Remove the lines of backticks");
    }

    @Test
    void aSpreadsheetGivesInitialValuesAndNodes() throws IOException {
        Files.writeString(
                folder.resolve("u.csv"), "Höhe\r\nx;u\r\n1;0\r\n0,5;0,25\r\n0;0\r\n", StandardCharsets.ISO_8859_1);
        Files.writeString(folder.resolve("x.txt"), "1\n0,75\n0,5\n2,5D-1\n0\n", StandardCharsets.UTF_16);
        List<Product.Value> values = values(
                CLEAN,
                "UTF-8",
                "--set=field.u.initial={file='u.csv'}",
                "--set=mesh={use='nodes', file='x.txt'}",
                "--set=output.times=[0]");
        assertThat(values).extracting(Product.Value::value).containsExactly(0.0, 0.125, 0.25, 0.125, 0.0);
    }

    @Test
    void oneWideFileGivesInitialValuesAndNodesAlsoWhenRefined() throws IOException {
        Files.writeString(folder.resolve("all.csv"), "depth,v,u\n0,7,0\n0.25,7,3\n1,7,0\n");
        String[] settings = {
            "--set=field.u.initial={file='all.csv', x='depth'}", "--set=mesh={use='nodes', file='all.csv', column=1}"
        };
        assertThat(values(CLEAN + "[output]\ntimes = [0]", "UTF-8", settings))
                .extracting(Product.Value::value)
                .containsExactly(0.0, 3.0, 0.0);
        Product.viscid(
                "converge",
                folder.resolve("case.toml"),
                "--out",
                folder,
                "--levels=2",
                "--errors=double-mesh",
                "--in=space",
                settings[0],
                settings[1]);
        assertThat(Product.rows(folder.resolve("results.csv")))
                .map(row -> row.get("cells"))
                .containsExactly("2", "4");
    }

    @ParameterizedTest
    @CsvSource({"tr, TR", "ar, EG"})
    void theLocaleDoesNotMatter(String language, String country) throws IOException, InterruptedException {
        List<Product.Value> expected = values(CLEAN.replace("initial", "INITIAL"), "UTF-8");
        Output output = Product.installed(
                Product.HOME,
                List.of("-Duser.language=" + language, "-Duser.country=" + country),
                "run",
                folder.resolve("case.toml"),
                "--out",
                folder.resolve("abroad"));
        assertThat(output.status()).as(output.err()).isZero();
        assertThat(output.out()).contains("0.0625");
        assertThat(Product.values(folder.resolve("abroad"))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"step.csv, x = 0.5 is given twice", "data\\new.csv, a backslash starts an escape"})
    void aRepeatedXOrABackslashInAPathIsNamed(String path, String cause, @TempDir Path own) throws IOException {
        Files.writeString(own.resolve("step.csv"), "x,u\n0,0\n0.5,0\n0.5,1\n1,1\n");
        Path file = Files.writeString(own.resolve("case.toml"), """
                problem = { domain = [0, 1], end = 1 }
                field.u = { diffusion = 1, initial.file = "%s", boundary.all.slope = 0 }
                """.formatted(path));
        Output output = Product.viscid("check", file);
        assertThat(output.status()).isEqualTo(2);
        assertThat(output.err()).contains(cause);
    }
}
