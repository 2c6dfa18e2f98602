package org.viscid.app.command;

import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.viscid.api.InputException;
import org.viscid.app.console.Console;
import org.viscid.app.console.Progress;
import org.viscid.app.report.Report;
import org.viscid.app.result.ErrorsCsv;
import org.viscid.app.result.QuantitiesCsv;
import org.viscid.app.result.ResultFolder;
import org.viscid.app.result.ResultsCsv;
import org.viscid.app.result.ValuesCsv;
import org.viscid.app.sweep.Slurm;
import org.viscid.app.sweep.Sweep;
import org.viscid.app.sweep.Tally;
import org.viscid.app.view.Presentation;
import org.viscid.app.view.SweepView;
import org.viscid.engine.Viscid;
import org.viscid.study.MethodSummary;
import org.viscid.study.Norm;
import org.viscid.study.Parallel;
import org.viscid.study.RunSummary;
import org.viscid.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code viscid sweep}. */
@Command(name = "sweep", description = "Run every method of a case at every point of its [sweep].")
public final class SweepCommand extends CaseCommand {

    @Option(names = "--jobs", paramLabel = "N", description = "Runs at once on this machine; default all cores.")
    private int jobs = Runtime.getRuntime().availableProcessors();

    @Option(names = "--resume", description = "Skip the runs that are stored and whose case and plugins are unchanged.")
    private boolean resume;

    @Option(names = "--on", paramLabel = "WHERE", description = "local (default) or slurm.")
    private String on = "local";

    @Option(names = "--collect", description = "Run nothing: wait for a detached job, and gather what is stored.")
    private boolean collect;

    @Option(names = "--task", hidden = true)
    private int task = -1;

    @Mixin
    private SlurmOptions cluster = new SlurmOptions();

    @Mixin
    private TableOptions tables = new TableOptions();

    @Override
    int execute(Viscid viscid, Study study, Console console) {
        if (task >= 0) {
            // The tasks of a job share the folder, and each writes only its own runs.
            ResultFolder shared = ResultFolder.open(outPath());
            Sweep sweep = new Sweep(viscid, study, shared);
            new Slurm(shared).batch(task).forEach(sweep::run);
            return DONE;
        }
        boolean onSlurm = checkFlags();
        if (study.sweptKeys().isEmpty() && study.size() == 1) {
            throw new InputException(
                    "sweep", "missing; add a table such as [sweep] with \"parameters.eps\" = [0.1, 0.01]");
        }
        Map<String, MethodSummary> methods = study.summarize(onSlurm || collect);
        Presentation how = tables.of(name(), study, methods, reporting().digits());
        if (how.norms().contains(Norm.H1)) {
            throw new InputException("--norm", "a sweep does not measure h1; 'viscid converge' does");
        }
        ResultFolder folder = results();
        Sweep sweep = new Sweep(viscid, study, folder);
        Optional<Slurm> slurm = onSlurm || Files.isDirectory(folder.path().resolve("slurm"))
                ? Optional.of(new Slurm(folder))
                : Optional.empty();
        if (collect) {
            // The tasks of a job from release 0.1.0 are known only by what they have stored.
            if (!sweep.hasIndex()) {
                slurm.ifPresent(queue -> await(queue, console));
            }
            sweep.requireBegun(selection(), methods);
        } else {
            slurm.ifPresent(Slurm::requireIdle);
            if (onSlurm) {
                submit(study, sweep, slurm.orElseThrow(), console);
            } else {
                runHere(study, sweep, console);
            }
            if (cluster.detach()) {
                console.print("Fetch the results with the same command and --collect.");
                return DONE;
            }
        }
        if (slurm.isPresent() && await(slurm.get(), console)) {
            sweep.awaitFiles(cluster.grace());
        }
        return gather(how, sweep, methods, folder, console);
    }

    private static boolean await(Slurm slurm, Console console) {
        try (Progress progress = console.progress("waiting for Slurm")) {
            return slurm.await(progress::reached, console::warn);
        }
    }

