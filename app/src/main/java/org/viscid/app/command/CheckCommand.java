package org.viscid.app.command;

import java.util.Map;
import org.viscid.api.problem.Field;
import org.viscid.app.console.Console;
import org.viscid.engine.Simulation;
import org.viscid.engine.Viscid;
import org.viscid.study.Study;
import picocli.CommandLine.Command;

/** {@code viscid check}. */
@Command(name = "check", description = "Validate a case without solving it.")
public final class CheckCommand extends CaseCommand {
    @Override
    int execute(Viscid viscid, Study study, Console console) {
        Map<String, Simulation> methods = study.validate();
        methods.values().forEach(simulation -> simulation.warnings().forEach(console::warn));

        console.print(file() + " is valid: "
                + (study.size() == 1
                        ? methods.values().iterator().next().unknowns() + " unknowns."
                        : study.size() + " runs of " + String.join(", ", study.methodNames()) + "."));
        Simulation first = methods.values().iterator().next();
        for (Field field : first.problem().fields()) {
            console.print(field.name() + ": " + first.equation(field));
            first.slots(field).forEach((slot, formula) -> console.print("  " + slot + " = " + formula));
            first.conditions(field)
                    .forEach((boundary, condition) -> console.print("  on " + boundary + ": " + condition));
        }
        return DONE;
    }
}
