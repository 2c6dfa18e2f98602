package org.viscid.app.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table for a terminal. One that is too wide has its long texts wrapped, or else is cut into panels. */
public final class TextTable {
    private static final int WIDTH = 80;
    private static final int GAP = 2;

    /** A column is not wrapped to less, nor inside a word. */
    private static final int NARROWEST = 20;

    private final Table table;
    private final int[] widths;

    private TextTable(Table table) {
        this.table = table;
        widths = IntStream.range(0, table.columns().size())
                .map(column -> table.width(column, cell -> Markup.plain(cell).length()))
                .toArray();
        int[] least = IntStream.range(0, widths.length)
                .map(column -> Math.max(NARROWEST, table.width(column, TextTable::longestWord)))
                .toArray();
        for (int excess = width(0, widths.length) - WIDTH; excess > 0; excess--) {
            IntStream.range(0, widths.length)
                    .filter(column -> widths[column] > least[column])
                    .boxed()
                    .max(Comparator.comparingInt(column -> widths[column]))
                    .ifPresent(column -> widths[column]--);
        }
        for (List<Table.Heading> line : table.header()) {
            int column = 0;
            for (Table.Heading heading : line) {
                widths[column + heading.span() - 1] +=
                        Math.max(0, longestWord(heading.text()) - width(column, heading.span()));
                column += heading.span();
            }
        }
    }

    /** With its title and its note. */
    public static String of(Table table) {
        String panels = table
                .panels(panel -> new TextTable(panel).width(0, panel.columns().size()) <= WIDTH)
                .stream()
                .map(panel -> new TextTable(panel).lines())
                .collect(Collectors.joining("\n\n"));
        return Stream.of(paragraphs(table.title()), panels, paragraphs(table.note()))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    /** Text in lines that fit. */
    public static String paragraphs(String text) {
        return text.lines().flatMap(line -> wrapped(line, WIDTH).stream()).collect(Collectors.joining("\n"));
    }

    private static int longestWord(String cell) {
        return Stream.of(Markup.plain(cell).split(" ", -1))
                .mapToInt(word -> Math.min(word.length(), WIDTH / 2))
                .max()
                .orElse(0);
    }

    private int width(int column, int span) {
        return IntStream.of(widths).skip(column).limit(span).sum() + GAP * (span - 1);
    }

    private static List<String> wrapped(String text, int width) {
        List<String> lines = new ArrayList<>();
        String rest = Markup.plain(text);
        while (rest.length() > width) {
            int space = rest.lastIndexOf(' ', width);
            lines.add(rest.substring(0, space > 0 ? space : width));
            rest = rest.substring(space > 0 ? space + 1 : width);
        }
        lines.add(rest);
        return lines;
    }

    private String lines() {
        Stream<List<Table.Heading>> body = table.rows().stream()
                .map(row -> row.stream().map(cell -> new Table.Heading(cell, 1)).toList());
        return Stream.concat(table.header().stream(), body).flatMap(this::lines).collect(Collectors.joining("\n"));
    }

    private Stream<String> lines(List<Table.Heading> row) {
        List<String> lines = new ArrayList<>();
        int column = 0;
        for (Table.Heading cell : row) {
            int indent = width(0, column) + GAP;
            List<String> parts = wrapped(cell.text(), width(column, cell.span()));
            for (int i = 0; i < parts.size(); i++) {
                if (i == lines.size()) {
                    lines.add("");
                }
                lines.set(i, lines.get(i) + " ".repeat(indent - lines.get(i).length()) + parts.get(i));
            }
            column += cell.span();
        }
        return lines.stream().map(String::stripTrailing);
    }
}
