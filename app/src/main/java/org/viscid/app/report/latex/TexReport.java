package org.viscid.app.report.latex;

import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.viscid.app.report.Block;
import org.viscid.app.report.Block.Chart;
import org.viscid.app.report.Block.ColourMap;
import org.viscid.app.report.Block.Slide;
import org.viscid.app.report.Block.Wireframe;
import org.viscid.app.report.Markup;
import org.viscid.app.report.Report;
import org.viscid.app.report.Table;
import org.viscid.engine.Viscid;

/** A file to {@code \input} for each table and figure, and two whole documents that show them all. */
public final class TexReport {
    /** The files that every report has. */
    public static final List<String> NAMES = List.of("tables.tex", "figures.tex", "references.bib");

    private static final String FOR_TABLES = "\\usepackage{booktabs,graphicx}";
    private static final String FOR_FIGURES = "\\usepackage{pgfplots} \\pgfplotsset{compat=1.16}";
    private static final int LONGEST_NAME = 60;

    private final Report report;
    private final Map<String, String> files = new LinkedHashMap<>();
    private final StringBuilder tables = new StringBuilder();
    private final StringBuilder figures = new StringBuilder();

    private TexReport(Report report) {
        this.report = report;
    }

    /** The text of each file, by name. */
    public static Map<String, String> files(Report report, List<Block> figures) {
        TexReport tex = new TexReport(report);
        report.tables().stream().filter(table -> !table.rows().isEmpty()).forEach(tex::add);
        figures.forEach(tex::addFigures);
        tex.files.put(NAMES.get(0), tex.document(FOR_TABLES, tex.tables));
        tex.files.put(NAMES.get(1), tex.document(FOR_FIGURES, tex.figures));
        tex.files.put(NAMES.get(2), Bibliography.ofViscid(Viscid.version()) + Bibliography.of(report.citations()));
        return tex.files;
    }

    private void add(Table table) {
        String name = name("table-", table.title());
        String text = TexTable.of(
                table,
                caption(table.title(), table.note().lines().findFirst().orElse("")),
                "tab:" + slug(report.subject().name()) + ":" + name);
        files.put("table-" + name + ".tex", preface(FOR_TABLES) + text);
        tables.append(text).append(table.rows().size() > 15 || table.note().contains("\n") ? "\\clearpage\n\n" : "\n");
    }

    private void addFigures(Block block) {
        if (block instanceof Chart chart) {
            TexChart.of(chart).ifPresent(axis -> add(chart.title(), when(chart.slides()), chart.note(), axis));
        } else if (block instanceof ColourMap map
                && map.slides().get(0).content().rows() > 4) {
            add(
                    "Surface of " + map.title().replaceFirst("^Error", "the error"),
                    when(map.slides()),
                    "",
                    TexPlane.surface(map));
            // An error changes sign in every cell.
            Optional.of(map)
                    .filter(any -> !map.colours().diverging())
                    .flatMap(TexPlane::contours)
                    .ifPresent(axis -> add("Contours of " + map.title(), when(map.slides()), "", axis));
        } else if (block instanceof Wireframe mesh) {
            TexPlane.mesh(mesh).ifPresent(axis -> add(mesh.title(), "", mesh.note(), axis));
        }
    }

    private static <T> String when(List<Slide<T>> slides) {
        String label = slides.get(slides.size() - 1).label();
        return label.isEmpty() ? "" : " at " + label;
    }

    private void add(String title, String when, String note, String axis) {
        String name = name("figure-", title);
        String text = "\\begin{figure}[!htbp]\n\\centering\n"
                + Tex.fitted("\\begin{tikzpicture}%\n" + axis + "\\end{tikzpicture}") + "\\caption{"
                + caption(title + when, note) + "}\n\\label{fig:"
                + slug(report.subject().name()) + ":" + name + "}\n\\end{figure}\n";
        files.put("figure-" + name + ".tex", preface(FOR_FIGURES) + text);
        figures.append(text).append("\\clearpage\n\n");
    }

    private String caption(String title, String note) {
        return Tex.of(Stream.of(title + ".", note, report.subject().caption())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" ")));
    }

    /** From the title up to its settings, so that a changed time or step does not change the name. */
    private String name(String prefix, String title) {
        String stem = slug(Markup.plain(title).replaceFirst("( at t =| for \\S+ =|,|:) .*", ""));
        String name = stem;
        for (int i = 2; files.containsKey(prefix + name + ".tex"); i++) {
            name = stem + "-" + i;
        }
        return name;
    }

    private static String slug(String text) {
        String words = Normalizer.normalize(text, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-");
        return words.substring(0, Math.min(words.length(), LONGEST_NAME)).replaceAll("^-|-$", "");
    }

    private String preface(String packages) {
        return "% Needs " + packages + "\n"
                + report.warnings().stream()
                        .map(warning -> "% Warning: " + Tex.of(warning) + "\n")
                        .collect(Collectors.joining());
    }

    private String document(String packages, CharSequence body) {
        return "\\documentclass{article}\n\\usepackage[margin=3cm]{geometry}\n" + packages
                + "\n\\begin{document}\n\\section*{" + Tex.of(report.title()) + "}\n"
                + Tex.of(String.join(" ", report.lead())) + "\n\n"
                + report.warnings().stream()
                        .map(warning -> "\\noindent\\textbf{Warning:} " + Tex.of(warning) + "\n\n")
                        .collect(Collectors.joining())
                + body + "\\end{document}\n";
    }
}
