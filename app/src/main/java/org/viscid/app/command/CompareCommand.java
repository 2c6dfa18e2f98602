package org.viscid.app.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.viscid.api.InputException;
import org.viscid.app.console.Console;
import org.viscid.app.console.Progress;
import org.viscid.app.report.Report;
import org.viscid.app.result.ResultFolder;
import org.viscid.app.result.ResultsCsv;
import org.viscid.app.result.ValuesCsv;
import org.viscid.app.view.CompareView;
import org.viscid.app.view.Presentation;
import org.viscid.engine.Simulation;
import org.viscid.engine.Viscid;
import org.viscid.study.Benchmark;
import org.viscid.study.Comparison;
import org.viscid.study.MethodSummary;
import org.viscid.study.RunSummary;
import org.viscid.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code viscid compare}. */
@Command(name = "compare", description = "Set the methods of a case side by side: errors, cost, work and precision.")
public final class CompareCommand extends CaseCommand {
    @Option(
            names = "--levels",
            paramLabel = "N",
            description = "Runs for each method, the first as the case gives it; default 3.")
    private int levels = 3;

    @Option(names = "--repeat", paramLabel = "N", description = "The rounds of timing; default 3.")
    private int repeat = 3;

    @Option(names = "--error", paramLabel = "E", description = "Name the cheapest run within this error; repeatable.")
    private List<Double> targets = new ArrayList<>();

    @Option(
            names = "--warm-up",
            paramLabel = "SECONDS",
            description = "The longest wait for the times to settle; default 12.")
    private double warmUp = 12;

    @Mixin
    private ErrorOptions errors = new ErrorOptions();

    @Mixin
    private TableOptions tables = new TableOptions();

    @Override
    int execute(Viscid viscid, Study given, Console console) {
        requireAtLeast(1, levels, "--levels");
        requireAtLeast(1, repeat, "--repeat");
        if (!(warmUp >= 0)) {
            throw new InputException("--warm-up", "must be at least 0");
        }
        ignoreSweep(given, console);
        Study study = given.withoutSweep();
        Map<String, Simulation> samples = study.validateAllowingSomeRefusals();
        Map<String, MethodSummary> methods = MethodSummary.of(samples);
        samples.values().forEach(simulation -> errors.requireAvailable(simulation));
        Presentation how = tables.of(name(), study, methods, reporting().digits());
        ResultFolder folder = results();
        Comparison comparison;
        try (Progress progress = console.progress("comparing")) {
            comparison = new Comparison(
                    study, levels, new Benchmark(warmUp, repeat), errors.source(), how.time(), progress::reached);
        }
        // That a method fails is a finding of the comparison, not a failure of it.
        boolean ok = comparison.trials().stream().anyMatch(RunSummary::isOk);
        List<String> warnings = Stream.concat(warningsOf(comparison.trials()).stream(), comparison.warnings().stream())
                .toList();
        Report report = new CompareView(comparison, how, fieldsOf(methods)).of(targets, methods, warnings);
        folder.replace(staged -> {
            staged.write(ResultsCsv.NAME, writer -> {
                try (ResultsCsv csv = new ResultsCsv(writer, List.of(), fieldsOf(methods), how.norm())) {
                    comparison.trials().forEach(csv::add);
                }
            });
            writeErrors(comparison.trials(), staged);
            staged.write(
                    ValuesCsv.NAME,
                    writer -> ValuesCsv.write(
                            comparison.methods().stream()
                                    .flatMap(series -> series.levels().stream())
                                    .toList(),
                            writer));
            writeReport("compare", report, ok, methods, staged);
        });
        show(report, folder, console);
        return ok ? DONE : FAILED;
    }
}
