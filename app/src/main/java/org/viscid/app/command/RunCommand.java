package org.viscid.app.command;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.viscid.api.InputException;
import org.viscid.api.SolveFailure;
import org.viscid.app.console.Console;
import org.viscid.app.console.Progress;
import org.viscid.app.report.Report;
import org.viscid.app.report.TextTable;
import org.viscid.app.result.CheckpointFile;
import org.viscid.app.result.Fingerprint;
import org.viscid.app.result.QuantitiesCsv;
import org.viscid.app.result.ResultFolder;
import org.viscid.app.result.SummaryJson;
import org.viscid.app.result.ValueArrays;
import org.viscid.app.result.ValuesCsv;
import org.viscid.app.result.ValuesMat;
import org.viscid.app.result.ValuesNpz;
import org.viscid.app.result.VtkSeries;
import org.viscid.app.view.Presentation;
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

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            split = ",",
            description = "Also write the values as arrays: npz for NumPy, mat for MATLAB.")
    private List<String> formats = new ArrayList<>();

    @Option(names = "--norm", paramLabel = "NORM", split = ",", description = "The norms in the table of errors.")
    private List<String> norms = new ArrayList<>();

    @Override
    int execute(Viscid viscid, Study study, Console console) {
        requireAtLeast(1, repeat, "--repeat");
        if (!(checkpointSeconds >= 0)) {
            throw new InputException("--checkpoint", "must be at least 0");
        }
        if (resume && repeat > 1) {
            throw new InputException("--resume", "repeated runs have no checkpoints; leave out --repeat");
        }
        List<String> arrays = formats.stream()
                .map(word -> Flags.choose("--format", word, List.of("csv", "npz", "mat"), format -> format))
                .toList();
        Presentation how = plainly(study, TableOptions.norms(norms));
        Variant variant = onlyMethod(study);
        ignoreSweep(study, console);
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
        for (String format : List.of("npz", "mat")) {
            if (!arrays.contains(format) && Files.exists(folder.path().resolve("values." + format))) {
                console.warn("values." + format + " in " + folder.path() + " is not from this run; --format " + format
                        + " replaces it");
            }
        }
        Report report = RunView.of(how, simulation, result);
        folder.replace(staged -> {
            staged.write(
                    ValuesCsv.NAME,
                    writer -> ValuesCsv.writeRows(simulation, result, writer.append(ValuesCsv.HEADER + "\n")));
            QuantitiesCsv.write(result, staged);
            VtkSeries.remove(staged);
            VtkSeries.write(simulation, result, staged);
            writeArrays(arrays, simulation, result, staged);
            reporting().write(report, staged);
            staged.write(SummaryJson.NAME, writer -> writer.write(SummaryJson.ofRun(simulation, result)));
        });
        if (resumable) {
            folder.remove(CheckpointFile.NAME);
        }
        report.print(console);
        console.print(TextTable.paragraphs(String.join("\n", report.lead())) + "\nResults are in " + folder.path());
        result.failure()
                .ifPresent(failure -> console.error(failure(result, failure) + "\nOutput times kept in " + folder.path()
                        + ": " + result.frames().size() + "."));
        result.failure().map(Throwable::getCause).ifPresent(this::trace);
        return result.failure().isPresent() ? FAILED : DONE;
    }

    static String failure(Result result, SolveFailure failure) {
        return "the run failed" + RunView.when(result) + ": " + failure.reason() + "\nWhat to try: " + failure.advice()
                + ".";
    }

    private static void writeArrays(List<String> formats, Simulation simulation, Result result, ResultFolder folder) {
        if (formats.contains("npz")) {
            folder.writeBytes(ValuesNpz.NAME, out -> ValuesNpz.write(ValueArrays.of(simulation, result), out));
        }
        if (formats.contains("mat")) {
            folder.writeBytes(ValuesMat.NAME, out -> ValuesMat.write(ValueArrays.of(simulation, result), out));
        }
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
