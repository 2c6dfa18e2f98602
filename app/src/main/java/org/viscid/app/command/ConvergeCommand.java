package org.viscid.app.command;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.viscid.api.InputException;
import org.viscid.app.console.Console;
import org.viscid.app.console.Progress;
import org.viscid.app.report.Report;
import org.viscid.app.result.ResultFolder;
import org.viscid.app.result.ResultsCsv;
import org.viscid.app.view.ConvergeView;
import org.viscid.app.view.Presentation;
import org.viscid.engine.Simulation;
import org.viscid.engine.Viscid;
import org.viscid.study.Convergence;
import org.viscid.study.Convergence.Measured;
import org.viscid.study.Levels;
import org.viscid.study.MethodSummary;
import org.viscid.study.Parallel;
import org.viscid.study.Refinement;
import org.viscid.study.RunSummary;
import org.viscid.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code viscid converge}. */
@Command(name = "converge", description = "Refine a method, and show its errors and observed orders.")
public final class ConvergeCommand extends CaseCommand {
    @Option(
            names = "--in",
            paramLabel = "WHAT",
            description = "space, time, both or degree; default both, or what --cells and --dt name.")
    private @Nullable String in;

    @Option(
            names = "--levels",
            paramLabel = "N",
            description = "The number of runs, the first as the case gives it; default 4.")
    private @Nullable Integer count;

    @Option(names = "--cells", paramLabel = "N", split = ",", description = "The cells of each run, as in 10,20,30.")
    private List<Integer> cells = new ArrayList<>();

    @Option(names = "--dt", paramLabel = "DT", split = ",", description = "The time step of each run, as in 0.1,0.05.")
    private List<Double> steps = new ArrayList<>();

    @Mixin
    private TableOptions tables = new TableOptions();

    @Mixin
    private ErrorOptions errors = new ErrorOptions();

    @Override
    int execute(Viscid viscid, Study study, Console console) {
        Levels levels = levels();
        Refinement refinement = refinement();
        Map<String, Simulation> samples = study.validateAllowingSomeRefusals();
        Map<String, MethodSummary> methods = MethodSummary.of(samples);
        samples.values().forEach(errors::requireAvailable);
        Presentation how = tables.of(name(), study, methods, reporting().digits());
        if (how.layout().has("x")) {
            throw new InputException("--rows", "a table along x is made by 'viscid compare' or 'viscid sweep'");
        }
        Convergence convergence = new Convergence(study, refinement, errors.source(), how.time());
        samples.forEach((name, sample) ->
                convergence.require(study.unswept(study.methodNames().indexOf(name)), sample, levels));
        ResultFolder folder = results();
        Measured[] measured = new Measured[study.size()];
        try (Progress progress = console.progress("refining")) {
            Parallel.run(
                    study.size(),
                    Runtime.getRuntime().availableProcessors(),
                    i -> measured[i] = convergence.measure(study.variant(i), levels),
                    progress::reached);
        }
        List<RunSummary> trials = Stream.of(measured)
                .flatMap(each -> each.series().trials().stream())
                .toList();
        List<String> warnings = Stream.concat(
                        warningsOf(trials).stream(), Stream.of(measured).flatMap(each -> each.warnings().stream()))
                .toList();
        boolean ok = trials.stream().noneMatch(trial -> trial.status() == RunSummary.Status.FAILED);
        Report report = new ConvergeView(convergence, how, List.of(measured), fieldsOf(methods)).of(methods, warnings);
        folder.replace(staged -> {
            staged.write(ResultsCsv.NAME, writer -> {
                try (ResultsCsv csv = new ResultsCsv(writer, study.sweptKeys(), fieldsOf(methods), how.norm())) {
                    for (Measured each : measured) {
                        List<RunSummary> series = each.series().trials();
                        series.forEach(trial -> csv.add(
                                trial,
                                (field, any) -> convergence.order(
                                        series, trial.level(), run -> run.figure(field, any.column()))));
                    }
                }
            });
            writeErrors(trials, staged);
            writeReport("converge", report, ok, methods, staged);
        });
        show(report, folder, console);
        return ok ? DONE : FAILED;
    }

    private Levels levels() {
        if (cells.isEmpty() && steps.isEmpty()) {
            requireAtLeast(2, count == null ? 4 : count, "--levels");
            return Levels.of(count == null ? 4 : count);
        }
        if (count != null) {
            throw new InputException("--levels", "--cells and --dt give the runs already");
        }
        if (steps.size() == 1 && cells.size() > 1) {
            steps = Collections.nCopies(cells.size(), steps.get(0));
        }
        if (!cells.isEmpty() && !steps.isEmpty() && cells.size() != steps.size()) {
            throw new InputException("--dt", "give one step for each of --cells, or one for all");
        }
        if (IntStream.range(0, cells.size()).anyMatch(i -> cells.get(i) <= (i == 0 ? 0 : cells.get(i - 1)))) {
            throw new InputException("--cells", "give positive numbers that rise, as in 10,20,30");
        }
        if (IntStream.range(0, steps.size())
                .anyMatch(i -> !(steps.get(i) > 0
                        && steps.get(i)
                                < (i == 0
                                        ? Double.POSITIVE_INFINITY
                                        : cells.isEmpty() ? steps.get(i - 1) : Math.nextUp(steps.get(i - 1)))))) {
            throw new InputException("--dt", "give positive numbers that fall, as in 0.1,0.05");
        }
        return Levels.of(cells, steps);
    }

    private Refinement refinement() {
        boolean oneStep = steps.stream().distinct().count() <= 1;
        Refinement named = cells.isEmpty()
                ? (steps.isEmpty() ? Refinement.BOTH : Refinement.TIME)
                : oneStep ? Refinement.SPACE : Refinement.BOTH;
        Refinement chosen = in == null
                ? named
                : Flags.choose(
                        "--in",
                        in,
                        List.of(Refinement.values()),
                        value -> value.name().toLowerCase(Locale.ROOT));
        if (chosen != named && (!steps.isEmpty() || (!cells.isEmpty() && chosen != Refinement.BOTH))) {
            throw new InputException(
                    "--in",
                    "'" + in + "' does not go with " + (steps.isEmpty() ? "--cells" : "--dt") + "; leave it out");
        }
        return chosen;
    }
}
