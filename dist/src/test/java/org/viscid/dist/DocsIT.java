package org.viscid.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.viscid.dist.Product.ROOT;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.viscid.dist.Product.Output;
import org.viscid.engine.Installed;
import org.viscid.numerics.exact.ColeHopf;

/** The manual and the examples say what the product does. */
class DocsIT {
    @TempDir
    private Path folder;

    static Stream<Path> examples() throws IOException {
        List<Path> examples = new ArrayList<>();
        for (Path file : Product.sources(ROOT.resolve("examples"))) {
            // One that is as released is run with the fixtures of that release.
            Path released = ROOT.resolve("dist/src/test/releases/0.1.0").resolve(ROOT.relativize(file));
            boolean asReleased = Files.exists(released) && Files.mismatch(file, released) < 0;
            // One that the gallery shows is run with that page.
            boolean shown = Files.readString(ROOT.resolve("docs/gallery.md")).contains("run " + ROOT.relativize(file));
            if (file.toString().endsWith(".toml")
                    && !shown
                    && !file.getParent().endsWith("schemes")
                    && !file.getParent().endsWith("tables")
                    && !asReleased) {
                examples.add(file);
            }
        }
        return examples.stream();
    }

    static String block(String page, String language) throws IOException {
        return blocks(page, language).get(0);
    }

    static List<String> blocks(String page, String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(ROOT.resolve("docs").resolve(page)))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyExampleRuns(Path example) throws IOException {
        if (Files.readString(example).contains("[[method]]")) {
            assertThat(Product.viscid("compare", example, "--out", folder, "--levels", 1, "--repeat", 1)
                            .status())
                    .isZero();
            return;
        }
        Output output = Product.viscid("run", example, "--out", folder);
        assertThat(output.status()).as(output.err()).isZero();
        assertThat(Product.values(folder)).isNotEmpty().allMatch(row -> Double.isFinite(row.value()));
    }

    @Test
    void everyOptionTableIsThatOfTheDeclarations() throws IOException {
        StringBuilder manual = new StringBuilder();
        for (Path page : Product.sources(ROOT.resolve("docs"))) {
            manual.append(page.toString().endsWith(".md") ? Files.readString(page) : "");
        }
        String cells = manual.toString().replace("`", "").replace("\\|", "|");
        for (Installed entry : Product.library().components()) {
            String described = Product.viscid("describe", entry.info().id()).out();
            String header = described
                    .lines()
                    .filter(line -> line.startsWith("option  "))
                    .findFirst()
                    .orElse("");
            String table = described
                    .lines()
                    .dropWhile(line -> !line.startsWith("option  "))
                    .skip(1)
                    .takeWhile(line -> !line.isEmpty())
                    .collect(Collectors.collectingAndThen(Collectors.toList(), lines -> asMarkdown(header, lines)));
            assertThat(entry.info().options().isEmpty() || (!table.isEmpty() && cells.contains("---|\n" + table)))
                    .as("the table of %s:%n%s", entry.info().id(), table)
                    .isTrue();
        }
    }

    /** Joins the lines that a cell is wrapped into. */
    private static String asMarkdown(String header, List<String> lines) {
        int[] starts = Pattern.compile("\\S+")
                .matcher(header)
                .results()
                .mapToInt(MatchResult::start)
                .toArray();
        List<String[]> rows = new ArrayList<>();
        for (String line : lines) {
            if (!line.startsWith(" ")) {
                rows.add(new String[] {"", "", "", ""});
            }
            String[] row = rows.get(rows.size() - 1);
            String padded = line + " ".repeat(header.length());
            Arrays.setAll(
                    row,
                    i -> (row[i] + " "
                                    + padded.substring(
                                                    starts[i], i + 1 < starts.length ? starts[i + 1] : padded.length())
                                            .strip())
                            .strip());
        }
        return rows.stream().map(row -> "| " + String.join(" | ", row) + " |\n").collect(Collectors.joining());
    }

