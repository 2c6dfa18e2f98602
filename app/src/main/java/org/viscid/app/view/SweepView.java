package org.viscid.app.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.viscid.app.report.Block;
import org.viscid.app.report.Block.Axis;
import org.viscid.app.report.Block.Chart;
import org.viscid.app.report.Block.Curve;
import org.viscid.app.report.Block.Style;
import org.viscid.app.report.Markup;
import org.viscid.app.report.Report;
import org.viscid.app.report.Table;
import org.viscid.app.report.Thinning;
import org.viscid.app.result.ValuesCsv;
import org.viscid.study.ErrorTime;
import org.viscid.study.MethodSummary;
import org.viscid.study.Norm;
import org.viscid.study.RunSummary;

/** The report of a sweep. */
public final class SweepView {
    private static final int MOST_ROWS = 50;
    private static final int MOST_CURVES = 14;
    private static final int MOST_MARKS = 40;

    private static final int MOST_PROFILES = 7;
    private static final int MOST_COLUMNS = 24;

    private final Presentation how;
    private final List<String> keys;
    private final List<RunSummary> trials;
    private final IntFunction<List<ValuesCsv.Row>> stored;

    /** The trials may be only the first of all. A function gives the values of a run, or none if they are very many. */
    public SweepView(Presentation how, List<RunSummary> trials, IntFunction<List<ValuesCsv.Row>> stored) {
        this.how = how;
        this.trials = trials;
        this.stored = stored;
        keys = how.study().sweptKeys();
    }

    public Report of(String tally, Map<String, MethodSummary> methods, List<String> warnings) {
        List<String> fields = trials.stream()
                .flatMap(trial -> trial.figures().keySet().stream())
                .distinct()
                .toList();
        boolean hasErrors =
                trials.stream().anyMatch(trial -> !trial.errorSource().isEmpty());
        PrintedCells printed = new PrintedCells(how);
        List<Block> blocks = new ArrayList<>(List.of(table(fields, hasErrors)));
        if (!how.layout().isEmpty() && !how.layout().has("x")) {
            ErrorTables errors =
                    new ErrorTables(how, ErrorTables.chosen(how, RunSummary.N), how.normsOr(how.norm()), fields);
            trials.stream()
                    .filter(trial -> !trial.history().isEmpty() || !trial.isOk())
                    .forEach(trial -> errors.add(List.of(trial), (series, level, error) -> Double.NaN));
            blocks.addAll(errors.tables(printed, "Errors are against the exact solution."));
        }
        if ((trials.size() <= MOST_COLUMNS || how.layout().has("x"))
                && ValueTables.suit(methods.values().iterator().next(), trials.size())) {
            ValueTables values = new ValueTables(how, true);
            IntStream.range(0, trials.size()).forEach(run -> values.add(trials.get(run), stored.apply(run)));
            blocks.addAll(values.tables(printed));
        }
        blocks.addAll(Provenance.cases(methods));
        String lead = "Figures are" + how.when(trials).replaceFirst("^,", "") + ". "
                + (hasErrors
                        ? "Errors are against the exact solution."
                        : "With no exact solution there are no errors.");
        return new Report(
                "Sweep: " + how.name(),
                Captions.of(how, methods),
                List.of(tally, lead),
                Stream.concat(warnings.stream(), printed.warnings().stream()).toList(),
                () -> figures(fields, hasErrors),
                blocks,
                Provenance.citations(Provenance.components(methods)));
    }

    private List<Block> figures(List<String> fields, boolean hasErrors) {
        List<Block> figures = new ArrayList<>();
        if (hasErrors) {
            figures.add(chart(
                    "Error" + how.when(trials),
                    Axis.log(TableCells.norm(how.norm()) + " error"),
                    trial -> trial.error(how.norm())));
        }
        Map<String, List<ValuesCsv.Row>> some = new LinkedHashMap<>();
        Frames.spread(
                        IntStream.range(0, trials.size())
                                .filter(run -> trials.get(run).isOk())
                                .boxed()
                                .toList(),
                        MOST_PROFILES)
                .forEach(run -> some.put(
                        how.label(
                                trials.get(run).variant(),
                                how.study().methodNames().size() > 1),
                        stored.apply(run)));
        for (String field : fields) {
            profiles(field, some).ifPresent(figures::add);
            figures.add(chart(
                    "Largest output value of " + Markup.math(field) + how.when(trials),
                    Axis.linear(Markup.math(field)),
                    trial -> trial.figure(field, "max")));
        }
        figures.add(chart("Time", Axis.log("seconds"), RunSummary::seconds));
        return figures;
    }

    /** The values of some runs on an interval, at the chosen time. */
    private Optional<Chart> profiles(String field, Map<String, List<ValuesCsv.Row>> runs) {
        List<Curve> curves = new ArrayList<>();
        Set<Double> times = new HashSet<>();
        runs.forEach((name, rows) -> {
            List<Double> chosen = ErrorTime.LAST.among(how.time()
                    .among(rows.stream().map(ValuesCsv.Row::t).distinct().toList()));
            times.addAll(chosen);
            curves.add(curve(
                    name,
                    rows.stream()
                            .filter(row ->
                                    row.field().equals(field) && chosen.contains(row.t()) && Double.isNaN(row.y()))
                            .map(row -> new double[] {row.x(), row.value()})
                            .toList()));
        });
        return Optional.of(Chart.of(
                        "Profile of " + Markup.math(field) + " at "
                                + (times.size() == 1
                                        ? TableCells.time(times.iterator().next())
                                        : "the last output time"),
                        "",
                        LineFigures.X,
                        Axis.linear(Markup.math(field)),
                        curves))
                .filter(any -> curves.stream().anyMatch(curve -> curve.points().size() > 1));
    }

