package org.viscid.app.view;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.viscid.app.report.Block;
import org.viscid.app.report.Block.Axis;
import org.viscid.app.report.Block.Chart;
import org.viscid.app.report.Block.Curve;
import org.viscid.app.report.Block.Style;
import org.viscid.app.report.Markup;
import org.viscid.app.report.Report;
import org.viscid.app.report.Table;
import org.viscid.input.Text;
import org.viscid.study.Convergence;
import org.viscid.study.Convergence.Measured;
import org.viscid.study.ErrorTime;
import org.viscid.study.ExpectedOrder;
import org.viscid.study.MethodSummary;
import org.viscid.study.Norm;
import org.viscid.study.Refinement;
import org.viscid.study.RunSummary;

/** The report of a convergence study. */
public final class ConvergeView {
    /** An error at another time is pointed out if it is so many times that in the tables. */
    private static final double HIDDEN = 2;

    private final Convergence convergence;
    private final Presentation how;
    private final List<Measured> all;
    private final List<RunSummary> trials;
    private final List<String> fields;
    private final String resolution;

    public ConvergeView(Convergence convergence, Presentation how, List<Measured> all, List<String> fields) {
        this.convergence = convergence;
        this.how = how;
        this.all = all;
        this.fields = fields;
        trials = all.stream()
                .flatMap(measured -> measured.series().trials().stream())
                .toList();
        resolution = switch (convergence.refinement()) {
            case SPACE, BOTH -> RunSummary.N;
            case TIME -> trials.stream().allMatch(trial -> !trial.isOk() || trial.count("dt") > 0) ? "dt" : "steps";
            case DEGREE -> "degree";
        };
    }

    public Report of(Map<String, MethodSummary> methods, List<String> warnings) {
        PrintedCells printed = new PrintedCells(how);
        List<Block> blocks = new ArrayList<>(tables(printed));
        blocks.addAll(Provenance.cases(methods));
        List<String> lead = new ArrayList<>(List.of("Errors" + how.when(trials) + ", under refinement in "
                + (convergence.refinement() == Refinement.BOTH
                        ? "space and time"
                        : convergence.refinement().name().toLowerCase(Locale.ROOT))
                + "."));
        largerAtAnotherTime().ifPresent(lead::add);
        return new Report(
                "Convergence: " + how.name(),
                Captions.of(how, methods),
                lead,
                Stream.concat(warnings.stream(), printed.warnings().stream()).toList(),
                this::figures,
                blocks,
                Provenance.citations(Provenance.components(methods)));
    }

    private Optional<String> largerAtAnotherTime() {
        return all.stream()
                .map(measured -> measured.series()
                        .trials()
                        .get(measured.series().levels().size() - 1))
                .filter(finest -> !how.layout().has("t")
                        && finest.at(ErrorTime.LARGEST).error(how.norm()) > HIDDEN * finest.error(how.norm()))
                .findFirst()
                .map(finest -> "At another output time the finest run of "
                        + finest.variant().label() + " errs by "
                        + Text.of(finest.at(ErrorTime.LARGEST).error(how.norm()), 2) + "; see --at max.");
    }

    private Map<String, List<Measured>> byMethod() {
        return all.stream()
                .collect(Collectors.groupingBy(
                        measured -> measured.series().variant().method(), LinkedHashMap::new, Collectors.toList()));
    }

    private List<Table> tables(PrintedCells printed) {
        if (!how.layout().isEmpty()) {
            return tables(all, ErrorTables.chosen(how, resolution), how.normsOr(Norm.LINF), printed);
        }
        if (!how.printed().isEmpty()) {
            return tables(
                    all,
                    new Layout(
                            Stream.concat(how.swept().stream(), Stream.of(resolution))
                                    .toList(),
                            List.of(Presentation.METHOD, ErrorTables.NORM, Pivot.ORDER)),
                    how.normsOr(Norm.LINF),
                    printed);
        }
        List<Table> tables = new ArrayList<>();
        for (List<Measured> group : byMethod().values()) {
            boolean shared = group.stream()
                            .map(measured -> measured.series().trials().get(0).count(resolution))
                            .filter(Double::isFinite)
                            .distinct()
                            .count()
                    == 1;
            tables.addAll(
                    group.size() > 1
                            ? tables(
                                    group,
                                    new Layout(
                                            how.swept(), List.of(shared ? resolution : ErrorTables.LEVEL, Pivot.ORDER)),
                                    how.normsOr(Norm.LINF),
                                    printed)
                            : tables(
                                    group,
                                    new Layout(
                                            Stream.of(resolution, "dt", "unknowns")
                                                    .distinct()
                                                    .toList(),
                                            List.of(ErrorTables.NORM, Pivot.ORDER)),
                                    how.normsOr(Norm.LINF, Norm.L2, Norm.H1),
                                    printed));
        }
        return tables;
    }

    private List<Table> tables(List<Measured> group, Layout layout, List<Norm> norms, PrintedCells printed) {
        // A derived field has an order of its own, so its table must not state that of the scheme.
        List<List<String>> parts = layout.has(Presentation.FIELD)
                ? List.of(fields)
                : fields.stream().map(List::of).toList();
        List<Table> tables = new ArrayList<>();
        for (List<String> part : parts) {
            ErrorTables errors = new ErrorTables(how, layout, norms, part);
            group.forEach(measured -> errors.add(measured.series().trials(), convergence::order));
            if (group.size() > 1
                    && !how.swept().isEmpty()
                    && layout.rows().stream()
                            .filter(row -> !row.equals(Pivot.ORDER))
                            .toList()
                            .equals(how.swept())) {
                addUniform(group, errors);
            }
            tables.addAll(errors.tables(
                    printed, sources(group) + (layout.has("dt") ? "" : steps(group)) + claim(group, part)));
        }
        return tables;
    }

