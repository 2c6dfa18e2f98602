package org.viscid.app.command;

import java.util.List;
import org.viscid.app.console.Console;
import org.viscid.app.report.Table;
import org.viscid.app.report.TextTable;
import org.viscid.engine.Viscid;
import picocli.CommandLine.Command;

/** {@code viscid list}. */
@Command(name = "list", description = "Show the installed problems and schemes.")
public final class ListCommand extends HostCommand {
    @Override
    int execute(Viscid viscid, Console console) {
        console.print(TextTable.of(new Table(
                "",
                "",
                List.of("kind", "id", "summary"),
                viscid.components().stream()
                        .map(entry -> List.of(
                                entry.kind().table(),
                                entry.info().id(),
                                entry.info().summary()))
                        .toList())));
        return DONE;
    }
}
