package org.viscid.app.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.viscid.api.InputException;
import org.viscid.app.console.Console;
import org.viscid.app.report.Report;
import org.viscid.app.report.TextTable;
import org.viscid.app.result.ErrorsCsv;
import org.viscid.app.result.ResultFolder;
import org.viscid.app.result.SummaryJson;
import org.viscid.app.view.Layout;
import org.viscid.app.view.Presentation;
import org.viscid.engine.Viscid;
import org.viscid.input.CaseFile;
import org.viscid.study.ErrorTime;
import org.viscid.study.MethodSummary;
import org.viscid.study.Norm;
import org.viscid.study.RunSummary;
import org.viscid.study.Study;
import org.viscid.study.Variant;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that reads a case. An error about one of its keys is given the file and line. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields
abstract class CaseCommand extends HostCommand {
    @Parameters(paramLabel = "CASE", description = "The case file.")
    private Path file;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Override a key, as in mesh.cells=256; repeatable.")
    private List<String> overrides = new ArrayList<>();

    @Option(names = "--method", paramLabel = "NAME", description = "Take only this [[method]] of the case; repeatable.")
    private List<String> methods = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder for the results; default results/<case name>.")
    private @Nullable Path out;

    @Mixin
    private ReportOptions reporting = new ReportOptions();

    private CaseFile source;

    abstract int execute(Viscid viscid, Study study, Console console);

    @Override
    final void read() {
        source = CaseFile.read(file, overrides);
    }

    /** Does the command for a case that has been read already, with a host that stays open. */
    final int execute(Viscid viscid, CaseFile given, Console console) {
        source = given;
        return guarded(console, () -> execute(viscid, console));
    }

    @Override
    final int execute(Viscid viscid, Console console) {
        try {
            return execute(viscid, chosen(new Study(viscid, source)), console);
        } catch (InputException e) {
            throw e.key().isEmpty() || e.key().startsWith("--") ? e : source.locate(e);
        }
    }

    Path file() {
        return file;
    }

    String name() {
        return file.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    Path outPath() {
        return out != null ? out : Path.of("results", name());
    }

    ResultFolder results() {
        return own(outPath());
    }

    /** The arguments with which another process, in this directory, sees the same case and plugins. */
    List<String> sameCase() {
        List<String> arguments = new ArrayList<>(List.of(file.toAbsolutePath().toString(), "--out=" + outPath()));
        arguments.addAll(selection());
        pluginFolders().forEach(folder -> arguments.add("--plugins=" + folder));
        return arguments;
    }

    /** The flags that change what the case file says. */
    List<String> selection() {
        return Stream.concat(
                        overrides.stream().map(override -> "--set=" + override),
                        methods.stream().map(method -> "--method=" + method))
                .toList();
    }

    static void requireAtLeast(int least, int value, String flag) {
        if (value < least) {
            throw new InputException(flag, "must be at least " + least + ", but is " + value);
        }
    }

    static Variant onlyMethod(Study study) {
        if (study.methodNames().size() > 1) {
            throw new InputException(
                    "method",
                    "the case has several methods; use 'viscid compare', or choose one with --method: "
                            + String.join(", ", study.methodNames()));
        }
        return study.unswept(0);
    }

    static void ignoreSweep(Study study, Console console) {
        if (!study.sweptKeys().isEmpty()) {
            console.warn("this command ignores [sweep]; 'viscid sweep' and 'viscid converge' use it");
        }
    }

    /** Each different warning of the runs once, after the name of the first run that has it. */
    static List<String> warningsOf(List<RunSummary> trials) {
        Map<String, String> byText = new LinkedHashMap<>();
        boolean refined = trials.stream().anyMatch(trial -> trial.level() > 0);
        for (RunSummary trial : trials) {
            String run = trial.variant().label() + (refined ? ", level " + trial.level() : "");
            trial.warnings()
                    .forEach(warning -> byText.putIfAbsent(
                            trial.variant().method() + warning.replaceAll("[-\\d.e]{2,}|\\d", ""),
                            run + ": " + warning));
            if (!trial.isOk()) {
                byText.putIfAbsent(
                        trial.variant().method() + trial.status(),
                        run + " " + trial.status().word() + ": " + trial.reason());
            }
        }
        return List.copyOf(byText.values());
    }

    /** Writes what every study writes besides its rows. */
    void writeReport(
            String command, Report report, boolean ok, Map<String, MethodSummary> methods, ResultFolder folder) {
        reporting.write(report, folder);
        folder.write(
                SummaryJson.NAME, writer -> writer.write(SummaryJson.ofStudy(command, ok, report.warnings(), methods)));
    }

    static void writeErrors(List<RunSummary> trials, ResultFolder folder) {
        folder.write(ErrorsCsv.NAME, writer -> {
            try (ErrorsCsv csv = new ErrorsCsv(writer)) {
                trials.forEach(csv::add);
            }
        });
    }

    void show(Report report, ResultFolder folder, Console console) {
        report.warnings().forEach(console::warn);
        report.print(console);
        console.print(TextTable.paragraphs(String.join("\n", report.lead())) + "\n" + reporting.whereIn(folder));
    }

    ReportOptions reporting() {
        return reporting;
    }

    /** For a command that has no flags for its tables. */
    Presentation plainly(Study study, List<Norm> norms) {
        return new Presentation(
                name(), study, norms, ErrorTime.LAST, new Layout(List.of(), List.of()), reporting.digits(), List.of());
    }

    static List<String> fieldsOf(Map<String, MethodSummary> methods) {
        return methods.values().stream()
                .map(MethodSummary::outputFields)
                .filter(fields -> !fields.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private Study chosen(Study all) {
        return methods.isEmpty() ? all : Flags.blaming("--method", () -> all.only(methods));
    }
}
