package org.viscid.app.console;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.viscid.api.solution.Frame;
import org.viscid.engine.Installed;
import org.viscid.engine.Kind;
import org.viscid.engine.Result;
import org.viscid.engine.Simulation;
import org.viscid.engine.internal.input.Setting;
import org.viscid.engine.internal.input.Text;

/** The account of one run on standard output. */
public final class RunReport {
    /** A longer table of values is left to the file. */
    private static final int MOST_VALUES = 40;

    private RunReport() {}

    /** The components of a case with their resolved options. */
    public static void printSetup(Simulation simulation, Console console) {
        Setting resolved = Setting.root(simulation.resolvedCase());
        String parameters = settings(resolved.section("parameters"));
        String name = resolved.section("problem").find("use").map(Setting::text).orElse("from the case file");
        TextTable table = new TextTable("problem", name + parameters);
        for (Installed entry : simulation.components()) {
            if (entry.kind() != Kind.PROBLEM) {
                table.add(
                        entry.kind().table(),
                        entry.info().id()
                                + settings(resolved.section(entry.kind().table())));
            }
        }
        console.print(table + "\n");
    }

    private static String settings(Setting table) {
        StringJoiner text = new StringJoiner(", ", " (", ")").setEmptyValue("");
        table.entries().forEach((name, setting) -> {
            if (!name.equals("use") && !setting.isList()) {
                text.add(name + " = " + (setting.value() instanceof String word ? word : Literal.of(setting.value())));
            }
        });
        return text.toString();
    }

    public static void print(Simulation simulation, Result result, Path folder, Console console) {
        printSetup(simulation, console);
        result.accuracy()
                .ifPresent(accuracy -> console.print("chose "
                        + Setting.root(accuracy.method()).entries().values().stream()
                                .map(table -> table.require("use", "").text() + settings(table))
                                .collect(Collectors.joining(" with "))
                        + "; the largest error is estimated at " + Text.of(accuracy.estimate(), 2) + "\n"));
        for (TextTable table : List.of(values(simulation, result), errors(simulation, result), diagnostics(result))) {
            if (!table.isEmpty()) {
                console.print(table + "\n");
            }
        }
        console.print(String.format(
                Locale.ROOT,
                "%d unknowns, %d steps, %d factorizations in %s seconds. Results are in %s",
                result.unknowns(),
                result.work().get("steps"),
                result.work().get("factorizations"),
                Text.of(result.seconds(), 3),
                folder));
    }

    private static TextTable values(Simulation simulation, Result result) {
        boolean plane = result.grid().dimension() == 2;
        TextTable table = new TextTable("t", plane ? "x, y" : "x", "field", "value");
        long count = result.frames().stream()
                        .mapToLong(frame -> frame.points().size())
                        .sum()
                * simulation.outputFields().size();
        for (Frame frame : count <= MOST_VALUES ? result.frames() : List.<Frame>of()) {
            for (String field : simulation.outputFields()) {
                for (double[] p : frame.points()) {
                    table.add(
                            Text.of(frame.time()),
                            Text.of(p[0], 10) + (plane ? ", " + Text.of(p[1], 10) : ""),
                            field,
                            Text.of(frame.profile(field).at(p[0], p[1]), 10));
                }
            }
        }
        return table;
    }

    private static TextTable errors(Simulation simulation, Result result) {
        TextTable table = new TextTable("t", "field", "linf error", "l2 error", "nodal error");
        for (Frame frame : result.frames()) {
            for (String field : simulation.outputFields()) {
                frame.errors(field)
                        .ifPresent(errors -> table.add(
                                Text.of(frame.time()),
                                field,
                                scientific(errors.linf()),
                                scientific(errors.l2()),
                                scientific(errors.nodal())));
            }
        }
        return table;
    }

    /** Those of the last output time; the summary has them all. */
    private static TextTable diagnostics(Result result) {
        TextTable table = new TextTable("t", "diagnostic", "value");
        result.frames().stream()
                .skip(Math.max(0, result.frames().size() - 1))
                .forEach(frame -> frame.diagnostics()
                        .forEach((name, value) -> table.add(Text.of(frame.time()), name, Text.of(value))));
        return table;
    }

    private static String scientific(double value) {
        return String.format(Locale.ROOT, "%.3e", value);
    }
}
