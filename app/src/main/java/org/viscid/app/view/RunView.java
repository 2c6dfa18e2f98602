package org.viscid.app.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.viscid.api.Case;
import org.viscid.api.solution.Frame;
import org.viscid.app.report.Block;
import org.viscid.app.report.Markup;
import org.viscid.app.report.Report;
import org.viscid.app.report.Table;
import org.viscid.app.result.ValuesCsv;
import org.viscid.engine.Installed;
import org.viscid.engine.Kind;
import org.viscid.engine.Result;
import org.viscid.engine.Simulation;
import org.viscid.input.Text;
import org.viscid.study.MethodSummary;
import org.viscid.study.Norm;

/** The report of one run. */
public final class RunView {
    /** So many are shown even if the case names no points. */
    private static final int FEW_VALUES = 40;

    private static final List<Norm> NORMS = List.of(Norm.LINF, Norm.L2, Norm.L2_REL, Norm.NODAL);

    private RunView() {}

    public static Report of(Presentation how, Simulation simulation, Result result) {
        List<String> lead = new ArrayList<>(List.of(String.format(
                Locale.ROOT,
                "%d unknowns, %d steps, %d factorizations in %s seconds.",
                result.unknowns(),
                result.work().get("steps"),
                result.work().get("factorizations"),
                Text.of(result.seconds(), 3))));
        result.accuracy()
                .ifPresent(accuracy -> lead.add("Viscid chose "
                        + accuracy.method().tree().keySet().stream()
                                .map(table ->
                                        accuracy.method().find(table + ".use").orElse("")
                                                + settings(accuracy.method(), table))
                                .collect(Collectors.joining(" with "))
                        + ", and estimates the largest error at " + Text.of(accuracy.estimate(), 2) + "."));
        MethodSummary method = MethodSummary.of(simulation);
        Map<String, MethodSummary> methods = Map.of(how.name(), method);
        List<Block> blocks = new ArrayList<>(List.of(setup(simulation)));
        long count = result.frames().stream()
                        .mapToLong(frame -> frame.points().size())
                        .sum()
                * simulation.outputFields().size();
        if (ValueTables.suit(method, 1) || count <= FEW_VALUES) {
            ValueTables values = new ValueTables(how, how.digits().given().isPresent());
            values.add(
                    Map.of(),
                    ValuesCsv.rows(
                            result, simulation.outputFields(), (frame, field) -> Optional.of(frame.profile(field))));
            blocks.addAll(values.tables(new PrintedCells(how)));
        }
        blocks.addAll(quantities(how, result));
        blocks.addAll(errors(how, simulation, result));
        Stream.of(diagnostics(result)).filter(table -> !table.rows().isEmpty()).forEach(blocks::add);
        blocks.addAll(Provenance.cases(methods));
        Supplier<List<Block>> figures = () -> result.frames().isEmpty()
                ? List.of()
                : result.grid().dimension() == 1
                        ? LineFigures.of(simulation, result)
                        : new PlaneFigures(result).of(simulation);
        List<String> warnings = new ArrayList<>(result.warnings());
        result.failure()
                .ifPresent(failure -> warnings.add(0, "The run failed" + when(result) + ": " + failure.reason()));
        return new Report(
                how.name(),
                Captions.of(how, methods),
                lead,
                warnings,
                figures,
                blocks,
                Provenance.citations(result.components()));
    }

    /** How far a failed run came. A strategy's reason has its own time, beyond which it may keep rough outputs. */
    public static String when(Result result) {
        boolean adaptive = result.components().stream().anyMatch(entry -> entry.kind() == Kind.STRATEGY);
        return adaptive || result.problem().isSteady() ? "" : " after t = " + Text.of(result.timeReached());
    }

    /** The components of a case with their resolved options. */
    private static Table setup(Simulation simulation) {
        Case resolved = simulation.resolvedCase();
        Object problem = resolved.find("problem.use").orElse("from the case file");
        List<List<String>> rows =
                new ArrayList<>(List.of(List.of("problem", problem + settings(resolved, "parameters"))));
        simulation
                .problem()
                .fields()
                .forEach(field -> rows.add(List.of("field." + field.name(), Markup.math(simulation.equation(field)))));
        for (Installed entry : simulation.components()) {
            if (entry.kind() != Kind.PROBLEM
                    && resolved.find(entry.kind().table() + ".use")
                            .equals(Optional.of(entry.info().id()))) {
                rows.add(List.of(
                        entry.kind().table(),
                        entry.info().id() + settings(resolved, entry.kind().table())));
            }
        }
        return new Table("Set-up", "", List.of("table", "choice"), rows);
    }

    private static String settings(Case content, String key) {
        return content.find(key).orElse("") instanceof Map<?, ?> table ? settings(table) : "";
    }

    /** Long lists are left out. A table that selects a component is shown like one. */
    private static String settings(Map<?, ?> table) {
        StringJoiner text = new StringJoiner(", ", " (", ")").setEmptyValue("");
        table.forEach((name, value) -> {
            if (value instanceof Map<?, ?> part && part.containsKey("use")) {
                text.add(name + " = " + part.get("use") + settings(part));
            } else if (!name.equals("use")
                    && !(value instanceof List<?> list && !list.stream().allMatch(Integer.class::isInstance))) {
                text.add(name + " = " + Text.label(value));
            }
        });
        return text.toString();
    }

    private static List<Table> quantities(Presentation how, Result result) {
        Pivot pivot = new Pivot(Map.of(), Set.of());
        List<Frame> shown = Frames.slides(result.frames());
        shown.forEach(frame -> frame.quantities()
                .forEach((name, value) -> pivot.add(
                        Map.of("t", Key.number("t", frame.time()), "name", Key.word(name)),
                        Text.of(value, how.digits().given().orElse(10)))));
        return pivot.tables(
                new Layout(List.of("t"), List.of("name")),
                shared -> "Quantities",
                shown.size() < result.frames().size() ? "quantities.csv has all output times." : "");
    }

    private static List<Table> errors(Presentation how, Simulation simulation, Result result) {
        Pivot pivot = new Pivot(Map.of(Presentation.FIELD, Presentation.FIELD), Set.of());
        List<Frame> shown = Frames.slides(result.frames());
        for (Frame frame : shown) {
            for (String field : simulation.outputFields()) {
                frame.errors(field)
                        .ifPresent(errors -> (how.norms().isEmpty() ? NORMS : how.norms())
                                .forEach(norm -> pivot.add(
                                        Map.of(
                                                "t",
                                                Key.number("t", frame.time()),
                                                Presentation.FIELD,
                                                Key.word(Markup.math(field)),
                                                ErrorTables.NORM,
                                                Key.word(TableCells.norm(norm))),
                                        how.digits().error(norm.of(errors)))));
            }
        }
        return pivot.tables(
                new Layout(List.of(Presentation.FIELD, "t"), List.of(ErrorTables.NORM)),
                shared -> Presentation.title("Errors", shared),
                "Errors are against the exact solution."
                        + (shown.size() < result.frames().size()
                                ? " These are " + shown.size() + " of the output times; summary.json has all."
                                : ""));
    }

    /** Those of the last output time; the summary has them all. */
    private static Table diagnostics(Result result) {
        List<List<String>> rows = new ArrayList<>();
        result.frames().stream()
                .skip(Math.max(0, result.frames().size() - 1))
                .forEach(frame -> frame.diagnostics()
                        .forEach((name, value) -> rows.add(List.of(Text.of(frame.time()), name, Text.of(value)))));
        return new Table("Diagnostics", "", List.of(Markup.math("t"), "name", "value"), rows);
    }
}
