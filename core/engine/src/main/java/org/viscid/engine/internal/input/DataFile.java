package org.viscid.engine.internal.input;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.viscid.api.InputException;

/** A table of numbers in a text file, as a spreadsheet, an instrument or a Fortran program saves it. */
public final class DataFile {
    private static final int MOST_MEGABYTES = 64;
    private static final int LONGEST_QUOTE = 80;

    private static final Pattern EMPTY = Pattern.compile("[\\s,;]*+|\\s*+[#%].*");
    private static final Pattern WORD = Pattern.compile("\\p{L}{2}");
    private static final Pattern FIRST_NUMBER =
            Pattern.compile("(?i)[-+]?([.,]?\\d[\\d.]*+([ed][-+]?\\d+)?|nan|inf|infinity)([\\s,;].*)?");

    private static final Pattern X_LAST = Pattern.compile("[^\\s,;#%]++[\\s,;]++[xX]");
    private static final Pattern NO_THOUSANDS = Pattern.compile("(?<!\\d)(0|\\d{4,})?,|,(?!\\d{3}(?![\\deEdD]))");

    /** Since the number of columns is known, no row reads differently in two of these. */
    private enum Dialect {
        POINT("\\s*+[,;]\\s*+|\\s++", '.'),
        COMMA("\\s*+;\\s*+|\\s++", ',');

        private final Pattern separator;
        private final Pattern number;

        Dialect(String separator, char mark) {
            this.separator = Pattern.compile(separator);
            number = Pattern.compile("[-+]?(\\d++[" + mark + "]?\\d*+|[" + mark + "]\\d++)([eEdD][-+]?\\d++)?");
        }

        /** The numbers of a row, or none if it is not a row of so many. */
        double[] read(String line, int count) {
            // Where semicolons separate, a comma does not: "0;1,5" has two columns.
            String[] cells =
                    this == POINT && line.contains(";") && line.contains(",") ? new String[0] : separator.split(line);
            double[] row = Stream.of(cells)
                    .mapToDouble(cell -> number.matcher(cell).matches()
                            ? Double.parseDouble(
                                    cell.replace(',', '.').replace('d', 'e').replace('D', 'e'))
                            : Double.NaN)
                    .toArray();
            return row.length == count && Arrays.stream(row).allMatch(Double::isFinite) ? row : new double[0];
        }
    }

    private DataFile() {}

    /** The columns of the file that a setting names, which must have this many. */
    public static double[][] columns(Setting setting, Path folder, int count) {
        Path file = setting.file(folder);
        try {
            return parse(TextFile.read(file, MOST_MEGABYTES), count);
        } catch (IOException e) {
            throw setting.invalid("cannot read " + file + ": " + TextFile.cause(e));
        } catch (InputException e) {
            throw setting.invalid(file + e.reason());
        }
    }

    static double[][] parse(String text, int count) {
        List<String> lines = text.lines()
                .map(line -> line.replace('\u2212', '-')
                        .replace('\u00a0', ' ')
                        .replace("\"", "")
                        .strip())
                .toList();
        int first = 0;
        while (first < lines.size() && isHeading(lines.get(first), count)) {
            first++;
        }
        int furthest = first;
        for (Dialect dialect : Dialect.values()) {
            List<double[]> rows = new ArrayList<>();
            int end = readRows(lines, first, dialect, count, rows);
            if (end == lines.size()) {
                if (dialect == Dialect.COMMA) {
                    requireDecimalCommas(lines.subList(first, end));
                }
                double[][] columns = transposed(rows, count);
                boolean xLast = count == 2 && lines.subList(0, first).stream().anyMatch(X_LAST.asMatchPredicate());
                return xLast ? new double[][] {columns[1], columns[0]} : columns;
            }
            furthest = Math.max(furthest, end);
        }
        String line = lines.get(furthest);
        throw new InputException(
                "",
                ", line " + (furthest + 1) + ": expected "
                        + (count == 1 ? "one number" : count + " numbers separated by commas, semicolons or blanks")
                        + ", with the same decimal mark on every line, but found \""
                        + line.substring(0, Math.min(line.length(), LONGEST_QUOTE)) + "\"");
    }

    /** A title may start with a year, but a line with a number and as many cells as a row is a faulty row. */
    private static boolean isHeading(String line, int count) {
        return !FIRST_NUMBER.matcher(line).matches()
                || (WORD.matcher(line).find() && Dialect.POINT.separator.split(line).length > count + 1);
    }

    /** Returns the index of the first line that does not fit. */
    private static int readRows(List<String> lines, int first, Dialect dialect, int count, List<double[]> rows) {
        for (int i = first; i < lines.size(); i++) {
            if (!EMPTY.matcher(lines.get(i)).matches()) {
                double[] row = dialect.read(lines.get(i), count);
                if (row.length == 0) {
                    return i;
                }
                rows.add(row);
            }
        }
        return lines.size();
    }

    private static void requireDecimalCommas(List<String> lines) {
        if (lines.stream().filter(EMPTY.asMatchPredicate().negate()).noneMatch(NO_THOUSANDS.asPredicate())) {
            throw new InputException(
                    "",
                    " has commas that could mark either decimals or thousands; write decimal "
                            + "points, and no marks for thousands");
        }
    }

    private static double[][] transposed(List<double[]> rows, int count) {
        if (rows.size() < 2) {
            throw new InputException("", " has fewer than two rows of numbers");
        }
        return IntStream.range(0, count)
                .mapToObj(
                        column -> rows.stream().mapToDouble(row -> row[column]).toArray())
                .toArray(double[][]::new);
    }
}
