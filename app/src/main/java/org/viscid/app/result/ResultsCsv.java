package org.viscid.app.result;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.viscid.input.Text;
import org.viscid.study.Norm;
import org.viscid.study.RunSummary;

/** {@code results.csv}: one row for each run and field of a study. */
public final class ResultsCsv implements AutoCloseable {
    public static final String NAME = "results.csv";

    /** These have their columns among the first, and further norms at the end, where they move no other. */
    private static final List<Norm> FIRST = List.of(Norm.LINF, Norm.L2, Norm.L2_REL, Norm.H1, Norm.NODAL);

    private static final List<Norm> FURTHER =
            Stream.of(Norm.values()).filter(norm -> !FIRST.contains(norm)).toList();
    private static final List<String> FIGURES = Stream.concat(FIRST.stream().map(Norm::column), Stream.of("min", "max"))
            .toList();
    private static final List<String> FURTHER_COUNTS = List.of(RunSummary.N, RunSummary.SPREAD, RunSummary.SETTLED);

    private final CsvWriter csv;
    private final List<String> sweptKeys;
    private final List<String> fields;
    private final Norm norm;
    private int run;

    /** The column {@code order} is that of this norm. A run with no fields of its own gets a row for each of these. */
    public ResultsCsv(Writer writer, List<String> sweptKeys, List<String> fields, Norm norm) {
        csv = Csv.on(writer);
        this.sweptKeys = sweptKeys;
        this.fields = fields.isEmpty() ? List.of("") : fields;
        this.norm = norm;
        List<String> header = new ArrayList<>(List.of("method", "field"));
        sweptKeys.stream().map(Csv::text).forEach(header::add);
        header.addAll(List.of("run", "level", "status", "seconds"));
        header.addAll(FIGURES);
        header.addAll(List.of("errors_from", "order"));
        FIRST.forEach(each -> header.add("order_" + each.column()));
        header.addAll(RunSummary.COUNTS);
        header.addAll(List.of("reason", "warnings"));
        FURTHER.forEach(each -> header.addAll(List.of(each.column(), "order_" + each.column())));
        header.addAll(FURTHER_COUNTS);
        csv.writeRecord(header);
    }

    /** Adds a run with no orders. */
    public void add(RunSummary trial) {
        add(trial, (field, any) -> Double.NaN);
    }

    public void add(RunSummary trial, ToDoubleBiFunction<String, Norm> order) {
        for (String field : trial.figures().isEmpty() ? fields : trial.figures().keySet()) {
            List<String> row = new ArrayList<>(List.of(Csv.text(trial.variant().method()), field));
            for (String key : sweptKeys) {
                row.add(
                        trial.counts().containsKey(key)
                                ? Csv.count(trial.count(key))
                                : Csv.text(Text.label(trial.variant().swept().getOrDefault(key, ""))));
            }
            row.addAll(List.of(
                    Integer.toString(run),
                    Integer.toString(trial.level()),
                    trial.status().word(),
                    Csv.number(trial.seconds())));
            FIGURES.forEach(name -> row.add(Csv.number(trial.figure(field, name))));
            row.addAll(List.of(trial.errorSource(), Csv.number(order.applyAsDouble(field, norm))));
            FIRST.forEach(each -> row.add(Csv.number(order.applyAsDouble(field, each))));
            RunSummary.COUNTS.forEach(name -> row.add(Csv.count(trial.count(name))));
            row.addAll(List.of(Csv.text(trial.reason()), Csv.text(String.join(" | ", trial.warnings()))));
            FURTHER.forEach(each -> row.addAll(List.of(
                    Csv.number(trial.figure(field, each.column())), Csv.number(order.applyAsDouble(field, each)))));
            FURTHER_COUNTS.forEach(name -> row.add(Csv.count(trial.count(name))));
            csv.writeRecord(row);
        }
        run++;
    }

    @Override
    public void close() throws IOException {
        csv.close();
    }
}
