package org.viscid.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.viscid.dist.Product.ROOT;
import static org.viscid.dist.Product.viscid;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.viscid.dist.Product.Output;

/** The tables of a paper, each by one command. Expected values are printed ones, or closed forms. */
class PaperTablesIT {
    private static final String HEAT = """
  problem = { domain = [0, 1], end = 1 }
  field.u = { diffusion = 1, exact = "exp(-pi^2*t)*sin(pi*x)" }
  mesh = { use = "uniform", cells = 10 }
  space = { use = "hybrid-fd" }
  time = { use = "bdf", tolerance = 1e-10, absolute_tolerance = 1e-13 }
  output = { times = [0.1, 1], points = [0.2, 0.5] }
  """;

    @TempDir
    private Path folder;

    /** The error of three-point differences at x = 1/2. Elsewhere it has the factor sin(pi x). */
    private static double error(int cells, double t) {
        return Math.exp(-t * Math.pow(2 * cells * Math.sin(Math.PI / 2 / cells), 2)) - Math.exp(-t * Math.PI * Math.PI);
    }

    private Output study(String command, String more, Object... flags) throws IOException {
        Path file = Files.writeString(folder.resolve("heat.toml"), HEAT + more);
        return viscid(Stream.concat(Stream.of(command, file, "--out", folder), Stream.of(flags))
                .toArray());
    }

    private List<Double> column(String file, String name) throws IOException {
        return Product.rows(folder.resolve(file)).stream()
                .map(row -> row.get(name))
                .filter(cell -> !cell.isEmpty())
                .map(Double::valueOf)
                .toList();
    }

    private String compiled(List<Path> fragments) throws Exception {
        Files.writeString(
                folder.resolve("paper.tex"),
                "\\documentclass{article}\\usepackage{booktabs,graphicx,pgfplots}"
                        + "\\pgfplotsset{compat=1.16}\n\\begin{document}\n"
                        + fragments.stream()
                                .map(file -> "\\input{" + folder.relativize(file) + "}\n")
                                .collect(Collectors.joining())
                        + "\\end{document}\n");
        Output output = Product.process(
                folder, Tools.find("pdflatex"), "-interaction=nonstopmode", "-halt-on-error", "paper.tex");
        assertThat(output.status()).as(output.out()).isZero();
        assertThat(output.out()).doesNotContain("Overfull \\hbox", "too large");
        return Files.readString(folder.resolve("paper.aux"));
    }

    private static List<Path> fragments(Path results, String prefix) throws IOException {
        return Product.sources(results).stream()
                .filter(file -> file.getFileName().toString().startsWith(prefix))
                .toList();
    }

    @Test
    void aCaptionHasOnlyWhatHoldsForEveryMethod() {
        Output output = viscid(
                "converge",
                ROOT.resolve("examples/compare.toml"),
                "--method",
                "ldg",
                "--method",
                "weno",
                "--cells",
                "10,20",
                "--rows",
                "N",
                "--columns",
                "method,order",
                "--out",
                folder);
        assertThat(output.out()).contains("errors and orders of u at t = 1").doesNotContain("degree");
    }

    @Test
    void aTableOfEachPaperGoesIntoAnArticle() throws Exception {
        Map<String, String> printed = Map.of(
                "ldg", "0.25 +0.4 +0.30891550 +0.30889775 +0.30889399 +0.30890 +0.30889423",
                "hybrid-fd", "2\\^-6 +1.7164e-02 +5.954\\de-03 .*\n +1.53 ",
                "hdg", "10 +1.97\\d\\de-08 +3.00 +6.3\\d+e-08 +3.00",
                "modal-dg", "0.5 +1 +8.38453e-02 +1.78700e-02 +4.35475e-03",
                "trig-spline", "cubic +0.1 +1.22694e-04 +1.10799e-04");
        List<Path> fragments = new ArrayList<>();
        for (String paper : printed.keySet()) {
            Path file = ROOT.resolve("examples/tables/" + paper + ".toml");
            List<Object> words = new ArrayList<>(List.of(Files.readAllLines(file)
                    .get(1)
                    .replaceFirst("# +viscid ", "")
                    .split(" ", -1)));
            words.set(1, file);
            words.addAll(List.of("--out", folder.resolve(paper)));
            Output output = viscid(words.toArray());
            assertThat(output.status()).as(output.err()).isZero();
            assertThat(output.out()).containsPattern(printed.get(paper));
            assertThat(output.out().lines().filter(line -> !line.contains(folder.toString())))
                    .allMatch(line -> line.length() <= 80);
            fragments.addAll(fragments(folder.resolve(paper), "table-"));
            fragments.addAll(fragments(folder.resolve(paper), "figure-convergence"));
        }
        assertThat(compiled(fragments))
                .contains("\\newlabel{tab:ldg:values-of-u}", "\\newlabel{fig:hybrid-fd:convergence-of-hybrid-fd}");
        assertThat(folder.resolve("ldg/table-values-of-u.tex"))
                .content()
                .contains("{$N = 2$}", "$\\varepsilon  = 0.1$");
    }

