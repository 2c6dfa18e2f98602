package org.viscid.app.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Rows of cells. A row may stop short of the last columns.
 *
 * @param columns the headings of each column, from the top down; neighbours share those that they begin with
 * @param stubs the number of columns that say what a row is
 * @param groups the rows that begin a group
 * @param note its first line belongs in a caption, and any others below the table
 * @param isLong whether it is too long for a terminal
 */
public record Table(
        String title,
        String note,
        List<List<String>> columns,
        int stubs,
        List<List<String>> rows,
        Set<Integer> groups,
        boolean isLong)
        implements Block {
    /** A heading over so many columns. */
    public record Heading(String text, int span) {}

    /** With one line of headings, and one stub. */
    public Table(String title, String note, List<String> header, List<List<String>> rows) {
        this(title, note, header.stream().map(List::of).toList(), 1, rows, Set.of(), false);
    }

    public Table asLong() {
        return new Table(title, note, columns, stubs, rows, groups, true);
    }

    public String cell(int row, int column) {
        return column < rows.get(row).size() ? rows.get(row).get(column) : "";
    }

    /** The lines of headings. A column that has fewer than others has them at the bottom. */
    public List<List<Heading>> header() {
        int depth = columns.stream().mapToInt(List::size).max().orElse(0);
        List<List<Heading>> lines = new ArrayList<>();
        for (int above = depth - 1; above >= 0; above--) {
            List<Heading> line = new ArrayList<>();
            for (int column = 0, end = 1; column < columns.size(); column = end++) {
                List<String> path = path(column, above);
                while (above > 0
                        && !path.isEmpty()
                        && end < columns.size()
                        && path(end, above).equals(path)) {
                    end++;
                }
                line.add(new Heading(path.isEmpty() ? "" : path.get(path.size() - 1), end - column));
            }
            lines.add(line);
        }
        return lines;
    }

    private List<String> path(int column, int above) {
        return columns.get(column).subList(0, Math.max(0, columns.get(column).size() - above));
    }

    /** The length of the longest cell of a column, or of its last heading. */
    public int width(int column, ToIntFunction<String> length) {
        return Stream.concat(
                        columns.get(column).stream().skip(columns.get(column).size() - 1L),
                        IntStream.range(0, rows.size()).mapToObj(row -> cell(row, column)))
                .mapToInt(length)
                .max()
                .orElseThrow();
    }

    /** The table in the fewest panels that fit, all with the stubs. It is cut between top headings if that will do. */
    public List<Table> panels(Predicate<Table> fits) {
        for (int level = 1; level <= header().size() + 1 && !fits.test(this); level++) {
            int depth = level;
            int[] cuts = IntStream.rangeClosed(stubs, columns.size())
                    .filter(column -> column == stubs || column == columns.size() || isCut(column, depth))
                    .toArray();
            for (int count = 2; count < cuts.length; count++) {
                List<Table> panels = new ArrayList<>();
                for (int i = 0; i < count; i++) {
                    panels.add(panel(cuts[i * (cuts.length - 1) / count], cuts[(i + 1) * (cuts.length - 1) / count]));
                }
                if (panels.stream().allMatch(fits)) {
                    return panels;
                }
            }
        }
        return List.of(this);
    }

    /** An order stays beside its error. */
    private boolean isCut(int column, int depth) {
        List<String> own = columns.get(column);
        List<String> before = columns.get(column - 1);
        return !own.get(own.size() - 1).equals("order")
                && (depth > own.size()
                        || depth > before.size()
                        || !own.subList(0, depth).equals(before.subList(0, depth)));
    }

    public Table withoutEmptyColumns() {
        return keeping(column -> IntStream.range(0, rows.size())
                .anyMatch(row -> !cell(row, column).isEmpty()));
    }

    private Table panel(int from, int to) {
        return keeping(column -> column >= from && column < to);
    }

    private Table keeping(IntPredicate test) {
        List<Integer> kept = IntStream.range(0, columns.size())
                .filter(column -> column < stubs || test.test(column))
                .boxed()
                .toList();
        return new Table(
                title,
                note,
                kept.stream().map(columns::get).toList(),
                stubs,
                IntStream.range(0, rows.size())
                        .mapToObj(row ->
                                kept.stream().map(column -> cell(row, column)).toList())
                        .toList(),
                groups,
                isLong);
    }
}
