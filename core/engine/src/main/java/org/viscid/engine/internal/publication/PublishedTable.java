package org.viscid.engine.internal.publication;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.viscid.api.publication.Quantity;
import org.viscid.engine.PublishedRow;

/** Reads the CSV file of a publication. */
public final class PublishedTable {
    private PublishedTable() {}

    public static List<PublishedRow> read(InputStream csv) {
        try (CsvReader<NamedCsvRecord> reader =
                CsvReader.builder().ofNamedCsvRecord(new InputStreamReader(csv, StandardCharsets.UTF_8))) {
            List<NamedCsvRecord> records = reader.stream().toList();
            Map<List<String>, List<Double>> times = records.stream()
                    .filter(record -> !record.getField("t").isEmpty())
                    .collect(Collectors.groupingBy(
                            PublishedTable::run,
                            Collectors.mapping(
                                    record -> Double.valueOf(record.getField("t")),
                                    Collectors.collectingAndThen(
                                            Collectors.toCollection(TreeSet::new), List::copyOf))));
            return records.stream()
                    .<PublishedRow>map(record ->
                            new Row(record, new Described(record, times.getOrDefault(run(record), List.of()))))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<String> run(NamedCsvRecord record) {
        return List.of(record.getField("problem"), record.getField("settings"));
    }

    private record Row(NamedCsvRecord cells, Quantity quantity) implements PublishedRow {
        @Override
        public String cell(String column) {
            return cells.getField(column);
        }
    }

    private record Described(NamedCsvRecord cells, List<Double> times) implements Quantity {
        @Override
        public String table() {
            return cells.getField("table");
        }

        @Override
        public String problem() {
            return cells.getField("problem");
        }

        @Override
        public String name() {
            return cells.getField("quantity");
        }

        @Override
        public String field() {
            return cells.getField("field");
        }

        @Override
        public double x() {
            return coordinate("x");
        }

        @Override
        public double y() {
            return coordinate("y");
        }

        @Override
        public double t() {
            return coordinate("t");
        }

        private double coordinate(String column) {
            if (cells.getField(column).isEmpty()) {
                throw new IllegalArgumentException("the row has no " + column);
            }
            return Double.parseDouble(cells.getField(column));
        }

        @Override
        public Optional<String> setting(String key) {
            return Stream.of(cells.getField("settings").split(";", -1))
                    .filter(pair -> pair.startsWith(key + "="))
                    .map(pair -> pair.substring(key.length() + 1))
                    .findFirst();
        }
    }
}
