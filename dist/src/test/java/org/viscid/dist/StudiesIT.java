package org.viscid.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.viscid.dist.Product.EXAMPLE;
import static org.viscid.dist.Product.ROOT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.viscid.dist.Product.Output;

/** The commands converge and compare. */
class StudiesIT {
    /** sin(pi x) is an eigenvector of central differences, so all errors are known in closed form. */
    private static final String HEAT = """
            problem = { domain = [0, 1], end = 0.1 }
            field.u = { diffusion = 1, exact = "exp(-pi^2*t)*sin(pi*x)" }
            mesh = { use = "uniform", cells = 8 }
            space.use = "hybrid-fd"
            time = { use = "rodas", dt = 0.005 }
            """;

    private static final String NO_EXACT = "field.u={diffusion=1, initial='sin(pi*x)', boundary.all.value=0}";
    private static final double AMPLITUDE = Math.exp(-Math.PI * Math.PI / 10);

    @TempDir
    private Path folder;

    private Output study(String command, String toml, Object... more) throws IOException {
        Path file = Files.writeString(folder.resolve("case.toml"), toml);
        return Product.viscid(Stream.concat(Stream.of(command, file, "--out", folder), Stream.of(more))
                .toArray());
    }

    private List<String> texts(String column) throws IOException {
        return Product.rows(folder.resolve("results.csv")).stream()
                .map(row -> row.get(column))
                .toList();
    }

