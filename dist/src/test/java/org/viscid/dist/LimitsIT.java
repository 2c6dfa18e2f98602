package org.viscid.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.viscid.dist.Product.Output;

/** Past a limit, a case is refused with its cause, also in a small heap. */
class LimitsIT {
    @TempDir
    private Path folder;

    static Stream<Arguments> excesses() {
        String range = " = { from = 0, to = 1, count = 100000 }\n";
        return Stream.of(
                Arguments.of("#".repeat(5 << 20), "limit of 4 MB"),
                Arguments.of("a = " + "[".repeat(20_000) + "]".repeat(20_000), "too deep"),
                Arguments.of("field.u.source = \"" + "0+".repeat(60_000) + "0\"", "the limit is 100000"),
                Arguments.of("field.u.source = \"" + "(".repeat(5_000) + "\"", "nested more than 100"),
                Arguments.of("mesh.cells = 50000000", "the heap has"),
                Arguments.of("mesh.bisections = 20", "the heap has"),
                Arguments.of(
                        "problem.use = 'burgers-2d-front'\nmesh.use = 'triangles'\nmesh.cells = 200\nspace.use = 'hdg'",
                        "80000 cells of hdg need at least"),
                Arguments.of("time.dt = 1e-15", "steps; the limit"),
                Arguments.of("output.times" + range + "output.points" + range, "values; the limit"),
                Arguments.of("mesh.cells = 100000\noutput.points = [0.5]\noutput.times" + range, "fewer output times"),
                Arguments.of(
                        IntStream.range(0, 8)
                                .mapToObj(i -> "sweep.\"parameters.p" + i + "\" = [1, 2, 3, 4, 5, 6, 7, 8]\n")
                                .collect(Collectors.joining()),
                        "runs; the limit"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("excesses")
    void anExcessIsRefused(String lines, String cause) throws IOException, InterruptedException {
        String rest = Stream.of(
                        "problem.use = 'burgers-sine'",
                        "mesh.use = 'uniform'",
                        "mesh.cells = 64",
                        "space.use = 'hybrid-fd'",
                        "time.use = 'backward-euler'",
                        "time.dt = 0.1")
                .filter(line -> !lines.contains(line.substring(0, line.indexOf('='))))
                .collect(Collectors.joining("\n", "", "\n"));
        Path file = Files.writeString(folder.resolve("case.toml"), rest + lines);
        Output output =
                Product.installed(Product.HOME, List.of("-Xmx256m"), "run", file, "--out", folder.resolve("out"));
        assertThat(output.status()).as(output.err()).isEqualTo(2);
        assertThat(output.err()).contains(cause).hasSizeLessThan(1_000);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    /** The states take 240 MB. Three-point differences damp a sine by a known factor in each step. */
    @Test
    @Tag("long")
    void memoryDoesNotGrowWithTheOutputTimes() throws IOException, InterruptedException {
        Path file = Files.writeString(folder.resolve("case.toml"), """
   problem = { domain = [0, 1], end = 0.3 }
   field.u = { diffusion = 1, initial = "sin(pi*x)", boundary.all.value = 0 }
   mesh = { use = "uniform", cells = 100000 }
   space.use = "hybrid-fd"
   time = { use = "backward-euler", dt = 0.001 }
   output = { times = { from = 0.001, to = 0.3, count = 300 }, points = [0.5] }
   """);
        Output output = Product.installed(Product.HOME, List.of("-Xmx128m"), "run", file, "--out", folder);
        assertThat(output.status()).as(output.err()).isZero();
        assertThat(Product.values(folder))
                .hasSize(300)
                .allSatisfy(row -> assertThat(row.value())
                        .isCloseTo(Math.pow(1 + 0.001 * Math.PI * Math.PI, -1000 * row.t()), within(1e-6)));
    }
}