    private boolean checkFlags() {
        requireAtLeast(1, jobs, "--jobs");
        cluster.validate();
        boolean onSlurm = Flags.choose("--on", on, List.of("local", "slurm"), word -> word)
                .equals("slurm");
        if (!onSlurm && cluster.isAnyGiven()) {
            throw new InputException("--on", "the options for Slurm need --on slurm");
        }
        return onSlurm;
    }

    private void runHere(Study study, Sweep sweep, Console console) {
        sweep.begin(selection());
        AtomicInteger made = new AtomicInteger();
        Set<Integer> shortOfMemory = new ConcurrentSkipListSet<>();
        IntConsumer job = run -> {
            if (!(resume && sweep.isReusable(run))) {
                made.incrementAndGet();
                if (!sweep.run(run) && jobs > 1) {
                    shortOfMemory.add(run);
                }
            }
        };
        try (Progress progress = console.progress("sweeping")) {
            Parallel.run(study.size(), jobs, job, progress::reached);
            // These had to share the heap, and may fit it alone.
            shortOfMemory.forEach(sweep::run);
        }
        console.print("Made " + made + " runs and reused " + (study.size() - made.get()) + ".\n");
    }

    private void submit(Study study, Sweep sweep, Slurm slurm, Console console) {
        boolean[] needed = new boolean[study.size()];
        try (Progress progress = console.progress("preparing")) {
            Parallel.run(
                    study.size(),
                    jobs,
                    index -> needed[index] = !(resume && sweep.isReusable(index)),
                    progress::reached);
        }
        List<Integer> runs = IntStream.range(0, needed.length)
                .filter(index -> needed[index])
                .boxed()
                .toList();
        List<String> arguments = Stream.of(List.of("sweep"), sameCase(), List.of("--task"))
                .flatMap(List::stream)
                .toList();
        String outcome = runs.isEmpty()
                ? "Every run is stored already"
                : "Submitted " + runs.size() + " runs as " + cluster.submit(slurm, runs, arguments);
        sweep.begin(selection());
        console.print(outcome + ".\n");
    }

    private int gather(
            Presentation how, Sweep sweep, Map<String, MethodSummary> methods, ResultFolder folder, Console console) {
        Tally tally = new Tally();
        Report report = folder.replaceWith(staged -> {
            staged.write(ErrorsCsv.NAME, writer -> {
                try (ErrorsCsv errors = new ErrorsCsv(writer)) {
                    collect(how, sweep, fieldsOf(methods), tally.andThen(errors::add), staged);
                }
            });
            if (methods.values().stream()
                    .anyMatch(method ->
                            method.resolvedCase().find("output.quantities").isPresent())) {
                staged.write(
                        QuantitiesCsv.NAME,
                        writer -> sweep.collectQuantities(writer.append(QuantitiesCsv.HEADER + ",run\n")));
            } else {
                staged.remove(QuantitiesCsv.NAME);
            }
            Report made = new SweepView(how, tally.first(), sweep::values)
                    .of(tally.toString(), methods, warningsOf(tally.first()));
            writeReport("sweep", made, tally.isOk(), methods, staged);
            return made;
        });
        show(report, folder, console);
        if (!tally.isOk()) {
            console.error(tally
                    + (tally.has(RunSummary.Status.LOST)
                            ? " --resume runs the lost ones again."
                            : " results.csv gives the reasons."));
        }
        return tally.isOk() ? DONE : FAILED;
    }

    private static void collect(
            Presentation how, Sweep sweep, List<String> fields, Consumer<RunSummary> trials, ResultFolder folder) {
        folder.write(
                ValuesCsv.NAME,
                values -> folder.write(ResultsCsv.NAME, writer -> {
                    values.write(ValuesCsv.HEADER + ",run\n");
                    try (ResultsCsv csv = new ResultsCsv(writer, how.study().sweptKeys(), fields, how.norm())) {
                        sweep.collect(trial -> trials.andThen(csv::add).accept(trial.at(how.time())), values);
                    }
                }));
    }
}
