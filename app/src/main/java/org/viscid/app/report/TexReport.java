package org.viscid.app.report;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.viscid.api.Citation;
import org.viscid.app.report.Block.Axis;
import org.viscid.app.report.Block.Chart;
import org.viscid.app.report.Block.Curve;
import org.viscid.app.report.Block.Slide;
import org.viscid.app.report.Block.Style;
import org.viscid.app.report.Block.Table;

/** The tables in booktabs and the charts in pgfplots. Each file is a whole document, from which parts can be copied. */
final class TexReport {
    /** The palette of Okabe and Ito, as in report.js. */
    private static final List<String> COLOURS =
            List.of("0072B2", "D55E00", "009E73", "CC79A7", "E69F00", "56B4E9", "000000");

    private static final List<String> MARKS = List.of("*", "square*", "triangle*", "diamond*", "pentagon*");
    private static final int MOST_SLIDES = 6;
    private static final int ROWS_ON_A_PAGE = 50;
    private static final int LONG_CELL = 70;

    /** TeX's memory holds some ten thousand points on a page. */
    private static final int POINTS_IN_A_FIGURE = 4000;

    private TexReport() {}

    static String tables(Report report) {
        StringBuilder body = new StringBuilder();
        for (Table table : report.blocksOf(Table.class)) {
            for (int first = 0; first < table.rows().size(); first += ROWS_ON_A_PAGE) {
                body.append(table(
                        table,
                        table.rows()
                                .subList(
                                        first,
                                        Math.min(
                                                first + ROWS_ON_A_PAGE,
                                                table.rows().size())),
                        first > 0));
            }
            // Footnotes may run to pages, which a float could not hold.
            body.append(
                    table.note().contains("\n")
                            ? "{\\footnotesize\\noindent "
                                    + table.note()
                                            .lines()
                                            .map(Tex::text)
                                            .collect(Collectors.joining("\\par\\noindent "))
                                    + "\\par}\n\\clearpage\n\n"
                            : "");
        }
        return document(report, """
                \\usepackage{booktabs,graphicx}
                \\newcommand{\\fitted}[1]{\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{#1}}
                """, body);
    }

    private static String table(Table table, List<List<String>> rows, boolean continued) {
        String columns = IntStream.range(0, table.header().size())
                .mapToObj(column -> rows.stream()
                                .anyMatch(row ->
                                        column < row.size() && row.get(column).length() > LONG_CELL)
                        ? "p{9cm}"
                        : "l")
                .collect(Collectors.joining());
        return "\\begin{table}[!htbp]\n\\centering\\small\n\\caption{" + Tex.text(table.title())
                + (continued ? " (continued)" : "") + "}\n\\smallskip\n"
                + "\\fitted{\\begin{tabular}{" + columns + "}\n\\toprule\n" + row(table.header()) + "\\midrule\n"
                + rows.stream().map(TexReport::row).collect(Collectors.joining())
                + "\\bottomrule\n\\end{tabular}}\n"
                + (table.note().isEmpty() || table.note().contains("\n")
                        ? ""
                        : "\\par\\smallskip{\\footnotesize " + Tex.text(table.note()) + "\\par}\n")
                + "\\end{table}\n" + (rows.size() > ROWS_ON_A_PAGE / 3 ? "\\clearpage\n\n" : "\n");
    }

    private static String row(List<String> cells) {
        return cells.stream().map(Tex::cell).collect(Collectors.joining(" & ", "", " \\\\\n"));
    }

    static String figures(Report report) {
        String colours = IntStream.range(0, COLOURS.size())
                .mapToObj(i -> "\\definecolor{viscid" + i + "}{HTML}{" + COLOURS.get(i) + "}\n")
                .collect(Collectors.joining());
        StringBuilder body = new StringBuilder();
        report.blocksOf(Chart.class).forEach(chart -> body.append(figure(chart)));
        return document(report, "\\usepackage{pgfplots}\n\\pgfplotsset{compat=1.16}\n" + colours, body);
    }

