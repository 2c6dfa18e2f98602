package org.viscid.app.view;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.viscid.app.report.Markup;
import org.viscid.app.report.Table;
import org.viscid.input.Text;
import org.viscid.study.Norm;
import org.viscid.study.RunSummary;

/** The errors of runs, and their orders, in any layout. */
final class ErrorTables {
    static final String NORM = "norm";
    static final String LEVEL = "level";
    static final List<String> RESOLUTIONS = List.of(RunSummary.N, "dt", "steps", "degree", "unknowns", LEVEL);

    private static final Key ERROR = Key.word("error");
    private static final Map<String, String> HEADINGS = Stream.of(
                    Presentation.METHOD, Presentation.FIELD, NORM, LEVEL, "steps", "degree", "unknowns")
            .collect(Collectors.toMap(word -> word, word -> word));

    /** The order between a level of a series and the one before. */
    interface Orders {
        double of(List<RunSummary> trials, int level, ToDoubleFunction<RunSummary> error);
    }

    private final Presentation how;
    private final Layout layout;
    private final List<Norm> norms;
    private final List<String> fields;
    private final Pivot pivot = new Pivot(HEADINGS, Set.copyOf(RESOLUTIONS));

    ErrorTables(Presentation how, Layout layout, List<Norm> norms, List<String> fields) {
        this.how = how;
        this.layout = layout;
        this.norms = norms;
        this.fields = fields;
    }

    /** A layout of which the user has given at least one side. */
    static Layout chosen(Presentation how, String resolution) {
        List<String> all = new ArrayList<>(how.swept());
        all.addAll(List.of(Presentation.METHOD, Presentation.FIELD));
        all.addAll(RESOLUTIONS.stream().anyMatch(how.layout()::has) ? List.of() : List.of(resolution));
        all.add(NORM);
        all.addAll(how.layout().columns().isEmpty() && how.layout().has(resolution) ? List.of(Pivot.ORDER) : List.of());
        return how.layout().completed(all);
    }

    void add(List<RunSummary> series, Orders orders) {
        add(how.place(series.get(0).variant()), List.of(series), orders);
    }

    /** The largest errors of several series at each level, under the given keys. Unless all have one, there is none. */
    void add(Map<String, Key> keys, List<List<RunSummary>> group, Orders orders) {
        List<RunSummary> series =
                group.stream().max(Comparator.comparingInt(List::size)).orElseThrow();
        List<Double> all = series.stream()
                .flatMap(trial -> trial.history().keySet().stream())
                .distinct()
                .toList();
        for (String field : fields) {
            if (!layout.has("t")) {
                Map<String, Key> place = new LinkedHashMap<>(keys);
                how.time().among(all).stream()
                        .filter(any -> !how.time().isLargest())
                        .forEach(t -> place.put("t", Key.number("t", t)));
                add(place, field, group, orders, (trial, norm) -> trial.figure(field, norm.column()));
            }
            for (double t : layout.has("t") ? all : List.<Double>of()) {
                Map<String, Key> place = new LinkedHashMap<>(keys);
                place.put("t", Key.number("t", t));
                add(place, field, group, orders, (trial, norm) -> trial.figure(t, field, norm.column()));
            }
        }
    }

    private void add(
            Map<String, Key> keys,
            String field,
            List<List<RunSummary>> group,
            Orders orders,
            ToDoubleBiFunction<RunSummary, Norm> figure) {
        List<RunSummary> series =
                group.stream().max(Comparator.comparingInt(List::size)).orElseThrow();
        for (int level = 0; level < series.size(); level++) {
            RunSummary run = series.get(level);
            for (Norm norm : norms) {
                ToDoubleFunction<RunSummary> error = trial -> group.stream()
                        .mapToDouble(own -> trial.level() < own.size()
                                ? figure.applyAsDouble(own.get(trial.level()), norm)
                                : Double.NaN)
                        .max()
                        .orElseThrow();
                Map<String, Key> place = new LinkedHashMap<>(keys);
                place.put(Presentation.FIELD, Key.word(Markup.math(field)));
                place.put(NORM, Key.word(TableCells.norm(norm)));
                addResolution(run, RESOLUTIONS, place);
                place.put(Pivot.ORDER, ERROR);
                String text = !run.isOk()
                        ? run.status().word()
                        : run.errorSource().isEmpty() ? "unknown" : how.digits().error(error.applyAsDouble(run));
                if (text.isEmpty()) {
                    continue;
                }
                pivot.add(place, text);
                // In a row of their own, orders stand under the coarser of their two errors, as is the custom.
                int finer = layout.rows().contains(Pivot.ORDER) ? level + 1 : level;
                if (layout.has(Pivot.ORDER) && finer > 0 && finer < series.size()) {
                    place.put(Pivot.ORDER, Key.word(Pivot.ORDER));
                    pivot.add(place, TableCells.order(orders.of(series, finer, error)));
                }
            }
        }
    }

    /** A swept key of the same name stays. */
    static void addResolution(RunSummary run, List<String> names, Map<String, Key> place) {
        for (String name : names) {
            double value = name.equals(LEVEL) ? run.level() : run.count(name);
            if (Double.isFinite(value)) {
                Key key = Key.number(name, value, Text.of(value, name.equals("dt") ? 4 : 7));
                boolean order = name.equals("degree") && run.count(RunSummary.IS_ORDER) == 1;
                place.putIfAbsent(
                        name, order ? new Key(key.id(), key.label(), "order " + key.label() + " in space") : key);
            }
        }
    }

    List<Table> tables(PrintedCells printed, String note) {
        printed.addTo(
                pivot,
                entry -> norms.stream()
                        .filter(norm -> norm.column().equals(entry.kind()))
                        .findFirst()
                        .map(norm -> Map.of(NORM, Key.word(TableCells.norm(norm)), Pivot.ORDER, ERROR)));
        return pivot.tables(
                layout,
                this::title,
                note
                        + (Collections.disjoint(
                                        norms, List.of(Norm.NODAL, Norm.L2_DISCRETE, Norm.L2_DISCRETE_REL, Norm.RMS))
                                ? ""
                                : " Discrete norms are taken over the nodes.")
                        + (layout.rows().contains(Pivot.ORDER)
                                ? " Under each error is its order towards the next."
                                : ""));
    }

    private String title(Map<String, Key> shared) {
        Map<String, Key> rest = new LinkedHashMap<>(shared);
        Key norm = rest.remove(NORM);
        rest.keySet().removeAll(List.of(Pivot.ORDER, LEVEL, "unknowns", "steps"));
        String errors = norm == null ? "Errors" : TableCells.capitalized(norm.label()) + " errors";
        return Presentation.title(errors + (layout.has(Pivot.ORDER) ? " and orders" : ""), rest)
                + (how.time().isLargest() && !layout.has("t") ? ", the largest over the output times" : "");
    }
}
