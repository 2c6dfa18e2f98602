package org.viscid.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.viscid.api.InputException;
import org.viscid.input.Spelling;
import org.viscid.input.TextFile;
import org.viscid.input.internal.Scope;
import org.viscid.input.internal.Setting;

/**
 * A method that is a file of the numbers which another paper printed. The file has a line of headings. Some columns
 * say where a number belongs, and the others hold values or errors.
 */
public record PrintedNumbers(String name, List<Entry> entries) {
    /** The heading of values whose field is in another column, or is the only one. */
    public static final String VALUE = "value";

    public static final String FIELD = "field";

    private static final List<String> PLACES = List.of("t", "x", "y", RunSummary.N, "dt", "degree");
    private static final int MOST_MEGABYTES = 4;
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    /**
     * One number, with the digits that it was printed with.
     *
     * @param place by the headings of the file
     * @param kind {@link #VALUE}, or the column of a norm
     */
    public record Entry(Map<String, Double> place, String field, String kind, String text) {}

    /** Takes the names of the fields and of the swept keys. */
    static PrintedNumbers read(String name, Setting source, Path folder, List<String> fields, List<String> swept) {
        Path file = source.file(folder);
        List<String> lines;
        try {
            lines = TextFile.read(file, MOST_MEGABYTES)
                    .replace('\u2212', '-')
                    .lines()
                    .toList();
        } catch (IOException e) {
            throw source.invalid("cannot read " + file + ": " + TextFile.cause(e));
        }
        Columns columns = new Columns(
                fields, Stream.concat(PLACES.stream(), swept.stream()).toList());
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).replaceFirst("#.*", "").strip();
            try {
                entries.addAll(line.isEmpty() ? List.of() : columns.read(line));
            } catch (IllegalArgumentException e) {
                throw source.invalid(file + ":" + (i + 1) + ": " + e.getMessage());
            }
        }
        if (entries.isEmpty()) {
            throw source.invalid(
                    file + " has no values and no errors; its first line might be: x, t, " + fields.get(0));
        }
        return new PrintedNumbers(name, entries);
    }

    /** Reads the headings, and then one line after another. */
    private static final class Columns {
        private final List<String> fields;
        private final List<String> places;
        private final Set<List<Object>> seen = new HashSet<>();
        private List<String> headings = List.of();
        private String separator = ",";

        Columns(List<String> fields, List<String> places) {
            this.fields = fields;
            this.places = places;
        }

        List<Entry> read(String line) {
            if (headings.isEmpty()) {
                readHeadings(line);
                return List.of();
            }
            List<String> cells = cells(line);
            if (cells.size() != headings.size()) {
                throw new IllegalArgumentException("expected " + headings.size() + " cells, found " + cells.size()
                        + "; write - for a missing number");
            }
            Map<String, Double> place = new LinkedHashMap<>();
            headings.stream()
                    .filter(places::contains)
                    .forEach(heading -> place.put(heading, coordinate(heading, cells.get(headings.indexOf(heading)))));
            List<Entry> entries = new ArrayList<>();
            for (int column = 0; column < cells.size(); column++) {
                String heading = headings.get(column);
                String text = cells.get(column);
                if (places.contains(heading) || heading.equals(FIELD) || text.matches("-*")) {
                    continue;
                }
                if (!NUMBER.matcher(text).matches()) {
                    throw noNumber(heading, text);
                }
                Entry entry = fields.contains(heading)
                        ? new Entry(place, heading, VALUE, text)
                        : new Entry(place, field(cells), heading, text);
                if (!seen.add(List.of(place, entry.field(), entry.kind()))) {
                    throw new IllegalArgumentException("an earlier line has a number for the same place");
                }
                entries.add(entry);
            }
            return entries;
        }

        private void readHeadings(String line) {
            separator = line.contains(",") ? "," : "\\s+";
            headings = cells(line);
            List<String> valid = Stream.of(
                            places,
                            fields,
                            List.of(FIELD, VALUE),
                            Stream.of(Norm.values()).map(Norm::column).toList())
                    .flatMap(List::stream)
                    .toList();
            for (String heading : headings) {
                if (!valid.contains(heading)) {
                    throw new IllegalArgumentException(
                            "unknown heading '" + heading + "'" + Spelling.advice(heading, valid));
                }
            }
        }

        private List<String> cells(String line) {
            return Stream.of(line.split(separator, -1))
                    .map(cell -> cell.replace("\"", "").strip())
                    .toList();
        }

        private String field(List<String> cells) {
            if (!headings.contains(FIELD) && fields.size() > 1) {
                throw new IllegalArgumentException("the case has several fields, so the file needs a column 'field'");
            }
            String field = headings.contains(FIELD) ? cells.get(headings.indexOf(FIELD)) : fields.get(0);
            if (!fields.contains(field)) {
                throw new IllegalArgumentException(
                        "'" + field + "' is no output field" + Spelling.advice(field, fields));
            }
            return field;
        }

        /** It may be a formula, such as 2^-4 or pi/2. */
        private static double coordinate(String heading, String text) {
            try {
                return new Scope(new Setting("parameters", Map.of()), Path.of("")).number(new Setting(heading, text));
            } catch (InputException e) {
                throw noNumber(heading, text);
            }
        }

        private static IllegalArgumentException noNumber(String heading, String text) {
            return new IllegalArgumentException("expected a number under '" + heading + "', found \"" + text + "\"");
        }
    }
}
