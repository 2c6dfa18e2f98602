package org.viscid.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.viscid.dist.Product.viscid;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.viscid.dist.Product.Output;

class SweepIT {
    private static final String DECAY = """
            problem = { domain = [0, 1], end = 1 }
            parameters = { k = 1, a = 1 }
            field.u = { source = "-k*u", exact = "a*exp(-k*t)" }
            mesh = { use = "uniform", cells = 2 }
            space.use = "hybrid-fd"
            time = { use = "backward-euler", dt = 0.25 }
            output.points = [0.5]
            [sweep]
            """;

    @TempDir
    private Path folder;

    private Path write(String sweep) throws IOException {
        return Files.writeString(folder.resolve("it's a $(case).toml"), DECAY + sweep);
    }

    private static String list(int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(", ", "[", "]\n"));
    }

    private static long stored(Path results) throws IOException {
        return Files.isDirectory(results.resolve("runs"))
                ? Stream.of(results.resolve("runs").toFile().list())
                        .filter(name -> name.endsWith(".json"))
                        .count()
                : 0;
    }

    private static void assertSameResults(Path one, Path other) throws IOException {
        List<List<Map<String, String>>> tables =
                List.of(Product.rows(one.resolve("results.csv")), Product.rows(other.resolve("results.csv")));
        tables.forEach(rows -> rows.forEach(row -> row.remove("seconds")));
        assertThat(tables.get(0)).isNotEmpty().isEqualTo(tables.get(1));
        assertThat(one.resolve("values.csv")).hasSameTextualContentAs(other.resolve("values.csv"));
    }

    @Test
    @Tag("long")
    void tenThousandRunsFitInASmallHeapAndEachHasItsOwnValue() throws IOException, InterruptedException {
        Path file = write("'parameters.k' = " + list(100) + "parameters.a = " + list(100));
        Output output = Product.installed(Product.HOME, List.of("-Xmx512m"), "sweep", file, "--out", folder);
        assertThat(output.status()).as(output.err()).isZero();
        List<Map<String, String>> values = Product.rows(folder.resolve("values.csv"));
        assertThat(Product.rows(folder.resolve("results.csv"))).hasSize(10_000).allSatisfy(row -> {
            double k = Double.parseDouble(row.get("parameters.k"));
            double a = Double.parseDouble(row.get("parameters.a"));
            double euler = a * Math.pow(1 + k / 4, -4);
            assertThat(Double.parseDouble(
                            values.get(Integer.parseInt(row.get("run"))).get("value")))
                    .isCloseTo(euler, withinPercentage(1e-10));
            assertThat(Double.parseDouble(row.get("linf")))
                    .isCloseTo(euler - a * Math.exp(-k), withinPercentage(1e-10));
        });
    }

    @Test
    void aSweepKilledHalfwayAndResumedGivesTheSameResults() throws IOException, InterruptedException {
        Path file = write("'time.dt' = [2e-5]\n'parameters.k' = " + list(120));
        Path broken = folder.resolve("broken");
        Process process = new ProcessBuilder(
                        Product.command(Product.HOME, List.of(), "sweep", file, "--out", broken, "--quiet"))
                .start();
        while (process.isAlive() && stored(broken) < 60) {
            Thread.sleep(2);
        }
        process.destroyForcibly().waitFor();
        long kept = stored(broken);
        assertThat(kept).isBetween(60L, 119L);
        assertThat(broken.resolve("results.csv")).doesNotExist();
        assertThat(viscid("sweep", file, "--out", broken, "--resume").out()).contains("reused " + kept + ".");
        viscid("sweep", file, "--out", folder.resolve("whole"), "--jobs", 1);
        assertSameResults(broken, folder.resolve("whole"));
    }

    @Test
    @Tag("long")
    void aRunIsMadeAgainIfItsCaseDataOrPluginHasChangedOrItsFileIsDamaged() throws IOException, InterruptedException {
        Path home = Product.copy(Product.HOME, folder.resolve("home"));
        Files.writeString(folder.resolve("nodes.txt"), "0\n0.5\n1\n");
        Path file = write("'parameters.k' = [1, 2]\n");
        Object[] resume = {"--out", folder, "--resume", "--set", "mesh={use='nodes', file='nodes.txt'}"};
        assertThat(sweep(home, file, resume).out()).startsWith("Made 2 runs");
        Files.writeString(Product.sources(folder.resolve("runs")).get(0), "{\"format\": 1, \"sta");
        write("'parameters.k' = ['4/2', 3, 1]\n");
        assertThat(sweep(home, file, resume).out()).startsWith("Made 2 runs");
        Files.writeString(folder.resolve("nodes.txt"), "0\n0.4\n1\n");
        assertThat(sweep(home, file, resume).out()).startsWith("Made 3 runs");
        try (FileSystem jar = FileSystems.newFileSystem(home.resolve("plugins/hybrid-fd.jar"))) {
            Files.writeString(jar.getPath("rebuilt"), "with the same version");
        }
        assertThat(sweep(home, file, resume).out()).startsWith("Made 3 runs");
    }

    private static Output sweep(Path home, Path file, Object... more) throws IOException, InterruptedException {
        return Product.installed(
                home,
                List.of(),
                Stream.concat(Stream.of("sweep", file), Stream.of(more)).toArray());
    }

    @Test
    void aRunIsMadeAgainIfTheToolboxOrAPluginThatItsSchemeDependsOnHasChanged()
            throws IOException, InterruptedException {
        Path home = Product.copy(Product.HOME, folder.resolve("home"));
        new PluginJar(folder, "base", "mesh").writeTo(home.resolve("plugins/base.jar"));
        new PluginJar(folder, "mine", "time")
                .manifest("Plugin-Dependencies", "base")
                .writeTo(home.resolve("plugins/mine.jar"));
        Path file = write("'parameters.k' = [1]\n");
        Object[] resume = {"--out", folder, "--resume", "--set", "time.use=mine"};
        sweep(home, file, resume);
        for (String changed : List.of("plugins/weno", "lib/viscid-numerics", "lib/viscid-formula", "plugins/base")) {
            try (FileSystem jar = FileSystems.newFileSystem(home.resolve(changed + ".jar"))) {
                Files.writeString(jar.getPath("rebuilt"), "with the same version");
            }
            assertThat(sweep(home, file, resume).out())
                    .as(changed)
                    .startsWith(changed.endsWith("weno") ? "Made 0" : "Made 1");
        }
    }

    /** The large run holds 16 MB of states, and its values are 90 MB of text. */
    @Test
    @Tag("long")
    void valuesAreStreamedSoThatASweepFitsTheHeapOfItsLargestRun() throws IOException, InterruptedException {
        Path file = Product.CASES.resolve("trust/sweep-out-of-memory.toml");
        Output output = Product.launch(folder, List.of("JAVA_OPTS=-Xmx96m"), "sweep", file, "--out", ".", "--jobs", 1);
        assertThat(output.status()).as(output.err()).isZero();
        assertThat(Product.rows(folder.resolve("results.csv")))
                .hasSize(4)
                .allSatisfy(row -> assertThat(Double.parseDouble(row.get("max")))
                        .isCloseTo(Math.exp(-0.01 * Math.PI * Math.PI), withinPercentage(0.01)));
        try (Stream<String> lines = Files.lines(folder.resolve("values.csv"))) {
            assertThat(lines.count()).isEqualTo(1 + 100 * (20_001 + 101 + 201 + 301));
        }
    }

    @Test
    void aRunOutOfMemoryIsARowOfAStudyAndIsTriedAgain() throws IOException {
        Path jar = PluginJar.handWritten(folder, "greedy")
                .replace(
                        "for (int i = 1; i < last; i++)",
                        "for (int i = 1; i < last + (last == 8 && t > 0.5 ? new "
                                + "long[Integer.MAX_VALUE].length : 0); i++)")
                .writeTo(folder.resolve("greedy.jar"));
        Path file = Files.writeString(
                folder.resolve("case.toml"),
                Files.readString(Product.EXAMPLE) + "[sweep]\n'mesh.cells' = [4, 8, 16]\n");
        List<Object> flags = List.of(
                file, "--out", folder, "--plugins", jar, "--set", "space.use=greedy", "--set", "parameters.eps=0.1");
        for (String made : List.of("Made 3 runs", "Made 1 runs")) {
            Output output = viscid(Stream.concat(Stream.of("sweep", "--resume"), flags.stream())
                    .toArray());
            assertThat(output.out()).startsWith(made);
            assertThat(output.err()).contains("mesh.cells = 8 failed: out of memory");
            assertThat(Product.rows(folder.resolve("results.csv")))
                    .map(row -> row.get("status"))
                    .containsExactly("ok", "failed", "ok");
        }
        assertThat(viscid(Stream.concat(Stream.of("compare", "--set", "mesh.cells=4", "--levels", 2), flags.stream())
                                .toArray())
                        .err())
                .contains("level 1 failed: out of memory");
    }

    @Test
    void aFullDiskLeavesTheEarlierTablesWithTheirReport() throws IOException, InterruptedException {
        viscid("sweep", write("'parameters.k' = [1, 2]\n"), "--out", folder);
        Path before = Product.copy(folder, folder.resolve("results"));
        // The limit on the size of a file stands in for a full disk: the tables fit, and the report does not.
        List<String> command = new ArrayList<>(List.of("sh", "-c", "ulimit -f 16; exec \"$@\"", "sh"));
        command.addAll(Product.command(
                Product.HOME, List.of("-XX:-UsePerfData"), "sweep", write("'parameters.k' = [3]\n"), "--out", folder));
        assertThat(Product.process(folder, command.toArray()).err()).contains("cannot write");
        for (String name : List.of("results.csv", "values.csv", "report.html", "summary.json")) {
            assertThat(folder.resolve(name)).hasSameBinaryContentAs(before.resolve(name));
        }
    }

    @Test
    void mistakesStopTheSweepAndFailuresDoNot() throws IOException {
        assertThat(viscid("sweep", write("'mesh.cells' = [4, 0]\n"), "--out", folder)
                        .err())
                .contains(".toml:9: sweep.mesh.cells: must be at least 1");
        assertThat(viscid("sweep", write("'parameters.kk' = [1, 2]\n"), "--out", folder)
                        .err())
                .contains("did you mean 'k'");
        assertThat(viscid("sweep", write("'parameters.k' = [1, 2]\n"), "--out", folder, "--set", "parameters.k=3")
                        .err())
                .contains("this key is swept");
        assertThat(folder.resolve("runs")).doesNotExist();
        assertThat(viscid("sweep", write("'parameters.k' = [-4, 1]\n'mesh.cells' = [1, 2]\n"), "--out", folder)
                        .status())
                .isEqualTo(1);
        assertThat(Product.rows(folder.resolve("results.csv")))
                .map(row -> row.get("status"))
                .containsExactly("refused", "failed", "refused", "ok");
    }

    /** The cluster's array limit is 3, so the 8 runs are dealt to tasks of 3, 3 and 2. */
    @Test
    @Tag("long")
    void slurmGivesTheSameResultsAlsoAfterATaskIsCancelled() throws IOException, InterruptedException {
        Tools.require(System.getenv("VISCID_TEST_SLURM") != null, "the test cluster of .ci/slurm");
        Path file = write("'parameters.k' = " + list(8));
        Path local = folder.resolve("local");
        Path whole = folder.resolve("on `slurm` 100%a");
        Path broken = folder.resolve("broken");
        sweep(Product.HOME, file, "--out", local);
        Output waited = sweep(
                Product.HOME,
                file,
                "--out",
                whole,
                "--on",
                "slurm",
                "--partition",
                "main",
                "--time",
                "5",
                "--mem",
                "500M",
                "--throttle",
                2);
        assertThat(waited.status()).as(waited.err()).isZero();
        assertSameResults(whole, local);

        Output detached = sweep(Product.HOME, file, "--out", broken, "--on", "slurm", "--detach", "--sbatch=--hold");
        String job = detached.out().replaceFirst("(?s).*Slurm job (\\d+).*", "$1");
        assertThat(sweep(Product.HOME, file, "--out", broken, "--resume").err())
                .contains("job " + job + " is still working");
        Product.process(folder, "scancel", job + "_1");
        Product.process(folder, "scontrol", "release", job);
        Output collected = sweep(Product.HOME, file, "--out", broken, "--collect", "--grace", 0);
        assertThat(collected.status()).isEqualTo(1);
        assertThat(collected.err()).contains("5 ok, 3 lost");
        assertThat(sweep(Product.HOME, file, "--out", broken, "--on", "slurm", "--resume")
                        .out())
                .contains("Submitted 3 runs", "8 ok");
        assertSameResults(broken, local);
        assertThat(sweep(Product.HOME, file, "--out", broken, "--on", "slurm", "--partition", "none")
                        .err())
                .contains("Slurm did not accept the job");
        assertThat(stored(broken)).as("a refused submission loses nothing").isEqualTo(8);
    }
}
