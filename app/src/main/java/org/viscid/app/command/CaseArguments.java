package org.viscid.app.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.viscid.api.InputException;
import org.viscid.app.casefile.CaseFile;
import org.viscid.app.console.Console;
import org.viscid.engine.Simulation;
import org.viscid.engine.Viscid;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of every command that reads a case. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class CaseArguments {
    @Parameters(paramLabel = "CASE", description = "The case file.")
    private Path file;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Override a key, as in mesh.cells=256; repeatable.")
    private List<String> overrides = new ArrayList<>();

    Path file() {
        return file;
    }

    /** Reads and validates the case, and prints its warnings. */
    Simulation prepare(Viscid viscid, Console console) {
        CaseFile source = CaseFile.read(file, overrides);
        try {
            Simulation simulation = viscid.prepare(source.content(), source.folder());
            simulation.warnings().forEach(console::warn);
            return simulation;
        } catch (InputException e) {
            throw source.locate(e);
        }
    }
}