    @Test
    void chosenResolutionsHaveTheirNormsAtEveryTime() throws IOException {
        assertThat(study("converge", "", "--cells", "10,20,30", "--at", "0.1", "--norm", "rms")
                        .status())
                .isZero();
        assertThat(column("results.csv", "cells")).containsExactly(10.0, 20.0, 30.0);
        assertThat(column("results.csv", "order_nodal").get(1))
                .isCloseTo(Math.log(error(20, 0.1) / error(30, 0.1)) / Math.log(1.5), within(1e-3));
        assertThat(Product.rows(folder.resolve("errors.csv"))).hasSize(6).allSatisfy(row -> {
            int cells = 10 + 10 * Integer.parseInt(row.get("level"));
            double t = Double.parseDouble(row.get("t"));
            Map.of(
                            "nodal",
                            1.0,
                            "l2_discrete",
                            Math.sqrt(0.5),
                            "rms",
                            Math.sqrt(0.5 * cells / (cells + 1)),
                            "l2_discrete_rel",
                            Math.exp(t * Math.PI * Math.PI))
                    .forEach((norm, factor) -> assertThat(Double.parseDouble(row.get(norm)))
                            .as(norm)
                            .isCloseTo(factor * error(cells, t), withinPercentage(0.1)));
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"exact", "reference"})
    void theLargestErrorOverTimeIsTheEarlyOne(String source) throws IOException {
        assertThat(study("converge", "", "--cells", "10,14", "--errors", source).out())
                .contains("--at");
        assertThat(study("converge", "", "--cells", "10,14", "--errors", source, "--at", "max")
                        .status())
                .isZero();
        assertThat(column("results.csv", "nodal").get(1)).isCloseTo(error(14, 0.1), withinPercentage(1));
    }

    @Test
    void aSweepHasEveryTimeAndATableOfValues() throws IOException {
        Output output = study("sweep", "[sweep]\n'mesh.cells' = [10, 20]\n", "--at", "0.1", "--digits", 3);
        assertThat(column("results.csv", "nodal").get(1)).isCloseTo(error(20, 0.1), withinPercentage(0.1));
        assertThat(column("errors.csv", "t")).containsExactly(0.1, 1.0, 0.1, 1.0);
        assertThat(output.out()).containsPattern("cells = 10 +cells = 20").containsPattern("0.5 +0.1 +0.376 +0.373\n");
    }

    @Test
    void chosenStepsGiveTheOrderInTime() throws IOException {
        study(
                "converge",
                "",
                "--dt",
                "0.02,0.0125,0.01",
                "--at",
                "0.1",
                "--set",
                "time={use='crank-nicolson',dt=1}",
                "--set",
                "space={use='spectral-element',degree=8}");
        assertThat(column("results.csv", "order"))
                .hasSize(2)
                .allSatisfy(order -> assertThat(order).isCloseTo(2, within(0.02)));
    }

    @Test
    void printedErrorsStandBesideComputedOnes() throws IOException {
        Files.writeString(folder.resolve("theirs.txt"), "N linf\n10 0.17e-3\n20 -\n40 1e-5\n");
        Output output = study(
                "converge",
                "[[method]]\nname = 'ours'\n[[method]]\nname = '$theirs_'\nfile = 'theirs.txt'\n",
                "--cells",
                "10,20");
        assertThat(output.out()).containsPattern("10 +\\S+e-06 +0.17e-3");
        assertThat(output.err()).contains("no table has a place for 1 of its 2 numbers", "N = 40");
        assertThat(Files.readString(folder.resolve("tables.tex"))).contains("\\$theirs\\_");
    }

    @Test
    void compareWritesTheValuesOfEveryRun() throws IOException {
        study("compare", "", "--levels", 2, "--warm-up", 0, "--no-report");
        assertThat(Files.readAllLines(folder.resolve("values.csv")).get(0)).isEqualTo("t,x,y,field,value,run,method");
        assertThat(column("values.csv", "value").get(5))
                .isCloseTo(Math.exp(-0.1 * Math.PI * Math.PI) + error(20, 0.1), within(1e-8));
        assertThat(fragments(folder, "report")).isEmpty();
        assertThat(fragments(folder, "table")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--at 0.3 | 0.3 is not an output time",
                "--at soon | expected an output time",
                "--cells 20,10 | numbers that rise",
                "--cells 10,20,30 --dt 0.1,0.05 | one step for each",
                "--cells 10,20 --in time | does not go with",
                "--cells 10,20 --levels 3 | give the runs already",
                "--rows eps | unknown choice 'eps'",
                "--rows N --columns N | given twice",
                "--digits 0 | from 1 to 17"
            })
    void aFlagThatDoesNotFitIsRefused(String flags, String message) throws IOException {
        Output output = study("converge", "", (Object[]) flags.split(" ", -1));
        assertThat(output.status()).isEqualTo(2);
        assertThat(output.err()).contains(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x,t,w;0.5,1,2 | :1: unknown heading 'w'",
                "x,t,u;0.5,1 | :2: expected 3 cells",
                "x,t,u;0.5,1,one | :2: expected a number under 'u'",
                "x,t,u;0.5,1,2;0.5,1,3 | :3: an earlier line"
            })
    void aFaultInPrintedNumbersHasItsLine(String lines, String message) throws IOException {
        Files.writeString(folder.resolve("theirs.csv"), lines.replace(';', '\n'));
        Output output = study("compare", "[[method]]\nname = 'ours'\n[[method]]\nfile = 'theirs.csv'\n");
        assertThat(output.status()).isEqualTo(2);
        assertThat(output.err()).contains(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"0 | 300 + 0.001*sin(pi*x) | $300.0004$", "1e6 | 1e40*sin(pi*(x - 1e6)) | $1000000.5$"})
    void figuresKeepTheirDigitsAtAnyScale(double left, String initial, String tick) throws Exception {
        study(
                "run",
                "",
                "--set",
                "problem={domain=[" + left + "," + (left + 1) + "],end=0.1}",
                "--set",
                "field.u={diffusion=1,initial='" + initial + "',boundary.all.flux=0}",
                "--set",
                "output={times={from=0,to=0.1,count=5}}",
                "--set",
                "time={use='bdf',dt=0.005}");
        assertThat(folder.resolve("figure-profile-of-u.tex")).content().contains(tick);
        assertThat(compiled(fragments(folder, "figure-"))).contains("surface-of-u", "contours-of-u");
    }

    /** A scheme with its own step has dt follow dx, and a method of lines does not. */
    @Test
    void aTableSaysIfItsMethodsTookDifferentSteps() throws IOException {
        Path file = Files.writeString(folder.resolve("rivals.toml"), """
                problem = { domain = [0, "2*pi"], periodic = true, end = 1 }
                field.u = { equation = "u_t + u_x = 0", exact = "sin(x - t)" }
                mesh = { use = "uniform", cells = 10 }
                [[method]]
                name = "upwind"
                space = { use = "stencil", order = 1, next = "u[0] - dt/dx*(u[0] - u[-1])" }
                time = { use = "own-step", dt = 0.1 }
                [[method]]
                name = "central"
                space.use = "central-fd"
                time = { use = "crank-nicolson", dt = 0.1 }
                """);
        Function<String, String> table =
                flag -> viscid("converge", file, "--cells=10,20", flag, "--rows=N", "--columns=method", "--out", folder)
                        .out()
                        .replaceAll("\\s+", " ");
        assertThat(table.apply("--in=space")).contains("dt = 0.1, 0.05 for upwind; dt = 0.1 for central");
        assertThat(table.apply("--dt=0.1"))
                .contains("at t = 1, dt = 0.1", "refinement in space.")
                .doesNotContain("0.05 ");
    }

    @Test
    void aDefaultOrderIsNotCalledADegree() {
        assertThat(viscid(
                                "converge",
                                ROOT.resolve("examples/burgers.toml"),
                                "--set",
                                "space.use=central-fd",
                                "--set",
                                "mesh={use='uniform', cells=40}",
                                "--cells=40,80",
                                "--out",
                                folder)
                        .out())
                .contains("order 4 in space")
                .doesNotContain("degree");
    }
}
