package org.viscid.app.command;

import org.viscid.app.console.Console;
import org.viscid.app.console.RunReport;
import org.viscid.engine.Simulation;
import org.viscid.engine.Viscid;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code viscid check}. */
@Command(name = "check", description = "Validate a case without solving it.")
public final class CheckCommand extends HostCommand {
    @Mixin
    private CaseArguments arguments = new CaseArguments();

    @Override
    int execute(Viscid viscid, Console console) {
        Simulation simulation = arguments.prepare(viscid, console);
        RunReport.printSetup(simulation, console);
        console.print(arguments.file() + " is valid: " + simulation.unknowns() + " unknowns.");
        return DONE;
    }
}
