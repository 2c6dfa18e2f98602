package org.viscid.app.command;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.viscid.api.Info;
import org.viscid.api.InputException;
import org.viscid.api.Option;
import org.viscid.api.problem.Feature;
import org.viscid.api.problem.NamedProblem;
import org.viscid.app.console.Console;
import org.viscid.app.console.Literal;
import org.viscid.app.report.Table;
import org.viscid.app.report.TextTable;
import org.viscid.app.view.Provenance;
import org.viscid.engine.Installed;
import org.viscid.engine.Viscid;
import org.viscid.input.Spelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code viscid describe}. */
@Command(
        name = "describe",
        description = "Show the options, order and sources of a scheme, or the definition of a problem.")
public final class DescribeCommand extends HostCommand {
    @Parameters(paramLabel = "ID", description = "An id from 'viscid list'.")
    private String id = "";

    @Override
    int execute(Viscid viscid, Console console) {
        List<Installed> matches = viscid.components().stream()
                .filter(entry -> entry.info().id().equalsIgnoreCase(id))
                .toList();
        if (matches.isEmpty()) {
            List<String> ids = viscid.components().stream()
                    .map(entry -> entry.info().id())
                    .distinct()
                    .toList();
            throw new InputException("", "nothing called '" + id + "' is installed" + Spelling.advice(id, ids));
        }
        console.print(matches.stream().map(DescribeCommand::describe).collect(Collectors.joining("\n\n")));
        return DONE;
    }

    private static String describe(Installed entry) {
        Info info = entry.info();
        StringJoiner lines = new StringJoiner("\n");
        lines.add(info.id() + " (" + entry.kind().noun() + "): " + info.summary());
        lines.add("plugin: " + entry.plugin() + " " + entry.version());
        info.order().ifPresent(order -> lines.add("order: " + order));
        if (!info.features().isEmpty()) {
            lines.add("takes: "
                    + info.features().stream().map(Feature::description).collect(Collectors.joining("; ")));
        }
        info.citations().forEach(citation -> lines.add("source: " + citation));
        if (entry.component() instanceof NamedProblem problem) {
            lines.add("").add(Provenance.listing(problem.definition()));
        }
        if (!info.options().isEmpty()) {
            lines.add("")
                    .add(TextTable.of(new Table(
                            "",
                            "",
                            List.of("option", "values", "default", "meaning"),
                            info.options().stream()
                                    .map(option ->
                                            List.of(option.name(), values(option), fallback(option), option.meaning()))
                                    .toList())));
        }
        return lines.toString();
    }

    private static String values(Option<?> option) {
        String type = switch (option.type()) {
            case INTEGER -> "integer";
            case INTEGER_BY_AXIS -> "integer or pair";
            case MESH -> "mesh of a line";
            case NUMBER -> "number";
            case FLAG -> "true, false";
            case CHOICE -> String.join(", ", option.choices().keySet());
            case NUMBERS -> "list of numbers";
            case MATRIX -> "rows of numbers";
            case FORMULAS -> "formulas";
            case COLUMN_FILE, FILE, OPTIONS_FILE -> "path";
        };
        return option.range().isEmpty() ? type : type + ", " + option.range();
    }

    private static String fallback(Option<?> option) {
        return option.fallback()
                .map(option::spelling)
                .map(value -> value instanceof String word ? word : Literal.of(value))
                .orElse(option.isRequired() ? "required" : "none");
    }
}
