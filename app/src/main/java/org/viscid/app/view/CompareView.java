package org.viscid.app.view;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.viscid.api.solution.Frame;
import org.viscid.api.space.Profile;
import org.viscid.app.report.Block;
import org.viscid.app.report.Block.Axis;
import org.viscid.app.report.Block.Chart;
import org.viscid.app.report.Block.Curve;
import org.viscid.app.report.Block.Slide;
import org.viscid.app.report.Block.Style;
import org.viscid.app.report.Markup;
import org.viscid.app.report.Report;
import org.viscid.app.report.Table;
import org.viscid.app.result.ValuesCsv;
import org.viscid.engine.Result;
import org.viscid.input.Text;
import org.viscid.study.Comparison;
import org.viscid.study.MethodSummary;
import org.viscid.study.Norm;
import org.viscid.study.RunSummary;
import org.viscid.study.Series;
import org.viscid.study.StudyRun;

/** The report of a comparison. */
public final class CompareView {
    private static final int MOST_TIMES = 11;
    private static final int DEEPEST_DECADE = 13;

    private final Comparison comparison;
    private final Presentation how;
    private final Norm norm;
    private final List<String> fields;

    /** The runs of the methods as the case gives them, as far as they have succeeded. */
    private final List<StudyRun> given;

    public CompareView(Comparison comparison, Presentation how, List<String> fields) {
        this.comparison = comparison;
        this.how = how;
        this.fields = fields;
        norm = how.norm();
        given = comparison.methods().stream()
                .map(series -> series.levels().get(0))
                .filter(attempt -> attempt.trial().isOk())
                .toList();
    }

    /** The cheapest method is named for each of the target errors or, if there are none, for each power of ten. */
    public Report of(List<Double> targets, Map<String, MethodSummary> methods, List<String> warnings) {
        String source = TableCells.sentence(comparison.truth().description());
        PrintedCells printed = new PrintedCells(how);
        List<Block> blocks = new ArrayList<>(List.of(cost(source), cheapest(targets.isEmpty() ? decades() : targets)));
        blocks.addAll(errors(source, printed));
        if (!given.isEmpty() && ValueTables.suit(methods.values().iterator().next(), given.size())) {
            blocks.addAll(values(printed));
        }
        blocks.add(work().asLong());
        blocks.add(new Table(
                "Methods",
                "",
                List.of("method", "made of"),
                methods.entrySet().stream()
                        .map(method -> List.of(
                                how.method(method.getKey()),
                                Captions.method(method.getValue().resolvedCase())))
                        .toList()));
        blocks.addAll(Provenance.cases(methods));
        return new Report(
                "Comparison: " + how.name(),
                Captions.of(how, methods),
                List.of("Times are the least of many warm runs, made one at a time."),
                Stream.concat(warnings.stream(), printed.warnings().stream()).toList(),
                this::figures,
                blocks,
                Provenance.citations(Provenance.components(methods)));
    }

    private List<Block> figures() {
        List<Block> figures = new ArrayList<>(List.of(
                precision("Work and precision", "seconds", RunSummary::seconds),
                precision("Unknowns and precision", "unknowns", trial -> trial.count("unknowns"))));
        for (String field : given.isEmpty() ? List.<String>of() : fields) {
            figures.addAll(first().grid().dimension() == 1 ? profiles(field) : maps(field));
        }
        return figures;
    }

    private Result first() {
        return given.get(0).result().orElseThrow();
    }

    private String name(RunSummary trial) {
        return how.method(trial.variant().method());
    }

    private String truthName() {
        return comparison.truth().reference().isPresent() ? "reference" : "exact";
    }

    private Optional<Profile> truth(double t, String field) {
        return comparison.truth().reference().isPresent()
                ? comparison.truth().reference(t, field)
                : first().at(t).exact(field);
    }

    private Chart precision(String title, String cost, ToDoubleFunction<RunSummary> measure) {
        return Chart.of(
                title + how.when(comparison.trials()),
                "Each further mark refines the method once.",
                Axis.log(cost),
                Axis.log(TableCells.norm(norm) + " error"),
                comparison.methods().stream()
                        .map(series -> new Curve(
                                how.method(series.variant().method()),
                                Style.MARKED_LINE,
                                series.trials().stream()
                                        .map(trial -> new double[] {measure.applyAsDouble(trial), trial.error(norm)})
                                        .toList()))
                        .toList());
    }

