package org.viscid.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;
import static org.viscid.dist.Product.ROOT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.viscid.api.Case;
import org.viscid.app.view.Provenance;
import org.viscid.dist.Product.Output;
import org.viscid.input.CaseFile;

/** Follows each page of the manual from top to bottom, as a reader would. */
class ManualIT {
    private static final Path RESOURCES = ROOT.resolve("dist/src/test/resources/manual");

    /** The line that leads to a block, the block's language, and its text. */
    private static final Pattern BLOCK = Pattern.compile("(?m)^(.*)\\n+```(\\w+)\\n((?s:.*?))```");

    /** Commands that are run elsewhere, and where. */
    private static final Map<String, String> ELSEWHERE = Map.of(
            "mvn verify", "this build",
            "pip install ./app/python", "PythonIT",
            "export VISCID=$PWD/viscid", "PythonIT",
            "benchmarks/tolerance --count 40 --seconds 300 --jobs 2", ".ci/run");

    @TempDir
    private Path folder;

    private Case base;

    static Stream<String> allPages() throws IOException {
        return Stream.concat(Stream.of(ROOT.resolve("README.md")), Product.sources(ROOT.resolve("docs")).stream())
                .map(page -> ROOT.relativize(page).toString())
                .filter(page -> page.endsWith(".md"));
    }

    /** The tutorial needs Maven, and is followed in ReleaseIT. */
    static Stream<String> pages() throws IOException {
        return allPages().filter(page -> !page.endsWith("tutorial.md"));
    }

    static Stream<String> pagesWithCommands() throws IOException {
        return pages().filter(ManualIT::hasCommands);
    }

    static Stream<String> otherPages() throws IOException {
        return pages().filter(page -> !hasCommands(page));
    }

    private static boolean hasCommands(String page) {
        return contentOf(ROOT.resolve(page).toFile()).contains("```sh");
    }

    @ParameterizedTest
    @MethodSource("pagesWithCommands")
    @Tag("long")
    void everyCommandWorksAsWritten(String page) throws IOException, InterruptedException {
        everyExampleWorks(page);
    }

    @ParameterizedTest
    @MethodSource("otherPages")
    void everyExampleWorks(String page) throws IOException, InterruptedException {
        List<MatchResult> blocks =
                BLOCK.matcher(Files.readString(ROOT.resolve(page))).results().toList();
        Product.copy(RESOURCES, folder);
        base = read(RESOURCES.resolve("line.toml"));
        Files.setPosixFilePermissions(
                Files.writeString(
                        folder.resolve("viscid"),
                        "#!/bin/sh\nexec sh '" + Product.HOME.resolve("bin/viscid") + "' \"$@\"\n"),
                PosixFilePermissions.fromString("rwx------"));
        Product.copy(ROOT.resolve("examples"), folder.resolve("examples"));
        for (MatchResult block : blocks) {
            if (block.group(2).equals("csv")) {
                assertThat(store(block)).as("the name of %s", block.group(3)).isTrue();
            }
        }
        for (MatchResult block : blocks) {
            switch (block.group(2)) {
                case "toml" -> {
                    if (!store(block)) {
                        solve(block);
                    }
                }
                case "sh" -> type(block.group(3));
                case "latex" -> typeset(block.group(3));
                case "matlab" ->
                    succeed(
                            Tools.find("octave"),
                            "--no-gui",
                            "--no-history",
                            "--eval",
                            "figure('visible', 'off');\n" + block.group(3));
                // DocsIT, SourcePluginsIT and PythonIT run the programs.
                default -> assertThat(block.group(2)).isIn("csv", "java", "python", "text");
            }
        }
    }

    /** Saves a block or adds it to a file, if the line before it says so. */
    private boolean store(MatchResult block) throws IOException {
        Matcher order = Pattern.compile("(Save|Add) [\\w ]* (?:as|to) `(.*?)`").matcher(block.group(1));
        if (!order.find()) {
            return false;
        }
        Files.writeString(
                folder.resolve(order.group(2)),
                block.group(3),
                order.group(1).equals("Add") ? StandardOpenOption.APPEND : StandardOpenOption.CREATE_NEW);
        return true;
    }

