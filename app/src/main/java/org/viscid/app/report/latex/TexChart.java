package org.viscid.app.report.latex;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.viscid.app.report.Block.Chart;
import org.viscid.app.report.Block.Curve;
import org.viscid.app.report.Block.Style;
import org.viscid.app.report.Markup;
import org.viscid.app.report.Thinning;

/** The last slide of a chart, in pgfplots. */
final class TexChart {
    /** The palette of Okabe and Ito, as in report.js. */
    private static final List<String> COLOURS =
            List.of("0072B2", "D55E00", "009E73", "CC79A7", "E69F00", "56B4E9", "000000");

    private static final List<String> MARKS = List.of("*", "square*", "triangle*", "diamond*", "pentagon*");
    private static final List<String> LINES =
            List.of("solid", "densely dashed", "densely dashdotted", "densely dotted");
    private static final List<String> GUIDES =
            List.of("dashed", "dotted", "dashdotted", "loosely dashed", "dashdotdotted");

    /** TeX's memory holds some ten thousand points on a page. */
    private static final int MOST_POINTS = 3000;

    /** The characters in a line of the legend. */
    private static final int LEGEND = 64;

    private TexChart() {}

    /** Empty if there is nothing to draw. */
    static Optional<String> of(Chart chart) {
        List<Curve> given = chart.slides().get(chart.slides().size() - 1).content();
        List<Curve> curves = given.stream()
                .map(curve -> new Curve(
                        curve.name(),
                        curve.style(),
                        Thinning.thin(curve.on(chart.x(), chart.y()), MOST_POINTS / given.size())))
                .toList();
        List<double[]> points =
                curves.stream().flatMap(curve -> curve.points().stream()).toList();
        if (points.isEmpty()) {
            return Optional.empty();
        }
        boolean marked =
                curves.stream().anyMatch(curve -> curve.style() == Style.MARKS || curve.style() == Style.MARKED_LINE);
        TexAxis x = new TexAxis("x", chart.x(), points.stream().mapToDouble(point -> point[0]), marked ? 0.05 : 0);
        TexAxis y = new TexAxis("y", chart.y(), points.stream().mapToDouble(point -> point[1]), 0.05);
        List<String> names = curves.stream()
                .filter(curve -> !curve.points().isEmpty())
                .map(Curve::name)
                .distinct()
                .toList();
        List<String> guides = curves.stream()
                .filter(curve -> curve.style() == Style.GUIDE)
                .map(Curve::name)
                .distinct()
                .toList();
        int longest = names.stream()
                .mapToInt(name -> Markup.plain(name).length())
                .max()
                .orElseThrow();
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < Math.min(curves.size(), COLOURS.size()); i++) {
            out.append("\\definecolor{viscid" + i + "}{HTML}{" + COLOURS.get(i) + "}\n");
        }
        out.append(
                "\\begin{axis}[scale only axis, width=0.72\\linewidth, height=0.45\\linewidth, scaled ticks=false,\n  "
                        + x.options() + y.options()
                        + "grid=major, grid style={black!10}, legend cell align=left, legend columns="
                        + Math.max(1, LEGEND / (longest + 7))
                        + ",\n  legend style={at={(0.5,1.02)}, anchor=south, draw=none, "
                        + "font=\\footnotesize, column sep=3pt}]\n");
        Set<String> listed = new HashSet<>();
        for (int i = 0; i < curves.size(); i++) {
            Curve curve = curves.get(i);
            if (!curve.points().isEmpty()) {
                boolean entry = names.size() > 1 && listed.add(curve.name());
                out.append("\\addplot[" + style(curve, i, guides) + (entry ? "" : ", forget plot") + "] "
                        + coordinates(curve.points(), x, y)
                        + (entry ? "\\addlegendentry{" + Tex.of(curve.name()) + "}\n" : ""));
            }
        }
        return Optional.of(out + "\\end{axis}\n");
    }

    static String coordinates(List<double[]> points, TexAxis x, TexAxis y) {
        StringBuilder out = new StringBuilder("coordinates {\n");
        for (double[] point : points) {
            out.append('(')
                    .append(x.point(point[0]))
                    .append(',')
                    .append(y.point(point[1]))
                    .append(")\n");
        }
        return out + "};\n";
    }

    /** Curves differ in more than colour, for a journal that prints in grey. */
    private static String style(Curve curve, int index, List<String> guides) {
        String colour = "viscid" + index % COLOURS.size();
        String mark = ", mark=" + MARKS.get(index % MARKS.size());
        return switch (curve.style()) {
            case LINE -> colour + ", thick, " + LINES.get(index % LINES.size());
            case MARKED_LINE -> colour + ", thick" + mark;
            case MARKS -> colour + ", only marks, mark size=1pt" + mark;
            case EXACT -> "black, only marks, mark=o, mark size=1.5pt";
            case GUIDE -> "black!70, semithick, " + GUIDES.get(guides.indexOf(curve.name()) % GUIDES.size());
        };
    }
}