    private List<Block> maps(String field) {
        Map<String, Result> results = new LinkedHashMap<>();
        given.forEach(
                run -> results.put(" with " + name(run.trial()), run.result().orElseThrow()));
        return new PlaneFigures(first()).maps(results, field, t -> truth(t, field));
    }

    private List<Block> profiles(String field) {
        List<Slide<List<Curve>>> profiles = new ArrayList<>();
        List<Slide<List<Curve>>> errors = new ArrayList<>();
        for (Frame frame : Frames.spread(first().frames(), MOST_TIMES)) {
            double t = frame.time();
            Optional<Profile> truth = truth(t, field);
            List<Curve> shapes = new ArrayList<>();
            List<Curve> gaps = new ArrayList<>();
            // Every method has a curve, if only an empty one, so that it keeps its colour in all figures.
            for (Series series : comparison.methods()) {
                StudyRun attempt = series.levels().get(0);
                Optional<Frame> own =
                        attempt.end().map(end -> attempt.result().orElseThrow().at(t));
                List<double[]> trace =
                        own.map(solution -> LineFigures.trace(solution, field)).orElse(List.of());
                shapes.add(new Curve(name(attempt.trial()), Style.LINE, trace));
                truth.ifPresent(exact -> gaps.add(new Curve(
                        name(attempt.trial()),
                        Style.LINE,
                        own.map(solution -> LineFigures.envelope(solution, field, trace, exact))
                                .orElse(List.of()))));
            }
            truth.ifPresent(exact ->
                    shapes.add(Curve.exact(truthName(), LineFigures.along(LineFigures.trace(frame, field), exact))));
            profiles.add(new Slide<>(TableCells.time(t), shapes));
            errors.addAll(gaps.isEmpty() ? List.of() : List.of(new Slide<>(TableCells.time(t), gaps)));
        }
        String symbol = Markup.math(field);
        List<Block> blocks = new ArrayList<>(
                List.of(new Chart("Profile of " + symbol, cells(), LineFigures.X, Axis.linear(symbol), profiles)));
        if (!errors.isEmpty()) {
            blocks.add(new Chart(
                    "Error of " + symbol, "The largest error in each cell.", LineFigures.X, Axis.log("error"), errors));
        }
        return blocks;
    }

    /** A sentence on the meshes of the methods as the case gives them. */
    private String cells() {
        Map<String, List<String>> byCount = new LinkedHashMap<>();
        given.stream()
                .map(StudyRun::trial)
                .filter(trial -> !trial.variant().isAdaptive() && Double.isFinite(trial.count(RunSummary.N)))
                .forEach(trial -> byCount.computeIfAbsent(
                                Markup.math("N = " + Text.of(trial.count(RunSummary.N))), any -> new ArrayList<>())
                        .add(name(trial)));
        return byCount.isEmpty()
                ? ""
                : byCount.entrySet().stream()
                        .map(count -> count.getKey() + " for " + String.join(", ", count.getValue()))
                        .collect(Collectors.joining("; ", "The meshes have ", "."));
    }

    private List<Table> values(PrintedCells printed) {
        ValueTables values = new ValueTables(how, true);
        given.forEach(run -> values.add(
                run.trial(),
                ValuesCsv.rows(
                        run.result().orElseThrow(), fields, (frame, field) -> Optional.of(frame.profile(field)))));
        values.addExact(truthName(), ValuesCsv.rows(first(), fields, (frame, field) -> truth(frame.time(), field)));
        return values.tables(printed);
    }