    /** Paper has no slider: one curve is drawn at several times, and several curves at the last time. */
    private static String figure(Chart chart) {
        List<Slide<List<Curve>>> slides = chart.slides();
        Slide<List<Curve>> last = slides.get(slides.size() - 1);
        List<Curve> curves = last.content();
        String when = last.label().isEmpty() ? "" : ", " + last.label();
        if (slides.size() > 1
                && curves.stream().filter(curve -> curve.style() != Style.GUIDE).count() == 1) {
            int count = Math.min(slides.size(), MOST_SLIDES);
            curves = IntStream.range(0, count)
                    .mapToObj(i -> slides.get(i * (slides.size() - 1) / (count - 1)))
                    .map(slide -> new Curve(
                            slide.label(), Style.LINE, slide.content().get(0).points()))
                    .toList();
            when = "";
        }
        StringBuilder plots = new StringBuilder();
        for (int i = 0; i < curves.size(); i++) {
            List<double[]> points =
                    Thinning.thin(curves.get(i).on(chart.x(), chart.y()), POINTS_IN_A_FIGURE / curves.size());
            plots.append(points.isEmpty() ? "" : plot(curves.get(i), i, points));
        }
        return plots.isEmpty()
                ? ""
                : "\\begin{figure}[!htbp]\n\\centering\n\\begin{tikzpicture}\n"
                        + "\\begin{axis}[width=0.7\\linewidth, height=0.5\\linewidth, "
                        + axis("x", chart.x()) + axis("y", chart.y())
                        + "\n  grid=major, grid style={black!10}, legend pos=outer north east, legend cell "
                        + "align=left,\n  legend style={draw=none, font=\\small}]\n"
                        + plots + "\\end{axis}\n\\end{tikzpicture}\n\\caption{"
                        + Tex.text(chart.title() + when + ". " + chart.note()) + "}\n\\end{figure}\n\\clearpage\n\n";
    }

    private static String axis(String name, Axis axis) {
        return name + "label={" + Tex.text(axis.label()) + "}, " + (axis.logarithmic() ? name + "mode=log, " : "");
    }

    private static String plot(Curve curve, int index, List<double[]> points) {
        String colour = "viscid" + index % COLOURS.size();
        String mark = ", mark=" + MARKS.get(index % MARKS.size());
        String style = switch (curve.style()) {
            case LINE -> colour + ", thick" + (index < COLOURS.size() ? "" : ", densely dotted");
            case MARKED_LINE -> colour + ", thick" + mark;
            case MARKS -> colour + ", only marks, mark size=1pt" + mark;
            case GUIDE -> "black!60, dashed";
        };
        return "\\addplot[" + style + "] coordinates {\n"
                + points.stream()
                        .map(point -> "(" + point[0] + "," + (float) point[1] + ")\n")
                        .collect(Collectors.joining())
                + "};\n\\addlegendentry{" + Tex.text(curve.name()) + "}\n";
    }

    private static String document(Report report, String preamble, CharSequence body) {
        return "\\documentclass{article}\n\\usepackage[margin=2cm]{geometry}\n" + preamble
                + "\\begin{document}\n\\section*{" + Tex.text(report.title()) + "}\n"
                + Tex.text(String.join(" ", report.lead())) + "\n\n" + body + "\\end{document}\n";
    }

    static String bibliography(Report report) {
        StringBuilder entries = new StringBuilder();
        Set<String> keys = new HashSet<>();
        for (Citation citation : report.citations()) {
            String key = key(citation);
            while (!keys.add(key)) {
                key += "x";
            }
            entries.append("@misc{" + key + field("author", "", citation.authors(), "")
                    + field("title", "{", citation.title(), "}") + field("howpublished", "", citation.source(), "")
                    + "\n}\n\n");
        }
        return entries.toString();
    }

    private static String field(String name, String open, String text, String close) {
        return text.isEmpty() ? "" : ",\n  " + name + " = {" + open + Tex.text(text) + close + "}";
    }

    /** The first two long words of the citation, which mostly are surnames. */
    private static String key(Citation citation) {
        String letters =
                Normalizer.normalize(citation.toString(), Normalizer.Form.NFD).replaceAll("\\p{M}", "");
        return Pattern.compile("[A-Za-z]{4,}")
                .matcher(letters)
                .results()
                .limit(2)
                .map(word -> word.group().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining("-", "viscid:", ""));
    }
}
