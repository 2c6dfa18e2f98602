package org.viscid.app.report.latex;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.viscid.app.report.Markup;
import org.viscid.app.report.Table;

/** A table in booktabs. A wide one is cut into panels, one above the other, and a long one into several floats. */
final class TexTable {
    private static final int LINES_ON_A_PAGE = 42;
    private static final int LONG_CELL = 60;

    /** In characters. A line of an article holds about 85, and a table may shrink by a quarter. */
    private static final int WIDEST = 112;

    private TexTable() {}

    static String of(Table table, String caption, String label) {
        List<Table> panels = table.panels(TexTable::fits);
        int header = table.header().size() + 2;
        int room = LINES_ON_A_PAGE - header;
        List<String> floats = new ArrayList<>();
        int used = LINES_ON_A_PAGE;
        for (Table panel : panels) {
            for (int first = 0, end; first < panel.rows().size(); first = end) {
                int from = first;
                end = first + room >= panel.rows().size()
                        ? panel.rows().size()
                        : panel.groups().stream()
                                .filter(row -> row > from + room / 2 && row <= from + room)
                                .max(Integer::compare)
                                .orElse(first + room);
                used += header + end - first;
                boolean fresh = used > LINES_ON_A_PAGE;
                floats.add((fresh ? "" : floats.remove(floats.size() - 1) + "\\par\\medskip\n")
                        + tabular(panel, first, end));
                used = fresh ? header + end - first : used;
            }
        }
        List<String> notes = table.note().lines().skip(1).toList();
        if (!notes.isEmpty()) {
            boolean fresh = used
                            + notes.stream()
                                    .mapToInt(line -> 1 + line.length() / WIDEST)
                                    .sum()
                    > LINES_ON_A_PAGE;
            floats.add((fresh ? "" : floats.remove(floats.size() - 1)) + "\\par\\smallskip\\raggedright\n"
                    + notes.stream().map(line -> Tex.of(line) + "\\par\n").collect(Collectors.joining()));
        }
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < floats.size(); i++) {
            out.append("\\begin{table}[!htbp]\n\\centering\n")
                    .append(
                            i == 0
                                    ? "\\caption{" + caption + "}\n\\label{" + label + "}\n"
                                    : "\\tablename~\\ref{" + label + "}, continued.\\par\n")
                    .append("\\medskip\\footnotesize\\setlength{\\tabcolsep}{4.5pt}"
                            + "\\renewcommand{\\arraystretch}{1.1}\n")
                    .append(floats.get(i))
                    .append("\\end{table}\n");
        }
        return out.toString();
    }

    private static boolean fits(Table panel) {
        return IntStream.range(0, panel.columns().size())
                        .map(column -> 2
                                + panel.width(
                                        column,
                                        cell -> Math.min(
                                                LONG_CELL, Markup.plain(cell).length() + (isScientific(cell) ? 2 : 0))))
                        .sum()
                <= WIDEST;
    }

    private static boolean isScientific(String cell) {
        return Tex.isNumber(cell) && cell.matches(".*[eE].*");
    }

    private static String tabular(Table table, int first, int end) {
        StringBuilder out = new StringBuilder("\\begin{tabular}{");
        List<String> alignments = IntStream.range(0, table.columns().size())
                .mapToObj(column -> alignment(table, column))
                .toList();
        out.append(String.join("", alignments)).append("}\n\\toprule\n");
        for (List<Table.Heading> line : table.header()) {
            StringJoiner cells = new StringJoiner(" & ", "", " \\\\\n");
            StringBuilder rules = new StringBuilder();
            int column = 0;
            for (Table.Heading heading : line) {
                cells.add(
                        heading.text().isEmpty() || (heading.span() == 1 && column < table.stubs())
                                ? Tex.cell(heading.text())
                                : "\\multicolumn{" + heading.span() + "}{c}{" + Tex.of(heading.text()) + "}");
                rules.append(
                        heading.span() > 1
                                ? "\\cmidrule(lr){" + (column + 1) + "-" + (column + heading.span()) + "}"
                                : "");
                column += heading.span();
            }
            out.append(cells).append(rules.isEmpty() ? "" : rules + "\n");
        }
        out.append("\\midrule\n");
        for (int row = first; row < end; row++) {
            out.append(row > first && table.groups().contains(row) ? "\\addlinespace\n" : "")
                    .append(table.rows().get(row).stream()
                            .map(Tex::cell)
                            .collect(Collectors.joining(" & ", "", " \\\\\n")));
        }
        return Tex.fitted(out + "\\bottomrule\n\\end{tabular}");
    }

    /** Numbers with equally many decimals line up on the right. */
    private static String alignment(Table table, int column) {
        List<String> cells = IntStream.range(0, table.rows().size())
                .mapToObj(row -> Markup.plain(table.cell(row, column)))
                .filter(cell -> !cell.isEmpty())
                .toList();
        if (cells.stream().anyMatch(cell -> cell.length() > LONG_CELL)) {
            return "p{8cm}";
        }
        List<String> decimals = cells.stream()
                .filter(cell -> Tex.isNumber(cell) && !isScientific(cell))
                .toList();
        boolean alike = decimals.stream()
                        .map(cell -> cell.replaceFirst("[^.]*", "").length())
                        .distinct()
                        .count()
                == 1;
        return alike && 2 * decimals.size() > cells.size()
                ? "r"
                : column < table.stubs()
                                || decimals.size() > 1
                                || !cells.stream().allMatch(Tex::isNumber)
                        ? "l"
                        : "c";
    }
}