    @Test
    void theCaseOfTheManualSolvesBurgersEquation() throws IOException {
        Path file = Files.writeString(folder.resolve("case.toml"), block("case-file.md", "toml"));
        assertThat(Product.viscid("run", file, "--out", folder).status()).isZero();
        assertThat(Product.values(folder))
                .hasSize(6)
                .allSatisfy(row ->
                        assertThat(row.value()).isCloseTo(ColeHopf.SINE.at(0.01, row.t(), row.x()), within(0.01)));
    }

    @Test
    void theProgramOfTheManualCompilesAndSolvesIt() throws IOException, InterruptedException {
        List<String> code = blocks("library.md", "java");
        Files.createSymbolicLink(folder.resolve("plugins"), Product.HOME.resolve("plugins"));
        Files.createSymbolicLink(folder.resolve("examples"), ROOT.resolve("examples"));
        Path source = Files.writeString(
                folder.resolve("Example.java"),
                "import java.util.*; import org.viscid.input.*; import org.viscid.study.*;"
                        + code.get(0).replace("System.out.println(", code.get(1) + "System.out.println("));
        Output output = Product.process(
                folder,
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-cp",
                Product.HOME.resolve("lib") + File.separator + "*",
                source);
        assertThat(output.status()).as(output.err()).isZero();
        List<String> lines = output.out().lines().toList();
        assertThat(lines.subList(0, 3)).extracting(line -> line.split(" ")[0]).containsExactly("32.0", "64.0", "128.0");
        assertThat(Double.parseDouble(lines.get(3))).isCloseTo(ColeHopf.SINE.at(0.01, 1, 0.5), within(1e-4));
    }

    @Test
    void theFormOfTheManualPassesTheChecksAtFirstOrder() throws IOException {
        PluginJar plugin = new PluginJar(folder, "upwind", "space")
                .replace("withOrder(2)", "withOrder(1)")
                .replace("FluxForm form =", "if (grid != null) {" + block("forms.md", "java") + "} FluxForm form =");
        Output output = Product.viscid("plugin", "check", plugin.writeTo(folder.resolve("upwind.jar")));
        assertThat(output.status()).as(output.err()).isZero();
    }

    /** The typed scheme has the same formulas, and another program compiles them. */
    @Test
    void theSchemeWithAnOptionEqualsItsTypedTwin() throws IOException {
        Path source = Files.writeString(
                folder.resolve("Muscl.java"), blocks("forms.md", "java").get(2));
        Path file = Files.writeString(folder.resolve("case.toml"), """
                problem = { domain = [0, 1], periodic = true, end = 0.2 }
                parameters.k = 2
                field.u = { equation = "u_t + (u^2/2)_x = 0.01*(u)_xx", initial = "sin(2*pi*x)" }
                mesh = { use = "uniform", cells = 20 }
                time = { use = "rk4", dt = 0.01 }
                output.points = [0.1, 0.25, 0.45]
                [[method]]
                space = { use = "muscl", theta = "k" }
                [[method]]
                space.use = "stencil"
                space.order = 2
                space.stages.s = "minmod(2*(u[0] - u[-1]), (u[1] - u[-1])/2, 2*(u[1] - u[0]))"
                space.stages.H = "rusanov(u[0] + s[0]/2, u[1] - s[1]/2) - 0.01*(u[1] - u[0])/dx"
                space.rate = "-(H[0] - H[-1])/dx"
                """);
        Output output = Product.viscid("sweep", file, "--plugins", source, "--out", folder);
        assertThat(output.err()).isEmpty();
        double[] values = Product.rows(folder.resolve("values.csv")).stream()
                .mapToDouble(row -> Double.parseDouble(row.get("value")))
                .toArray();
        assertThat(Arrays.copyOf(values, 3)).containsExactly(Arrays.copyOfRange(values, 3, 6), within(1e-13));
        assertThat(folder.resolve("references.bib")).content().contains("Your name");
    }

    /** The shell of Windows drops a caret, and would turn 2^8 into 28. */
    @Test
    void noCommandOfTheManualHasACaret() throws IOException {
        for (Path page : Product.sources(ROOT.resolve("docs"))) {
            if (page.toString().endsWith(".md")) {
                assertThat(Files.readAllLines(page)).noneMatch(line -> line.matches("(\\./)?viscid .*\\^.*"));
            }
        }
    }
}
