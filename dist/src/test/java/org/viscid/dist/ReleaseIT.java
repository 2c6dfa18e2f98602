package org.viscid.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.viscid.dist.Product.ROOT;
import static org.viscid.dist.Product.process;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.viscid.dist.Product.Output;
import org.viscid.engine.Viscid;

/** A stranger's first hour: the archive, unpacked outside the checkout in a path with spaces. */
@DisabledOnOs(OS.WINDOWS)
class ReleaseIT {
    @TempDir
    private static Path folder;

    private static Path home;
    private static Path launcher;

    @BeforeAll
    static void unpack() throws IOException, InterruptedException {
        Path place = Files.createDirectory(folder.resolve("my tools"));
        String name = "viscid-" + Viscid.version();
        assertThat(process(place, Tools.find("unzip"), "-q", ROOT.resolve("dist/target/" + name + ".zip"))
                        .status())
                .isZero();
        home = place.resolve(name);
        launcher = home.resolve("bin/viscid");
    }

    private static Output succeed(Path directory, Object... command) throws IOException, InterruptedException {
        Output output = process(directory, command);
        assertThat(output.status()).as(output.out() + output.err()).isZero();
        return output;
    }

    private static Path scaffold(String name, String kind) throws IOException, InterruptedException {
        succeed(folder, launcher, "plugin", "new", name, "--kind", kind, "--out", name + " project");
        return folder.resolve(name + " project");
    }

    private static Path build(Path project, String name) throws IOException, InterruptedException {
        assertThat(succeed(project, "mvn", "-B", "package").out()).containsPattern("Tests run: \\d+, Failures: 0");
        succeed(project, launcher, "plugin", "check", "target/" + name + ".jar");
        return project.resolve("target/" + name + ".jar");
    }

    @Test
    @Tag("long")
    void allFourKindsAreScaffoldedBuiltCheckedDroppedInAndCompared() throws IOException, InterruptedException {
        Path user = folder.resolve("user");
        // Each way of installing a plugin is used once.
        Map<String, Path> places = Map.of(
                "space",
                home.resolve("plugins"),
                "time",
                user.resolve(".viscid/plugins"),
                "solver",
                folder.resolve("listed"),
                "mesh",
                folder.resolve("flagged"));
        for (String kind : places.keySet()) {
            Path project = scaffold("my-" + kind, kind);
            Files.copy(
                    build(project, "my-" + kind),
                    Files.createDirectories(places.get(kind)).resolve(kind + ".jar"));
        }
        assertThat(Files.readAllLines(folder.resolve("my-space project/src/main/java/org/example/MySpaceScheme.java")))
                .hasSizeLessThanOrEqualTo(60);

        List<String> integrators =
                List.of("my-time", "backward-euler", "crank-nicolson", "theta", "bdf", "rodas", "esdirk");
        Path file = Files.writeString(
                folder.resolve("all.toml"),
                """
                problem.use = "burgers-sine"
                parameters.eps = 0.1
                mesh = { use = "my-mesh", cells = 32 }
                space.use = "my-space"
                solver.use = "my-solver"
                """
                        + integrators.stream()
                                .map(id ->
                                        "[[method]]\nname = '" + id + "'\ntime = { use = '" + id + "', dt = 0.01 }\n")
                                .collect(Collectors.joining()));
        succeed(
                folder,
                "env",
                "HOME=" + user,
                "VISCID_PLUGINS=" + places.get("solver"),
                launcher,
                "compare",
                file,
                "--levels",
                2,
                "--repeat",
                1,
                "--plugins",
                "flagged");
        List<Map<String, String>> rows = Product.rows(folder.resolve("results/all/results.csv"));
        assertThat(rows).hasSize(2 * integrators.size());
        for (int i = 0; i < rows.size(); i += 2) {
            assertThat(Double.parseDouble(rows.get(i).get("l2"))
                            / Double.parseDouble(rows.get(i + 1).get("l2")))
                    .as(rows.get(i).get("method"))
                    .isCloseTo(4, within(0.2));
        }
    }