    /** Unless the user has a layout, they are those of the methods as given, at each time. */
    private List<Table> errors(String source, PrintedCells printed) {
        boolean chosen = !how.layout().isEmpty() && !how.layout().has("x");
        int times = given.isEmpty() ? 0 : first().frames().size();
        if (!chosen && times < 2 && how.printed().isEmpty()) {
            return List.of();
        }
        ErrorTables errors = new ErrorTables(
                how,
                chosen
                        ? ErrorTables.chosen(how, RunSummary.N)
                        : new Layout(List.of("t"), List.of(Presentation.METHOD, ErrorTables.NORM)),
                how.normsOr(norm),
                fields);
        comparison
                .methods()
                .forEach(series ->
                        errors.add(chosen ? series.trials() : series.trials().subList(0, 1), CompareView::order));
        return errors.tables(printed, chosen ? source : (source + " " + cells()).strip()).stream()
                .map(table -> !chosen && times > MOST_TIMES ? table.asLong() : table)
                .toList();
    }

    /** In N. A method that adapts its mesh has none. */
    private static double order(List<RunSummary> trials, int level, ToDoubleFunction<RunSummary> error) {
        return level == 0 || trials.get(level).variant().isAdaptive()
                ? Double.NaN
                : Math.log(error.applyAsDouble(trials.get(level - 1)) / error.applyAsDouble(trials.get(level)))
                        / Math.log(trials.get(level).count(RunSummary.N)
                                / trials.get(level - 1).count(RunSummary.N));
    }

    private Table cost(String source) {
        return byRun(
                "Errors and cost" + how.when(comparison.trials()),
                source + " The spread is how far the median time of the rounds lies above the least.",
                List.of(Markup.math("dt"), "unknowns", TableCells.norm(norm) + " error", "order", "seconds", "spread"),
                (trials, trial) -> List.of(
                        TableCells.number(trial.count("dt"), 3),
                        TableCells.count(trial.count("unknowns")),
                        trial.isOk()
                                ? how.digits().error(trial.error(norm))
                                : trial.status().word(),
                        TableCells.order(order(trials, trial.level(), each -> each.error(norm))),
                        seconds(trial),
                        trial.isOk() ? Math.round(100 * trial.count(RunSummary.SPREAD)) + "%" : ""));
    }

    private static String seconds(RunSummary trial) {
        return new Digits(OptionalInt.of(3)).error(trial.seconds());
    }

    private Table work() {
        List<String> counts = List.of("steps", "rejections", "evaluations", "factorizations", "solves");
        return byRun(
                "Work",
                "",
                counts,
                (trials, trial) -> counts.stream()
                        .map(name -> TableCells.count(trial.count(name)))
                        .toList());
    }

    private Table byRun(
            String title,
            String note,
            List<String> header,
            BiFunction<List<RunSummary>, RunSummary, List<String>> cells) {
        List<List<String>> rows = new ArrayList<>();
        Set<Integer> groups = new HashSet<>();
        for (Series series : comparison.methods()) {
            groups.addAll(series.levels().size() > 1 ? Set.of(rows.size()) : Set.of());
            series.trials()
                    .forEach(trial -> rows.add(Stream.concat(
                                    Stream.of(trial.level() == 0 ? name(trial) : "", cells(trial)),
                                    cells.apply(series.trials(), trial).stream())
                            .toList()));
        }
        return new Table(
                        title,
                        note,
                        Stream.concat(Stream.of("method", Markup.math(RunSummary.N)), header.stream())
                                .map(List::of)
                                .toList(),
                        2,
                        rows,
                        groups,
                        false)
                .withoutEmptyColumns();
    }

    private static String cells(RunSummary trial) {
        return TableCells.number(Math.rint(trial.count(RunSummary.N)), 10);
    }

    private List<Double> decades() {
        double worst = comparison.trials().stream()
                .mapToDouble(trial -> trial.error(norm))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        return IntStream.rangeClosed(-DEEPEST_DECADE, DEEPEST_DECADE)
                .mapToObj(power -> Double.valueOf("1e" + -power))
                .filter(error ->
                        error < 10 * worst && comparison.cheapest(error, norm).isPresent())
                .toList();
    }

    private Table cheapest(List<Double> targets) {
        return new Table(
                "The cheapest run for a given " + TableCells.norm(norm) + " error",
                "",
                List.of("error", "method", Markup.math(RunSummary.N), "seconds"),
                targets.stream()
                        .map(target -> comparison
                                .cheapest(target, norm)
                                .map(trial -> List.of(Text.of(target), name(trial), cells(trial), seconds(trial)))
                                .orElse(List.of(Text.of(target), "none of these runs")))
                        .toList());
    }
}
