package org.viscid.app.command;

import org.viscid.api.InputException;
import org.viscid.app.console.Console;
import org.viscid.app.console.Progress;
import org.viscid.app.report.Report;
import org.viscid.app.result.CheckpointFile;
import org.viscid.app.result.Fingerprint;
import org.viscid.app.result.QuantitiesCsv;
import org.viscid.app.result.ResultFolder;
import org.viscid.app.result.SummaryJson;
import org.viscid.app.result.ValuesCsv;
import org.viscid.app.result.VtkSeries;
import org.viscid.app.view.RunView;
import org.viscid.engine.Checkpoints;
import org.viscid.engine.Result;
import org.viscid.engine.Simulation;
import org.viscid.engine.Viscid;
import org.viscid.study.Study;
import org.viscid.study.Variant;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code viscid run}. */
@Command(name = "run", description = "Solve a case.")
public final class RunCommand extends CaseCommand {
    @Option(names = "--repeat", paramLabel = "N", description = "Solve N times and report the least seconds.")
    private int repeat = 1;

    @Option(names = "--resume", description = "Go on from the checkpoint of a run that was cut off.")
    private boolean resume;

    @Option(names = "--checkpoint", paramLabel = "SECONDS", description = "The time between checkpoints; default 5.")
    private double checkpointSeconds = 5;

    @Override
    int execute(Viscid viscid, Study study, Console console) {
        requireAtLeast(1, repeat, "--repeat");
        if (!(checkpointSeconds >= 0)) {
            throw new InputException("--checkpoint", "must be at least 0");
        }
        if (resume && repeat > 1) {
            throw new InputException("--resume", "repeated runs have no checkpoints; leave out --repeat");
        }
        if (study.methodNames().size() > 1) {
            throw new InputException(
                    "method",
                    "the case has several methods; use 'viscid compare', or choose one with --method: "
                            + String.join(", ", study.methodNames()));
        }
        ignoreSweep(study, console);
        Variant variant = study.unswept(0);
        Simulation simulation = study.prepare(variant);
        simulation.warnings().forEach(console::warn);

        ResultFolder folder = results();
        boolean resumable = repeat == 1;
        Fingerprint fingerprint = new Fingerprint(viscid, study.folder());
        Checkpoints checkpoints = resumable
                ? new CheckpointFile(
                        folder,
                        () -> fingerprint.origin(variant.content(), simulation),
                        checkpointSeconds,
                        resume,
                        console::warn)
                : Checkpoints.NONE;
        Result result = fastest(simulation, checkpoints, console);
        result.warnings().forEach(console::warn);
        Report report = RunView.of(name(), simulation, result);
        folder.replace(staged -> {
            staged.write(
                    ValuesCsv.NAME,
                    writer -> ValuesCsv.writeRows(simulation, result, writer.append(ValuesCsv.HEADER + "\n")));
            QuantitiesCsv.write(result, staged);
            VtkSeries.remove(staged);
            VtkSeries.write(simulation, result, staged);
            report.writeTo(staged);
            staged.write(SummaryJson.NAME, writer -> writer.write(SummaryJson.ofRun(simulation, result)));
        });
        if (resumable) {
            folder.remove(CheckpointFile.NAME);
        }
        report.print(console);
        console.print(String.join("\n", report.lead()) + "\nResults are in " + folder.path());
        result.failure()
                .ifPresent(failure -> console.error("the run failed" + RunView.when(result) + ": "
                        + failure.reason() + "\nWhat to try: " + failure.advice() + ".\nOutput times kept in "
                        + folder.path() + ": " + result.frames().size() + "."));
        result.failure().map(Throwable::getCause).ifPresent(this::trace);
        return result.failure().isPresent() ? FAILED : DONE;
    }

    private Result fastest(Simulation simulation, Checkpoints checkpoints, Console console) {
        try (Progress progress = console.progress("solving")) {
            Result best = simulation.run(fraction -> progress.reached(fraction / repeat), checkpoints);
            for (int i = 1; i < repeat && best.failure().isEmpty(); i++) {
                int done = i;
                Result again = simulation.run(fraction -> progress.reached((done + fraction) / repeat));
                best = again.seconds() < best.seconds() || again.failure().isPresent() ? again : best;
            }
            return best;
        }
    }
}
