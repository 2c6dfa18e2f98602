package org.viscid.app.command;

import org.viscid.api.InputException;
import org.viscid.app.console.Console;
import org.viscid.app.console.Progress;
import org.viscid.app.report.Report;
import org.viscid.app.result.ResultFolder;
import org.viscid.app.result.SummaryJson;
import org.viscid.app.result.ValuesCsv;
import org.viscid.app.result.VtkSeries;
import org.viscid.app.view.RunView;
import org.viscid.engine.Result;
import org.viscid.engine.Simulation;
import org.viscid.engine.Viscid;
import org.viscid.engine.internal.input.Text;
import org.viscid.engine.internal.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code viscid run}. */
@Command(name = "run", description = "Solve a case.")
public final class RunCommand extends CaseCommand {
    @Option(names = "--repeat", paramLabel = "N", description = "Solve N times and report the least seconds.")
    private int repeat = 1;

    @Override
    int execute(Viscid viscid, Study study, Console console) {
        requireAtLeast(1, repeat, "--repeat");
        if (study.methodNames().size() > 1) {
            throw new InputException(
                    "method",
                    "the case has several methods; use 'viscid compare', or choose one with --method: "
                            + String.join(", ", study.methodNames()));
        }
        ignoreSweep(study, console);
        Simulation simulation = study.prepare(study.unswept(0));
        simulation.warnings().forEach(console::warn);
        ResultFolder folder = results();
        Result result = fastest(simulation, console);
        result.warnings().forEach(console::warn);

        // The summary goes last and the old one first, so a summary never stands beside the values of another run.
        folder.remove(SummaryJson.NAME);
        folder.write(
                ValuesCsv.NAME,
                writer -> ValuesCsv.writeRows(simulation, result, writer.append(ValuesCsv.HEADER + "\n")));
        VtkSeries.remove(folder);
        VtkSeries.write(simulation, result, folder);
        Report report = RunView.of(name(), simulation, result);
        report.writeTo(folder);
        folder.write(SummaryJson.NAME, writer -> writer.write(SummaryJson.ofRun(simulation, result)));
        report.print(console);
        console.print(String.join("\n", report.lead()) + "\nResults are in " + folder.path());
        result.failure()
                .ifPresent(failure -> console.error("the run failed after t = " + Text.of(result.timeReached()) + ": "
                        + failure.reason() + "\nWhat to try: " + failure.advice() + ".\nOutput times kept in "
                        + folder.path() + ": " + result.frames().size() + "."));
        result.failure().map(Throwable::getCause).ifPresent(this::trace);
        return result.failure().isPresent() ? FAILED : DONE;
    }

    private Result fastest(Simulation simulation, Console console) {
        try (Progress progress = console.progress("solving")) {
            Result best = simulation.run(fraction -> progress.reached(fraction / repeat));
            for (int i = 1; i < repeat && best.failure().isEmpty(); i++) {
                int done = i;
                Result again = simulation.run(fraction -> progress.reached((done + fraction) / repeat));
                best = again.seconds() < best.seconds() || again.failure().isPresent() ? again : best;
            }
            return best;
        }
    }
}
