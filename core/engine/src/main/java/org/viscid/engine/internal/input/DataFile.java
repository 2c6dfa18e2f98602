package org.viscid.engine.internal.input;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.viscid.api.InputException;

/** The columns that a case takes from a file of numbers. Where it is not plain which are meant, the case must say. */
public final class DataFile {
    /** The key that chooses a column, by its heading or its number from 1. */
    static final String COLUMN = "column";

    private static final String X = "x";
    private static final int MOST_MEGABYTES = 64;
    private static final int MOST_LISTED = 12;

    private final Setting source;
    private final Path file;
    private final DataTable table;

    private DataFile(Setting source, Path folder, List<String> sought, boolean severalColumns) {
        this.source = source;
        file = source.file(folder);
        try {
            String text = TextFile.read(file, MOST_MEGABYTES);
            table = placed(() -> new DataTable(text, sought, severalColumns));
        } catch (IOException e) {
            throw source.invalid("cannot read " + file + ": " + TextFile.cause(e));
        }
    }

    /** One column: the chosen one, or that headed x, or the only one. */
    static double[] column(Setting source, Optional<Setting> choice, Path folder) {
        boolean later = choice.filter(given -> given.value() instanceof Number n && n.doubleValue() > 1)
                .isPresent();
        DataFile data = new DataFile(source, folder, sought(List.of(X), choice.stream()), later);
        List<Integer> numeric = data.table.numeric();
        int column = choice.map(data::chosen)
                .or(() -> only(data.table.named(X)))
                .or(() -> only(numeric))
                .orElseThrow(() -> data.unclear("to read", COLUMN + " = " + data.spelling(numeric.get(0))));
        return data.placed(() -> data.table.numbers(column))[0];
    }

    /** The positions and the values of a field, from a table {@code { file, x, column }}. */
    public static double[][] profile(Setting given, String field, Path folder) {
        given.allowOnly(List.of("file", X, COLUMN));
        Stream<Setting> choices = Stream.concat(given.find(X).stream(), given.find(COLUMN).stream());
        DataFile data = new DataFile(
                given.require("file", "write { file = \"values.csv\" }"),
                folder,
                sought(List.of(X, field), choices),
                true);
        return data.profile(given, field);
    }

    private double[][] profile(Setting given, String field) {
        if (table.numeric().size() < 2) {
            throw source.invalid(file + " needs two columns of numbers, for x and " + field);
        }
        Optional<Integer> values = given.find(COLUMN).map(this::chosen).or(() -> only(table.named(field)));
        int x = given.find(X)
                .map(this::chosen)
                .or(() -> only(table.named(X)))
                .or(() -> firstAsPositions().filter(first -> !values.equals(Optional.of(first))))
                .orElseThrow(() ->
                        unclear("holds x", X + " = " + spelling(likelyPositions(allBut(values.orElse(-1))))));
        int column = values.or(() -> only(allBut(x)))
                .orElseThrow(() -> unclear("holds " + field, COLUMN + " = " + spelling(last(allBut(x)))));
        if (column == x) {
            throw source.invalid("x and " + field + " would both be column " + (x + 1) + " of " + file);
        }
        return placed(() -> table.numbers(x, column));
    }

    /** Positions come first by custom; but in a wider table a heading, or a count of the rows, may say otherwise. */
    private Optional<Integer> firstAsPositions() {
        int first = table.numeric().get(0);
        return Optional.of(first)
                .filter(any -> table.numeric().size() == 2 || !(table.hasHeader() || countsRows(first)));
    }

    private int likelyPositions(List<Integer> columns) {
        return columns.get(columns.size() > 1 && countsRows(columns.get(0)) ? 1 : 0);
    }

    private boolean countsRows(int column) {
        double[] numbers = placed(() -> table.numbers(column))[0];
        return (numbers[0] == 0 || numbers[0] == 1)
                && IntStream.range(0, numbers.length).allMatch(i -> numbers[i] == numbers[0] + i);
    }

    private int chosen(Setting choice) {
        if (!(choice.value() instanceof Number || choice.value() instanceof String)) {
            throw choice.expected("a heading in quotes, or the number of a column");
        }
        List<Integer> meant = choice.value() instanceof Number number
                ? table.numeric().stream()
                        .filter(column -> column + 1 == number.doubleValue())
                        .toList()
                : table.named(choice.text());
        return only(meant)
                .orElseThrow(() -> choice.invalid("'" + Text.label(choice.value()) + "' names "
                        + (meant.isEmpty() ? "no column" : "several columns") + " of numbers in " + file + "; it has "
                        + listing()));
    }

    private InputException unclear(String role, String example) {
        return source.invalid(file + " has the columns " + listing() + "; say which " + role
                + ", by heading or number: beside 'file', write for instance " + example);
    }

    private String listing() {
        return table.numeric().stream().limit(MOST_LISTED).map(this::spelling).collect(Collectors.joining(", "))
                + (table.numeric().size() > MOST_LISTED ? " and more" : "");
    }

    /** How a case chooses a column. */
    private String spelling(int column) {
        String heading = table.heading(column);
        return !heading.isEmpty() && table.named(heading).size() == 1
                ? "\"" + heading + "\""
                : Integer.toString(column + 1);
    }

    private List<Integer> allBut(int column) {
        return table.numeric().stream().filter(other -> other != column).toList();
    }

    private <T> T placed(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (InputException e) {
            throw source.invalid("in " + file + ", " + e.reason());
        }
    }

    private static List<String> sought(List<String> usual, Stream<Setting> choices) {
        List<String> headings = new ArrayList<>(usual);
        choices.filter(choice -> choice.value() instanceof String).forEach(choice -> headings.add(choice.text()));
        return headings;
    }

    private static Optional<Integer> only(List<Integer> columns) {
        return columns.size() == 1 ? Optional.of(columns.get(0)) : Optional.empty();
    }

    private static int last(List<Integer> columns) {
        return columns.get(columns.size() - 1);
    }
}