    @Test
    @Tag("long")
    void theTutorialLeadsFromAFormulaToAJar() throws IOException, InterruptedException {
        Path work = Files.createDirectory(folder.resolve("tutorial"));
        Files.writeString(work.resolve("FittedFdScheme.java"), DocsIT.block("tutorial.md", "java"));
        List<String> parts = DocsIT.blocks("tutorial.md", "toml");
        List<String> steps = DocsIT.blocks("tutorial.md", "sh");
        for (int step = 0; step < steps.size(); step++) {
            Files.writeString(work.resolve("layer.toml"), step == 0 ? parts.get(0) : String.join("\n", parts));
            succeed(
                    work,
                    "sh",
                    "-ec",
                    steps.get(step)
                            .replaceAll("(?m)^\\./viscid ", "'" + launcher + "' ")
                            .replace("--norm nodal", "--norm nodal --levels 1 --repeat 1"));
            Map<String, Double> errors = Product.rows(work.resolve("results/layer/results.csv")).stream()
                    .collect(Collectors.toMap(row -> row.get("method"), row -> Double.valueOf(row.get("nodal"))));
            assertThat(errors.get(step == 0 ? "typed" : "fitted-fd"))
                    .isLessThan(Math.min(errors.get("hybrid-fd"), errors.get("ldg")));
        }
    }

    @Test
    @Tag("long")
    void aReadOnlyInstallationKeepsItsClassArchiveInTheUsersCache() throws IOException, InterruptedException {
        succeed(
                folder,
                Tools.find("unzip"),
                "-q",
                ROOT.resolve("dist/target/" + home.getFileName() + ".zip"),
                "-d",
                "fixed");
        Path fixed = folder.resolve("fixed").resolve(home.getFileName());
        succeed(folder, "chmod", "-R", "a-w", fixed);
        try {
            // Root may write anywhere, until it gives up that right.
            String asUser = Files.isWritable(fixed) ? "setpriv --bounding-set=-dac_override" : "";
            Output run = succeed(
                    folder,
                    "sh",
                    "-c",
                    "XDG_CACHE_HOME=$PWD/own-cache " + asUser + " \"$0\" run \"$1\"",
                    fixed.resolve("bin/viscid"),
                    fixed.resolve("examples/burgers.toml"));
            assertThat(run.out()).contains("Errors of u");
            assertThat(run.err()).isEmpty();
            assertThat(folder.resolve("own-cache")).isDirectoryRecursivelyContaining("glob:**/plugins.jsa");
            assertThat(fixed.resolve("lib")).isDirectoryNotContaining("glob:**/classes-*");
        } finally {
            succeed(folder, "chmod", "-R", "u+w", fixed);
        }
    }

    @Test
    @Tag("long")
    void aRunStartsOnlyItsOwnPluginsAndNoticesEveryChangeOfAJar() throws IOException, InterruptedException {
        Path more = Files.createDirectory(folder.resolve("more"));
        Object[] run = {
            "env",
            "XDG_CACHE_HOME=" + folder.resolve("cache"),
            launcher,
            "run",
            home.resolve("examples/burgers.toml"),
            "--verbose",
            "--no-report",
            "--plugins",
            more
        };
        Path jar = Files.move(home.resolve("plugins/picard.jar"), more.resolve("picard.jar"));
        try {
            assertThat(started(run)).contains("picard", "weno");
            assertThat(started(run)).containsExactlyInAnyOrder("hybrid-fd", "line-meshes", "newton", "theta");
            for (Path index : Product.sources(folder.resolve("cache"))) {
                Files.writeString(index, Files.readString(index).replaceFirst("(?s)SOLVER.*", ""));
            }
            assertThat(started(run)).contains("picard", "weno");
        } finally {
            Files.copy(jar, home.resolve("plugins/picard.jar"));
        }
        Files.writeString(jar, "not a jar");
        assertThat(succeed(folder, run).err()).contains("picard.jar: not loaded: the file is damaged");
        assertThat(succeed(folder, run).err()).contains("picard.jar: not loaded: the file is damaged");
    }

