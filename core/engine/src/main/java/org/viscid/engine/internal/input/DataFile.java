package org.viscid.engine.internal.input;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A table of numbers in a text file: one row a line, separated by commas or blanks, under an optional header. */
public final class DataFile {
    private static final Pattern SEPARATOR = Pattern.compile("\\s*,\\s*|\\s+");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern HEADER = Pattern.compile("\"?(?!(?i:nan|inf))\\p{L}.*");

    private DataFile() {}

    /** The columns of the file that a setting names, which must have this many. */
    public static double[][] columns(Setting setting, Path folder, int count) {
        Path file = setting.file(folder);
        List<String> lines;
        try {
            lines = TextFile.read(file).lines().map(String::strip).toList();
        } catch (IOException e) {
            throw setting.invalid("cannot read " + file + ": " + TextFile.cause(e));
        }
        List<double[]> rows = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            if (line.isEmpty()
                    || line.startsWith("#")
                    || (rows.isEmpty() && HEADER.matcher(line).matches())) {
                continue;
            }
            List<String> cells = List.of(SEPARATOR.split(line, -1));
            if (cells.size() != count || !cells.stream().allMatch(DataFile::isNumber)) {
                throw setting.invalid(file + ", line " + (i + 1) + ": expected "
                        + (count == 1 ? "one number" : count + " numbers separated by commas or blanks")
                        + ", with decimal points, but found \"" + line + "\"");
            }
            rows.add(cells.stream().mapToDouble(Double::parseDouble).toArray());
        }
        if (rows.size() < 2) {
            throw setting.invalid(file + " has fewer than two rows of numbers");
        }
        return IntStream.range(0, count)
                .mapToObj(
                        column -> rows.stream().mapToDouble(row -> row[column]).toArray())
                .toArray(double[][]::new);
    }

    private static boolean isNumber(String cell) {
        return NUMBER.matcher(cell).matches() && Double.isFinite(Double.parseDouble(cell));
    }
}