    /** Against the numeric key with the most values, with a curve for each method and value of the other keys. */
    private Chart chart(String title, Axis y, ToDoubleFunction<RunSummary> quantity) {
        Optional<String> along = keys.stream()
                .filter(key -> values(key).findAny().isPresent())
                .max(Comparator.comparingLong(key -> values(key).distinct().count()));
        boolean severalMethods = trials.stream()
                        .map(trial -> trial.variant().method())
                        .distinct()
                        .count()
                > 1;
        Map<String, List<double[]>> curves = new LinkedHashMap<>();
        for (int run = 0; run < trials.size(); run++) {
            RunSummary trial = trials.get(run);
            Stream<String> others = keys.stream()
                    .filter(key -> along.isPresent() && !along.get().equals(key))
                    .map(key -> Objects.requireNonNull(
                                    how.place(trial.variant()).get(how.study().shortKey(key)))
                            .heading());
            String name = Stream.concat(
                            severalMethods || keys.size() < 2 || along.isEmpty()
                                    ? Stream.of(how.method(trial.variant().method()))
                                    : Stream.empty(),
                            others)
                    .collect(Collectors.joining(", "));
            curves.computeIfAbsent(name, any -> new ArrayList<>())
                    .add(new double[] {along.isPresent() ? trial.count(along.get()) : run, quantity.applyAsDouble(trial)
                    });
        }
        List<String> names = List.copyOf(curves.keySet());
        int shown = Math.min(names.size(), MOST_CURVES);
        DoubleSummaryStatistics range =
                along.map(this::values).orElse(DoubleStream.empty()).summaryStatistics();
        String label = along.map(how.study()::shortKey).map(Markup::math).orElse("run");
        Axis x = (along.isPresent() && range.getMin() > 0 && range.getMax() >= 15 * range.getMin()
                        ? Axis.log(label)
                        : Axis.linear(label))
                .tickedAt(along.map(this::values).orElse(DoubleStream.empty()));
        return Chart.of(
                title,
                shown < names.size() ? shown + " of the " + names.size() + " curves are drawn." : "",
                x,
                y,
                IntStream.range(0, shown)
                        .mapToObj(i -> names.get(i * (names.size() - 1) / Math.max(shown - 1, 1)))
                        .map(name -> curve(name, Objects.requireNonNull(curves.get(name))))
                        .toList());
    }

    private static Curve curve(String name, List<double[]> points) {
        List<double[]> sorted = points.stream()
                .filter(point -> Double.isFinite(point[0] + point[1]))
                .sorted(Comparator.comparingDouble(point -> point[0]))
                .toList();
        return new Curve(
                name, sorted.size() <= MOST_MARKS ? Style.MARKED_LINE : Style.LINE, Thinning.thin(sorted, 1000));
    }

    private DoubleStream values(String key) {
        return trials.stream().mapToDouble(trial -> trial.count(key)).filter(Double::isFinite);
    }

    private Table table(List<String> fields, boolean hasErrors) {
        List<Norm> norms = how.normsOr(Norm.LINF, Norm.L2);
        List<String> header = new ArrayList<>(List.of("method"));
        how.swept().forEach(key -> header.add(Markup.math(key)));
        header.addAll(List.of("unknowns", "seconds"));
        header.addAll(
                hasErrors
                        ? norms.stream()
                                .map(norm -> TableCells.norm(norm) + " error")
                                .toList()
                        : fields.stream()
                                .map(Markup::math)
                                .flatMap(field -> Stream.of("min " + field, "max " + field))
                                .toList());
        header.add("status");
        List<List<String>> rows = new ArrayList<>();
        for (RunSummary trial : trials.subList(0, Math.min(trials.size(), MOST_ROWS))) {
            List<String> row = new ArrayList<>(
                    how.place(trial.variant()).values().stream().map(Key::label).toList());
            row.addAll(List.of(TableCells.count(trial.count("unknowns")), TableCells.number(trial.seconds(), 3)));
            row.addAll(
                    hasErrors
                            ? norms.stream()
                                    .map(norm -> how.digits().error(trial.error(norm)))
                                    .toList()
                            : fields.stream()
                                    .flatMap(field -> Stream.of("min", "max")
                                            .map(end -> TableCells.number(
                                                    trial.figure(field, end),
                                                    how.digits().given().orElse(6))))
                                    .toList());
            row.add(trial.status().word());
            rows.add(row);
        }
        return new Table(
                "Runs",
                rows.size() < how.study().size()
                        ? "The first " + rows.size() + " of " + how.study().size() + "; results.csv has them all."
                        : "",
                header.stream().map(List::of).toList(),
                1 + keys.size(),
                rows,
                Set.of(),
                false);
    }
}
