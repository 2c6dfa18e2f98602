package org.viscid.app.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.viscid.app.report.Markup;
import org.viscid.app.report.Table;
import org.viscid.app.result.ValuesCsv;
import org.viscid.input.Text;
import org.viscid.study.ErrorTime;
import org.viscid.study.MethodSummary;
import org.viscid.study.Norm;
import org.viscid.study.PrintedNumbers;
import org.viscid.study.RunSummary;

/** Values at the output points and times, with a column for each run. */
final class ValueTables {
    /** Longer tables are left to values.csv. */
    private static final int MOST_VALUES = 3000;

    private static final int MOST_ROWS_IN_A_TERMINAL = 40;

    /** The title has those that all runs share. */
    private static final List<String> SETTINGS = List.of(RunSummary.N, "dt");

    private record Entry(Map<String, Key> run, ValuesCsv.Row row) {
        List<Object> place() {
            return List.of(row.field(), row.t(), row.x(), row.y());
        }
    }

    private final Presentation how;
    private final boolean aligned;
    private final List<Entry> computed = new ArrayList<>();
    private final List<Entry> exact = new ArrayList<>();

    /** Values that are not aligned have ten significant digits each. */
    ValueTables(Presentation how, boolean aligned) {
        this.how = how;
        this.aligned = aligned;
    }

    /** Whether the case names points, and few enough for a table of so many runs. */
    static boolean suit(MethodSummary method, int runs) {
        Object points = method.resolvedCase().find("output.points").orElse(List.of());
        double count = points instanceof Map<?, ?> lattice
                ? lattice.values().stream()
                        .mapToDouble(axis -> ((List<?>) axis).size())
                        .reduce(1, (a, b) -> a * b)
                : points instanceof List<?> list ? list.size() : 0;
        return count > 0
                && count
                                * runs
                                * method.outputFields().size()
                                * ErrorTime.timesOf(method.resolvedCase()).size()
                        <= MOST_VALUES;
    }

    void add(RunSummary trial, List<ValuesCsv.Row> rows) {
        Map<String, Key> run = how.place(trial.variant());
        ErrorTables.addResolution(trial, trial.variant().isAdaptive() ? List.of() : SETTINGS, run);
        add(run, rows);
    }

    void add(Map<String, Key> run, List<ValuesCsv.Row> rows) {
        rows.forEach(row -> computed.add(new Entry(run, row)));
    }

    void addExact(String name, List<ValuesCsv.Row> rows) {
        rows.forEach(row -> exact.add(new Entry(Map.of(Presentation.METHOD, Key.word(name)), row)));
    }

    List<Table> tables(PrintedCells printed) {
        boolean plane =
                computed.stream().anyMatch(entry -> !Double.isNaN(entry.row().y()));
        Pivot pivot = new Pivot(
                Map.of(
                        Presentation.METHOD,
                        Presentation.METHOD,
                        Presentation.FIELD,
                        Presentation.FIELD,
                        "x",
                        Markup.math(plane ? "(x, y)" : "x")),
                SETTINGS.stream().filter(name -> !how.swept().contains(name)).collect(Collectors.toSet()));
        Map<String, Double> sizes = new HashMap<>();
        computed.forEach(
                entry -> sizes.merge(entry.row().field(), Math.abs(entry.row().value()), Math::max));
        Consumer<Entry> add = entry -> {
            ValuesCsv.Row row = entry.row();
            Map<String, Key> place = place(entry, plane ? Key.point(row.x(), row.y()) : Key.number("x", row.x()));
            place.put("t", Key.number("t", row.t()));
            pivot.add(
                    place,
                    aligned
                            ? how.digits().value(row.value(), sizes.getOrDefault(row.field(), 0.0))
                            : Text.of(row.value(), 10));
        };
        computed.forEach(add);
        boolean timed =
                computed.stream().map(entry -> entry.row().t()).distinct().count() > 1;
        printed.addTo(
                pivot,
                entry -> Optional.of(Map.<String, Key>of())
                        .filter(any -> entry.kind().equals(PrintedNumbers.VALUE)
                                && entry.place().containsKey("x")
                                && (!timed || entry.place().containsKey("t"))));
        exact.forEach(add);
        List<String> runs = Stream.of(List.of(Presentation.FIELD), how.swept(), List.of(Presentation.METHOD))
                .flatMap(List::stream)
                .toList();
        Layout layout = how.layout().has("x")
                ? how.layout()
                        .completed(Stream.concat(Stream.of("t"), runs.stream()).toList())
                : new Layout(List.of("x", "t"), runs);
        boolean summed = !exact.isEmpty()
                && layout.rows().equals(timed ? List.of("x", "t") : layout.rows())
                && layout.rows().get(0).equals("x");
        if (summed) {
            addErrors(pivot);
        }
        return pivot
                .tables(
                        layout,
                        shared -> Presentation.title("Values", shared),
                        summed ? "The last two rows measure the errors of the values above them." : "")
                .stream()
                .map(table -> table.rows().size() > MOST_ROWS_IN_A_TERMINAL ? table.asLong() : table)
                .toList();
    }

    private static Map<String, Key> place(Entry entry, Key x) {
        Map<String, Key> place = new LinkedHashMap<>(entry.run());
        place.put(Presentation.FIELD, Key.word(Markup.math(entry.row().field())));
        place.put("x", x);
        return place;
    }

    private void addErrors(Pivot pivot) {
        Map<List<Object>, Double> truth = exact.stream()
                .collect(Collectors.toMap(Entry::place, entry -> entry.row().value(), (a, b) -> a));
        for (List<Entry> column : computed.stream()
                .filter(entry -> truth.containsKey(entry.place()))
                .collect(Collectors.groupingBy(
                        entry -> List.of(entry.run(), entry.row().field())))
                .values()) {
            double[] errors = column.stream()
                    .mapToDouble(entry -> Math.abs(entry.row().value() - truth.getOrDefault(entry.place(), 0.0)))
                    .toArray();
            Digits few = new Digits(OptionalInt.of(3));
            pivot.add(
                    place(column.get(0), Key.word(Markup.math("max", "L^inf"))),
                    few.error(DoubleStream.of(errors).max().orElseThrow()));
            pivot.add(
                    place(column.get(0), Key.word(Norm.RMS.title())),
                    few.error(Math.sqrt(
                            DoubleStream.of(errors).map(e -> e * e).average().orElseThrow())));
        }
    }
}