    /** The largest error over the swept values, whose order is the uniform one. */
    private void addUniform(List<Measured> group, ErrorTables errors) {
        for (List<Measured> own :
                byMethod().values().stream().filter(group::containsAll).toList()) {
            Map<String, Key> place = how.place(own.get(0).series().variant());
            how.swept()
                    .forEach(direction -> place.put(
                            direction, Key.word(direction.equals(how.swept().get(0)) ? "largest" : " ")));
            errors.add(
                    place,
                    own.stream().map(measured -> measured.series().trials()).toList(),
                    convergence::order);
        }
    }

    private static String sources(List<Measured> group) {
        return group.stream()
                .map(Measured::errorSource)
                .map(source -> group.size() > 1 ? source.replaceAll(" whose own error .*", "") : source)
                .distinct()
                .map(TableCells::sentence)
                .collect(Collectors.joining(" "));
    }

    private String steps(List<Measured> group) {
        return resolution.equals("dt") ? "" : StepsTaken.sentence(how, group);
    }

    private String claim(List<Measured> group, List<String> shown) {
        if (convergence.refinement() == Refinement.DEGREE) {
            return " Orders are in the number of unknowns.";
        }
        return group.get(0)
                .expected()
                .filter(any -> group.size() == 1 && shown.stream().allMatch(field -> isOwn(group.get(0), field)))
                .map(order -> " The claimed order is " + order.describe() + ".")
                .orElse("");
    }

    private static boolean isOwn(Measured measured, String name) {
        return measured.series().levels().stream()
                .flatMap(run -> run.simulation().stream())
                .flatMap(simulation -> simulation.problem().fields().stream())
                .anyMatch(field -> field.name().equals(name));
    }

    private List<Block> figures() {
        List<Block> figures = new ArrayList<>();
        if (!how.swept().isEmpty()) {
            byMethod()
                    .forEach((method, group) ->
                            figures.add(chart("Convergence of " + how.method(method), group, false)));
            return figures;
        }
        if (all.size() > 1) {
            figures.add(chart("Convergence", all, true));
        }
        all.forEach(measured -> measured.series().fields().forEach(field -> figures.add(normsChart(measured, field))));
        return figures;
    }

    private Chart normsChart(Measured measured, String field) {
        List<Curve> curves = new ArrayList<>();
        for (Norm each : how.normsOr(Norm.L2, Norm.LINF, Norm.H1)) {
            curves.add(curve(TableCells.norm(each), measured, trial -> trial.figure(field, each.column())));
        }
        measured.expected()
                .filter(any -> isOwn(measured, field))
                .ifPresent(order -> curves.add(slope(order.claimed(), curves.get(0))));
        return Chart.of(
                "Errors of " + Markup.math(field) + " with "
                        + how.label(measured.series().variant(), true) + how.when(trials),
                TableCells.sentence(measured.errorSource()),
                axis(curves),
                Axis.log("error"),
                curves);
    }

    private Chart chart(String title, List<Measured> group, boolean byMethod) {
        List<Curve> curves = new ArrayList<>();
        Map<Integer, Curve> slopes = new TreeMap<>();
        for (Measured measured : group) {
            Curve curve =
                    curve(how.label(measured.series().variant(), byMethod), measured, trial -> trial.error(how.norm()));
            curves.add(curve);
            measured.expected()
                    .map(ExpectedOrder::claimed)
                    .ifPresent(order -> slopes.putIfAbsent(order, slope(order, curve)));
        }
        curves.addAll(slopes.values());
        return Chart.of(
                title + how.when(trials),
                sources(group) + steps(group),
                axis(curves),
                Axis.log(TableCells.norm(how.norm()) + " error"),
                curves);
    }

    private Axis axis(List<Curve> curves) {
        String label = resolution.length() > 2 ? resolution : Markup.math(resolution);
        return (convergence.refinement() == Refinement.DEGREE ? Axis.linear(label) : Axis.log(label))
                .tickedAt(curves.stream()
                        .flatMap(curve -> curve.points().stream())
                        .mapToDouble(point -> point[0]));
    }

    private Curve curve(String name, Measured measured, ToDoubleFunction<RunSummary> error) {
        return new Curve(
                name,
                Style.MARKED_LINE,
                measured.series().trials().stream()
                        .map(trial -> new double[] {trial.count(resolution), error.applyAsDouble(trial)})
                        .filter(point -> point[1] > 0)
                        .toList());
    }

    /** A line of the given order, a little below the end of a curve. */
    private Curve slope(int order, Curve curve) {
        List<double[]> points = curve.points();
        if (points.isEmpty()) {
            return new Curve("order " + order, Style.GUIDE, points);
        }
        double[] last = points.get(points.size() - 1);
        int power = resolution.equals("dt") ? -order : order;
        return new Curve(
                "order " + order,
                Style.GUIDE,
                Stream.of(points.get(0)[0], last[0])
                        .map(x -> new double[] {x, last[1] / 3 * Math.pow(last[0] / x, power)})
                        .toList());
    }
}