    private double[] numbers(String column) throws IOException {
        return texts(column).stream()
                .filter(cell -> !cell.isEmpty())
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    /** The amplitude at the end on this many cells, with no error in time. */
    private static double discrete(int cells) {
        return Math.exp(-0.4 * Math.pow(cells * Math.sin(Math.PI / (2 * cells)), 2));
    }

    @Test
    void refinementInSpaceGivesTheNormsAndTheirOrders() throws IOException {
        Output output = study("converge", HEAT, "--in", "space", "--levels", 4);
        assertThat(output.err()).isEmpty();
        assertThat(output.out()).contains("against the exact solution", "The claimed order is 2");
        assertThat(numbers("cells")).containsExactly(8, 16, 32, 64);
        assertThat(numbers("nodal")[3]).isCloseTo(discrete(64) - AMPLITUDE, withinPercentage(0.01));
        // The slope of a linear interpolant errs by h u''/sqrt(12) in the mean square.
        assertThat(numbers("h1")[3])
                .isCloseTo(AMPLITUDE * Math.PI * Math.PI / (64 * Math.sqrt(24)), withinPercentage(0.1));
        assertThat(numbers("l2_rel")[3]).isCloseTo(numbers("l2")[3] * Math.sqrt(2) / AMPLITUDE, withinPercentage(1e-6));
        assertThat(numbers("order")).containsExactly(new double[] {2, 2, 2}, within(0.03));
        assertThat(numbers("order_h1")).containsExactly(new double[] {1, 1, 1}, within(0.01));
    }

    @Test
    void withoutAnExactSolutionAReferenceGivesTheSameErrorsAndADoubleMeshItsOwn() throws IOException {
        study("converge", HEAT, "--in", "space");
        double[] exact = numbers("l2");
        assertThat(study("converge", HEAT, "--in", "space", "--set", NO_EXACT).out())
                .contains("against a reference solution");
        assertThat(texts("errors_from")).containsOnly("reference");
        assertThat(numbers("l2")).containsExactly(exact, within(exact[3] / 100));

        assertThat(study("converge", HEAT, "--in", "space", "--errors", "double-mesh")
                        .out())
                .contains("double-mesh estimates");
        assertThat(numbers("nodal")[0]).isCloseTo(discrete(8) - discrete(16), withinPercentage(0.01));
        assertThat(study("converge", HEAT, "--errors", "exact", "--set", NO_EXACT)
                        .status())
                .isEqualTo(2);
    }

    @Test
    void refinementInTimeAndInDegree() throws IOException {
        String highOrder = "space={use='spectral-element', degree=8}";
        assertThat(study("converge", HEAT, "--in", "time", "--set", highOrder, "--set", "time.use=crank-nicolson")
                        .err())
                .isEmpty();
        double z = Math.PI * Math.PI * 0.005;
        assertThat(numbers("linf")[0])
                .isCloseTo(AMPLITUDE - Math.pow((1 - z / 2) / (1 + z / 2), 20), withinPercentage(1e-3));
        assertThat(numbers("order")).containsExactly(new double[] {2, 2, 2}, within(1e-3));

        study(
                "converge",
                HEAT,
                "--in",
                "degree",
                "--set",
                "space={use='central-fd', order=2}",
                "--set",
                "mesh.cells=16",
                "--levels",
                3);
        assertThat(numbers("degree")).containsExactly(2, 4, 6);
        assertThat(numbers("l2")[2]).isLessThan(numbers("l2")[0] / 100);
        assertThat(study("converge", HEAT, "--in", "degree").err()).contains("has no degree");
    }

    @Test
    void anOrderThatIsHiddenOrLowGetsAWarning() throws IOException {
        assertThat(study("converge", HEAT, "--in", "space", "--set", "time.use=backward-euler")
                        .err())
                .contains("the error in time hides the order", "below the claimed 2");
        assertThat(study("converge", HEAT, "--in", "time").err()).contains("the error in space hides the order");
    }

    @Test
    void theLogarithmOfALayerMeshIsNoShortfall() {
        Output output = Product.viscid("converge", EXAMPLE, "--levels", 2, "--out", folder);

        assertThat(output.err()).isEmpty();
        // (ln N / N)^2 from N = 256 to 512 has the order 2 log2(16/9).
        assertThat(output.out()).contains("The claimed order is 2 (1.66 at the last");
    }

    @Test
    void outputPointsAtZerosOfTheSolutionDoNotSpoilTheReference() throws IOException {
        Output output = study(
                "converge",
                HEAT + "output.points = [0.5]",
                "--in=space",
                "--levels=2",
                "--set",
                NO_EXACT.replace("pi", "2*pi"));

        assertThat(output.err()).isEmpty();
        assertThat(texts("errors_from")).containsOnly("reference");
    }

    @Test
    void aSweptTableMayNotUndoASweptKey() throws IOException {
        String key = "'mesh.cells' = [4, 8]\n";
        String table = "mesh = [{ use = 'uniform', cells = 2 }]\n";

        assertThat(study("sweep", HEAT + "[sweep]\n" + key + table).err())
                .contains("would undo the sweep of mesh.cells");
        assertThat(study("sweep", HEAT + "[sweep]\n" + table + key).status()).isZero();
        assertThat(numbers("cells")).containsExactly(4, 8);
    }

    @Test
    void theUniformTableHasTheIndependentlyComputedErrors() throws IOException {
        Output output =
                Product.viscid("converge", ROOT.resolve("examples/uniform.toml"), "--norm", "nodal", "--out", folder);
        assertThat(output.out())
                .containsPattern("2\\^-24 +4.255e-02 +2.232e-02 +0.93 +1.147e-02 +0.96 +5.817e-03 +0.98");
        assertThat(output.out())
                .containsPattern("eps +N = 32 +N = 64 +order")
                .containsPattern("largest +4.2\\d\\de-02 .* 0.98\n");
        assertThat(numbers("parameters.eps")).hasSize(24).contains(Math.pow(2, -24));
    }

    @Test
    void theExampleComparesSevenMethodsThatAllConverge() throws IOException {
        Output output =
                Product.viscid("compare", ROOT.resolve("examples/compare.toml"), "--out", folder, "--repeat", 1);
        assertThat(output.status()).isZero();
        assertThat(texts("status")).hasSize(21).containsOnly("ok");
        double[] errors = numbers("l2");
        for (int method = 0; method < 7; method++) {
            assertThat(errors[3 * method + 2]).isLessThan(Math.min(0.01, errors[3 * method] / 3));
        }
    }

    @Test
    void aMethodThatFailsOrIsRefusedIsARowAndTheCheapestIsNamed() throws IOException {
        Output output = study("compare", HEAT + """
                [[method]]
                name = "explicit"
                time.use = "ssp-rk3"
                [[method]]
                name = "unstable"
                mesh.cells = 200
                time = { use = "theta", theta = 0.01, dt = 0.001 }
                [[method]]
                name = "plain"
                [[method]]
                name = "automatic"
                accuracy.tolerance = 1e-7
                """, "--levels", 1, "--error", 1e-6, "--error", 1e-20);
        assertThat(output.status()).isZero();
        assertThat(texts("status")).containsExactly("refused", "failed", "ok", "ok");
        assertThat(texts("reason").get(0)).contains("mass matrix");
        assertThat(texts("reason").get(1)).contains("blew up");
        assertThat(numbers("nodal")[0]).isCloseTo(discrete(8) - AMPLITUDE, withinPercentage(0.01));
        assertThat(output.out()).containsPattern("1e-6 +automatic").containsPattern("1e-20 +none");
    }

    @Test
    void aMistakeInOneMethodStopsEverythingAtItsLine() throws IOException {
        String methods = HEAT + "[[method]]\nname = 'a'\n[[method]]\nname = 'b'\nspace = { use = 'ldg', degre = 2 }\n";
        Output output = study("compare", methods);
        assertThat(output.status()).isEqualTo(2);
        assertThat(output.err()).contains("case.toml:10: space.degre", "did you mean 'degree'");
        assertThat(study("run", methods).err()).contains("choose one with --method: a, b");
        assertThat(study("run", methods, "--method", "a").status()).isZero();
        assertThat(study("compare", methods.replace("'b'", "'a'")).err()).contains("case.toml:9", "is taken");
        assertThat(Product.viscid("sweep", EXAMPLE, "--out", folder).err()).contains("sweep: missing");
    }

    @Test
    void aComparisonRecordsTheCaseThatItRanAndNotAPointOfTheSweep() throws IOException {
        study("compare", HEAT + "[sweep]\n'mesh.cells' = [4, 16]", "--levels=1", "--repeat=1");

        assertThat(numbers("cells")).containsExactly(8);
        assertThat(Product.summary(folder).get("cases").toString()).contains("\"cells\":8");
    }

    @Test
    void aCommandThatIgnoresTheSweepMaySetASweptKey() throws IOException {
        String swept = HEAT + "[sweep]\n'mesh.cells' = [4, 16]";

        assertThat(study("run", swept, "--set=mesh.cells=6").status()).isZero();
        assertThat(Product.values(folder)).hasSize(7);
        assertThat(study("converge", swept, "--set=mesh.cells=6").err()).contains("this key is swept");
    }

    @Test
    void anOverrideReachesEveryMethod() throws IOException {
        study(
                "compare",
                HEAT + "[[method]]\nname = 'a'\n[[method]]\nname = 'b'\nmesh.cells = 4\n",
                "--levels",
                1,
                "--set",
                "mesh.cells=10");
        assertThat(numbers("cells")).containsExactly(10, 10);
    }

    /** The expected errors are from the scheme's own values at 1,000 points in each cell. */
    @Test
    void theNormsSeeAnInnerFrontThatTheMeshDoesNot() throws IOException {
        Product.viscid(
                "converge", Product.CASES.resolve("trust/h1-at-an-inner-front.toml"), "--levels", 3, "--out", folder);
        assertThat(Product.rows(folder.resolve("results.csv")))
                .zipSatisfy(List.of(List.of(20.2, 0.581), List.of(20.0, 0.493), List.of(19.6, 0.563)), (row, right) -> {
                    assertThat(Double.parseDouble(row.get("h1"))).isCloseTo(right.get(0), within(0.05));
                    assertThat(Double.parseDouble(row.get("linf"))).isCloseTo(right.get(1), within(0.001));
                });
    }

    @ParameterizedTest
    @CsvSource({
        "converge, 4, --in=both, ''",
        "compare, 5, --repeat=1, ''",
        "converge, 11, --in=time, cannot go below 1e-14"
    })
    void aStudyKeepsTheTolerancesThatItMakesWithinTheirRange(String command, int levels, String flag, String warning)
            throws IOException {
        Product.Output output = Product.viscid(
                command,
                Product.CASES.resolve("trust/converge-refuses-itself.toml"),
                "--levels",
                levels,
                flag,
                "--out",
                folder,
                "--set=problem.end=0.01");
        assertThat(Product.rows(folder.resolve("results.csv")))
                .hasSize(levels)
                .allMatch(row -> row.get("status").equals("ok"));
        assertThat(output.err()).contains(warning);
    }
}
