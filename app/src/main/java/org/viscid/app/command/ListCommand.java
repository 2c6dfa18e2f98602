package org.viscid.app.command;

import org.viscid.app.console.Console;
import org.viscid.app.console.TextTable;
import org.viscid.engine.Installed;
import org.viscid.engine.Viscid;
import picocli.CommandLine.Command;

/** {@code viscid list}. */
@Command(name = "list", description = "Show the installed problems and schemes.")
public final class ListCommand extends HostCommand {
    @Override
    int execute(Viscid viscid, Console console) {
        TextTable table = new TextTable("kind", "id", "summary");
        for (Installed entry : viscid.components()) {
            table.add(entry.kind().table(), entry.info().id(), entry.info().summary());
        }
        console.print(table.toString());
        return DONE;
    }
}
