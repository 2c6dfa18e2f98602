package org.viscid.app.command;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.viscid.api.InputException;
import org.viscid.app.console.Console;
import org.viscid.app.console.Progress;
import org.viscid.app.report.Report;
import org.viscid.app.result.ResultFolder;
import org.viscid.app.result.ResultsCsv;
import org.viscid.app.result.SummaryJson;
import org.viscid.app.result.ValuesCsv;
import org.viscid.app.sweep.Slurm;
import org.viscid.app.sweep.Sweep;
import org.viscid.app.view.SweepView;
import org.viscid.engine.Simulation;
import org.viscid.engine.Viscid;
import org.viscid.engine.internal.study.Norm;
import org.viscid.engine.internal.study.Parallel;
import org.viscid.engine.internal.study.Study;
import org.viscid.engine.internal.study.Trial;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code viscid sweep}. */
@Command(name = "sweep", description = "Run every method of a case at every point of its [sweep].")
public final class SweepCommand extends CaseCommand {
    /** The report and the warnings are made from this many runs; the files hold them all. */
    private static final int MOST_IN_MEMORY = 20_000;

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

    @Override
    int execute(Viscid viscid, Study study, Console console) {
        if (task >= 0) {
            // The tasks of a job share the folder, and each writes only its own runs.
            ResultFolder shared = ResultFolder.open(outPath());
            Sweep sweep = new Sweep(viscid, study, shared);
            new Slurm(shared).batch(task).forEach(index -> sweep.run(index, false));
            return DONE;
        }
        boolean onSlurm = checkFlags();
        if (study.sweptKeys().isEmpty() && study.size() == 1) {
            throw new InputException(
                    "sweep", "missing; add a table such as [sweep] with \"parameters.eps\" = [0.1, 0.01]");
        }
        Map<String, Simulation> methods = study.validateAllowingSomeRefusals();
        ResultFolder folder = results();
        Sweep sweep = new Sweep(viscid, study, folder);
        Optional<Slurm> slurm = onSlurm || Files.isDirectory(folder.path().resolve("slurm"))
                ? Optional.of(new Slurm(folder))
                : Optional.empty();
        if (!collect) {
            slurm.ifPresent(SweepCommand::requireIdle);
            folder.remove(SummaryJson.NAME);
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
        try (Progress progress = console.progress("waiting for Slurm")) {
            slurm.ifPresent(queue -> queue.await(progress::reached));
        }
        return gather(study, sweep, methods, folder, console);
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

    private static void requireIdle(Slurm slurm) {
        slurm.job().filter(job -> slurm.activeTasks(job).orElse(1) > 0).ifPresent(job -> {
            throw new InputException(
                    "",
                    "the Slurm job " + job
                            + " is still working on this folder; wait for it with --collect, or end it with 'scancel "
                            + job + "'");
        });
    }

    private void runHere(Study study, Sweep sweep, Console console) {
        AtomicInteger made = new AtomicInteger();
        try (Progress progress = console.progress("sweeping")) {
            Parallel.run(
                    study.size(), jobs, index -> made.addAndGet(sweep.run(index, resume) ? 1 : 0), progress::reached);
        }
        console.print("Made " + made + " runs and reused " + (study.size() - made.get()) + ".\n");
    }

    private void submit(Study study, Sweep sweep, Slurm slurm, Console console) {
        boolean[] needed = new boolean[study.size()];
        try (Progress progress = console.progress("preparing")) {
            Parallel.run(
                    study.size(), jobs, index -> needed[index] = !(resume && sweep.isStored(index)), progress::reached);
        }
        List<Integer> runs = IntStream.range(0, needed.length)
                .filter(index -> needed[index])
                .boxed()
                .toList();
        List<String> arguments = Stream.of(List.of("sweep"), sameCase(), List.of("--task"))
                .flatMap(List::stream)
                .toList();
        console.print(
                runs.isEmpty()
                        ? "Every run is stored already.\n"
                        : "Submitted " + runs.size() + " runs as Slurm job " + cluster.submit(slurm, runs, arguments)
                                + ".\n");
    }

    private int gather(
            Study study, Sweep sweep, Map<String, Simulation> methods, ResultFolder folder, Console console) {
        List<Trial> trials = new ArrayList<>();
        Map<Trial.Status, Integer> counts = new EnumMap<>(Trial.Status.class);
        folder.remove(SummaryJson.NAME);
        folder.write(
                ValuesCsv.NAME,
                values -> folder.write(ResultsCsv.NAME, writer -> {
                    values.write(ValuesCsv.HEADER + ",run\n");
                    try (ResultsCsv csv = new ResultsCsv(writer, study.sweptKeys(), fieldsOf(methods), Norm.LINF)) {
                        sweep.collect((index, trial, rows) -> {
                            csv.add(trial);
                            values.write(rows.replace("\n", "," + index + "\n"));
                            counts.merge(trial.status(), 1, Integer::sum);
                            trials.addAll(trials.size() < MOST_IN_MEMORY ? List.of(trial) : List.of());
                        });
                    }
                }));
        String tally = study.size() + " runs: "
                + counts.entrySet().stream()
                        .map(count -> count.getValue() + " " + count.getKey().word())
                        .collect(Collectors.joining(", "))
                + ".";
        boolean ok = !counts.containsKey(Trial.Status.FAILED) && !counts.containsKey(Trial.Status.LOST);
        Report report =
                new SweepView(study.sweptKeys(), trials, study.size()).of(name(), tally, methods, warningsOf(trials));
        writeReport("sweep", report, ok, methods, folder);
        show(report, folder, console);
        if (!ok) {
            console.error(tally
                    + (counts.containsKey(Trial.Status.LOST)
                            ? " --resume runs the lost ones again."
                            : " results.csv gives the reasons."));
        }
        return ok ? DONE : FAILED;
    }
}
