package org.viscid.app.result;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.stream.Stream;
import org.viscid.study.Norm;
import org.viscid.study.RunSummary;

/** {@code errors.csv}: one row for each run, field and output time of a study that has an error. */
public final class ErrorsCsv implements AutoCloseable {
    public static final String NAME = "errors.csv";

    private final CsvWriter csv;
    private int run;

    public ErrorsCsv(Writer writer) {
        csv = Csv.on(writer);
        csv.writeRecord(Stream.concat(
                        Stream.of("method", "field", "run", "level", "t"),
                        Stream.of(Norm.values()).map(Norm::column))
                .toList());
    }

    public void add(RunSummary trial) {
        for (String field : trial.figures().keySet()) {
            for (double t : trial.history().keySet()) {
                if (!Double.isNaN(trial.figure(t, field, Norm.LINF.column()))) {
                    csv.writeRecord(Stream.concat(
                                    Stream.of(
                                            Csv.text(trial.variant().method()),
                                            field,
                                            Integer.toString(run),
                                            Integer.toString(trial.level()),
                                            Csv.number(t)),
                                    Stream.of(Norm.values())
                                            .map(norm -> Csv.number(trial.figure(t, field, norm.column()))))
                            .toList());
                }
            }
        }
        run++;
    }

    @Override
    public void close() throws IOException {
        csv.close();
    }
}