    private static Case read(Path file) {
        return CaseFile.read(file, List.of()).content();
    }

    private void solve(MatchResult block) throws IOException {
        Path file = Files.writeString(folder.resolve("example.toml"), block.group(3));
        Case given = read(file);
        if (given.find("problem").isPresent()) {
            base = given;
        } else {
            Matcher other = Pattern.compile("<!-- over: (.*) -->").matcher(block.group(1));
            Files.writeString(
                    file,
                    Provenance.listing(over(other.matches() ? read(RESOURCES.resolve(other.group(1))) : base, given)));
        }
        boolean several = given.find("method").isPresent();
        Path out = folder.resolve("results/example");
        Output output = several
                ? Product.viscid("compare", file, "--levels", 1, "--repeat", 1, "--out", out)
                : Product.viscid("run", file, "--out", out);
        assertThat(output.status()).as("%s%s", block.group(3), output.err()).isZero();
        assertThat(Product.rows(out.resolve(several ? "results.csv" : "values.csv")))
                .isNotEmpty()
                .allMatch(row -> row.getOrDefault("status", "ok").equals("ok"));
    }

    /** A component replaces the one before it, and any other table adds to the one before it. */
    private static Case over(Case whole, Case part) {
        Case result = whole;
        for (Map.Entry<String, Object> entry : part.tree().entrySet()) {
            if (entry.getValue() instanceof Map<?, ?> table && !table.containsKey("use")) {
                for (Object key : table.keySet()) {
                    result = result.with(entry.getKey() + "." + key, table.get(key));
                }
            } else {
                result = result.with(entry.getKey(), entry.getValue());
            }
        }
        return result;
    }

    private void type(String lines) throws IOException, InterruptedException {
        for (String command : lines.lines().toList()) {
            if (command.contains("--on slurm")) {
                Tools.require(System.getenv("VISCID_TEST_SLURM") != null, "the test cluster of .ci/slurm");
            }
            if (!ELSEWHERE.containsKey(command.replaceFirst("\\s+#.*", ""))) {
                assertThat(command).startsWith("./viscid ");
                succeed("sh", "-c", command);
            }
        }
    }

    /** Three dots end the preamble. */
    private void typeset(String text) throws IOException, InterruptedException {
        Files.writeString(
                folder.resolve("paper.tex"),
                "\\documentclass{article}\n"
                        + (text.contains("...") ? text : "...\n" + text).replace("...", "\\begin{document}")
                        + "\\end{document}\n");
        Object[] latex = {Tools.find("pdflatex"), "-interaction=nonstopmode", "-halt-on-error", "paper.tex"};
        succeed(latex);
        if (text.contains("\\bibliography")) {
            succeed(Tools.find("bibtex"), "paper");
            succeed(latex);
        }
        assertThat(succeed(latex).out()).doesNotContain("undefined");
    }

    private Output succeed(Object... command) throws IOException, InterruptedException {
        Output output = Product.process(folder, command);
        assertThat(output.status())
                .as("%s: %s%s", List.of(command), output.out(), output.err())
                .isZero();
        return output;
    }

    @ParameterizedTest
    @MethodSource("allPages")
    void everyLinkLeadsSomewhere(String name) throws IOException {
        Path page = ROOT.resolve(name);
        for (MatchResult link : Pattern.compile("]\\(([^)#]*)(?:#([^)]*))?\\)")
                .matcher(Files.readString(page))
                .results()
                .toList()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).exists();
            if (link.group(2) != null) {
                assertThat(Files.readAllLines(target).stream()
                                .filter(line -> line.startsWith("#"))
                                .map(line -> line.replaceFirst("#+ ", "")
                                        .toLowerCase(Locale.ROOT)
                                        .replaceAll("[^\\w -]", "")
                                        .replace(' ', '-')))
                        .as(link.group())
                        .contains(link.group(2));
            }
        }
    }
}