    private static List<String> started(Object... command) throws IOException, InterruptedException {
        return Pattern.compile("Start plugin '([^@]*)@")
                .matcher(succeed(folder, command).err())
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @Test
    void theReadmeWorksAsInACheckout() throws IOException, InterruptedException {
        String command = Files.readAllLines(home.resolve("README.md")).stream()
                .filter(line -> line.startsWith("./viscid"))
                .findFirst()
                .orElseThrow();
        succeed(home, "sh", "-c", command.replaceFirst("#.*", "--levels 1 --repeat 1 --warm-up 0"));
        assertThat(home.resolve("results/compare/references.bib"))
                .content()
                .startsWith("@misc{viscid,")
                .contains(Viscid.version(), "Kadalbajoo");
        assertThat(home.resolve("app/python/pyproject.toml")).exists();
    }

    @Test
    void everyBundledLibraryHasItsLicence() throws IOException {
        String notices = Files.readString(home.resolve("licenses/README.md"));
        assertThat(Product.sources(home.resolve("lib")))
                .map(jar -> jar.getFileName().toString())
                .filteredOn(name -> !name.endsWith(".jsa"))
                .allSatisfy(jar -> assertThat(jar.startsWith("viscid-") || notices.contains("`" + jar + "`"))
                        .isTrue());
        assertThat(Pattern.compile("]\\((.*?)\\)").matcher(notices).results())
                .isNotEmpty()
                .allSatisfy(link -> assertThat(home.resolve("licenses").resolve(link.group(1)))
                        .isNotEmptyFile());
        assertThat(home.resolve("licenses/echarts.txt")).content().startsWith("Apache ECharts");
    }

    @Test
    void theLogIsSilentOrVerboseOrAsTheUserConfiguresIt() throws IOException, InterruptedException {
        assertThat(succeed(folder, launcher, "list").err()).isEmpty();
        Output verbose = succeed(folder, launcher, "list", "--verbose");
        assertThat(verbose.err()).contains("INFO org.pf4j");
        assertThat(verbose.out()).startsWith("kind");
        Files.writeString(folder.resolve("mine.xml"), """
                <configuration>
                  <appender name="file" class="ch.qos.logback.core.FileAppender">
                    <file>mine.log</file>
                    <encoder><pattern>mine: %message%n</pattern></encoder>
                  </appender>
                  <root level="INFO"><appender-ref ref="file"/></root>
                </configuration>
                """);
        succeed(folder, "env", "JAVA_OPTS=-Dlogback.configurationFile=mine.xml", launcher, "list");
        assertThat(folder.resolve("mine.log")).content().contains("mine: Start plugin");
    }

    @Test
    @Tag("long")
    void itRunsOnARuntimeWithNoCompilerAndHasItsApiAndCompletion() throws IOException, InterruptedException {
        Path jlink = Path.of(System.getProperty("java.home"), "bin", "jlink");
        succeed(
                folder,
                jlink,
                "--add-modules",
                "java.base,java.logging,java.xml,java.management,jdk.unsupported",
                "--output",
                "runtime");
        String java = "JAVA_HOME=" + folder.resolve("runtime");
        assertThat(succeed(folder, "env", java, launcher, "run", home.resolve("examples/automatic.toml")))
                .satisfies(output -> {
                    assertThat(output.out()).contains("Errors of u");
                    assertThat(output.err()).isEmpty();
                });
        assertThat(succeed(folder, "env", java, launcher, "--version").out())
                .isEqualTo("viscid " + Viscid.version() + "\n");
        assertThat(succeed(
                                folder,
                                "bash",
                                "-c",
                                "source <(\"$0\" completion); COMP_WORDS=(viscid sweep --res); "
                                        + "COMP_CWORD=2; COMP_LINE='viscid sweep --res';"
                                        + " _complete_viscid 2>/dev/null; echo $COMPREPLY",
                                launcher)
                        .out())
                .isEqualTo("--resume\n");
        assertThat(home.resolve("bin/viscid.cmd")).content().contains("org.viscid.app.Main %*\r\n");
        try (FileSystem sources = FileSystems.newFileSystem(home.resolve("api/viscid-api-sources.jar"));
                FileSystem javadoc = FileSystems.newFileSystem(home.resolve("api/viscid-api-javadoc.jar"))) {
            assertThat(sources.getPath("org/viscid/api/space/SemiDiscreteSystem.java"))
                    .exists();
            assertThat(javadoc.getPath("org/viscid/api/space/SemiDiscreteSystem.html"))
                    .exists();
            assertThat(javadoc.getPath("org/viscid/engine/internal")).doesNotExist();
        }
    }
}
