package org.viscid.app.result;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.viscid.engine.PublishedRow;
import org.viscid.engine.Reproduced;

/** {@code reproduce.csv}: each published row with its paper, the computed value and the verdict that follows. */
public final class ReproduceCsv {
    public static final String NAME = "reproduce.csv";

    private ReproduceCsv() {}

    public static void write(Map<String, List<Reproduced>> byPaper, Writer writer) throws IOException {
        try (CsvWriter csv = Csv.on(writer)) {
            csv.writeRecord(record("paper", column -> column, "computed"));
            byPaper.forEach((paper, entries) -> entries.forEach(entry ->
                    csv.writeRecord(record(paper, column -> cell(entry, column), Csv.number(entry.computed())))));
        }
    }

    private static List<String> record(String paper, UnaryOperator<String> cell, String computed) {
        List<String> cells = new ArrayList<>(List.of(paper));
        PublishedRow.COLUMNS.stream().map(cell).map(Csv::text).forEach(cells::add);
        cells.add(computed);
        return cells;
    }

    private static String cell(Reproduced entry, String column) {
        if (column.equals("verdict")) {
            return entry.verdict().name().toLowerCase(Locale.ROOT);
        }
        return column.equals("note") && !entry.reason().isEmpty()
                ? entry.reason()
                : entry.row().cell(column);
    }
}
