package org.viscid.app.command;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.viscid.api.InputException;
import org.viscid.app.console.Console;
import org.viscid.app.console.Progress;
import org.viscid.app.console.RunReport;
import org.viscid.app.result.ResultFolder;
import org.viscid.app.result.SummaryJson;
import org.viscid.app.result.ValuesCsv;
import org.viscid.app.result.VtkSeries;
import org.viscid.engine.Result;
import org.viscid.engine.Simulation;
import org.viscid.engine.Viscid;
import org.viscid.engine.internal.input.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code viscid run}. */
@Command(name = "run", description = "Solve a case, and write values.csv and summary.json.")
public final class RunCommand extends HostCommand {
    @Mixin
    private CaseArguments arguments = new CaseArguments();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder for the results; default results/<case name>.")
    private @Nullable Path out;

    @Option(names = "--repeat", paramLabel = "N", description = "Solve N times and report the least seconds.")
    private int repeat = 1;

    @Override
    int execute(Viscid viscid, Console console) {
        if (repeat < 1) {
            throw new InputException("--repeat", "must be at least 1, but is " + repeat);
        }
        Simulation simulation = arguments.prepare(viscid, console);
        ResultFolder folder = ResultFolder.open(out != null ? out : Path.of("results", stem(arguments.file())));
        Result result = fastest(simulation, console);
        result.warnings().forEach(console::warn);

        // The summary goes last and the old one first, so a summary never stands beside the values of another run.
        folder.remove(SummaryJson.NAME);
        VtkSeries.remove(folder);
        VtkSeries.write(simulation, result, folder);
        folder.write(ValuesCsv.NAME, writer -> ValuesCsv.write(simulation, result, writer));
        folder.write(SummaryJson.NAME, writer -> SummaryJson.write(simulation, result, writer));
        RunReport.print(simulation, result, folder.path(), console);
        result.failure()
                .ifPresent(failure -> console.error("the run failed after t = " + Text.of(result.timeReached()) + ": "
                        + failure.reason() + "\nWhat to try: " + failure.advice() + ".\nOutput times kept in "
                        + folder.path() + ": " + result.frames().size() + "."));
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

    private static String stem(Path file) {
        return file.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", "");
    }
}
