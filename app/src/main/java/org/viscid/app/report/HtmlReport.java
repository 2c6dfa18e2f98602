package org.viscid.app.report;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.viscid.api.Citation;
import org.viscid.app.report.Block.Axis;
import org.viscid.app.report.Block.Chart;
import org.viscid.app.report.Block.ColourMap;
import org.viscid.app.report.Block.Extent;
import org.viscid.app.report.Block.Listing;
import org.viscid.app.report.Block.Wireframe;
import org.viscid.app.result.Json;
import org.viscid.engine.Viscid;

/** One file that needs no network: the text and tables as HTML, the figures as data for {@code report.js}. */
public final class HtmlReport {
    /** A longer table is folded, so that it does not push the rest out of sight. */
    private static final int OPEN_ROWS = 60;

    private static final Notation HTML = new Notation() {
        @Override
        public String text(String plain) {
            return plain.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
        }

        @Override
        public String formula(String content) {
            return "<span class=\"math\">" + content + "</span>";
        }

        @Override
        public String symbol(String character) {
            return Character.isLetter(character.charAt(0)) && !character.equals("Δ")
                    ? "<i>" + character + "</i>"
                    : text(character);
        }

        @Override
        public String superscript(String content) {
            return "<sup>" + content + "</sup>";
        }

        @Override
        public String subscript(String content) {
            return "<sub>" + content + "</sub>";
        }
    };

    private final OutputStream bytes;
    private final Writer out;

    private HtmlReport(OutputStream bytes) {
        this.bytes = bytes;
        out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
    }

    public static void write(Report report, List<Block> figures, OutputStream out) throws IOException {
        new HtmlReport(out).page(report, figures);
    }

    private void page(Report report, List<Block> figures) throws IOException {
        out.write("""
                <!DOCTYPE html>
                <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
                <meta http-equiv="Content-Security-Policy"
                 content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:">
                <link rel="icon" href="data:,">
                """);
        element("title", Markup.plain(report.title()));
        resource("style", "report.css");
        out.write("</head><body><header>");
        element("h1", report.title());
        list("equations", report.subject().equations());
        element("p", report.subject().caption());
        element("p", String.join(" ", report.lead()));
        list("warnings", report.warnings());
        out.write("</header><main>\n");
        for (Block block : figures) {
            block(block);
        }
        for (Block block : report.blocks()) {
            block(block);
        }
        if (!report.citations().isEmpty()) {
            out.write("<section class=\"wide\"><h2>Sources</h2>");
            list("sources", report.citations().stream().map(Citation::toString).toList());
            out.write("</section>");
        }
        out.write("</main>");
        element("footer", "Viscid " + Viscid.version());
        resource("script", "echarts.min.js");
        resource("script", "report.js");
        out.write("</body></html>\n");
        out.flush();
    }

    private void block(Block block) throws IOException {
        if (block instanceof Table table) {
            table(table);
        } else if (block instanceof Listing listing) {
            out.write("<section class=\"wide\"><details>");
            element("summary", listing.title());
            element("pre", listing.text());
            out.write("</details></section>\n");
        } else if (block instanceof Chart chart) {
            figure(chart, chart.note(), data(chart));
        } else if (block instanceof ColourMap map) {
            figure(map, map.note(), data(map));
        } else if (block instanceof Wireframe mesh) {
            figure(
                    mesh,
                    mesh.note(),
                    Map.of(
                            "type",
                            "wireframe",
                            "x",
                            data(mesh.x()),
                            "y",
                            data(mesh.y()),
                            "toScale",
                            true,
                            "slides",
                            List.of(Map.of("edges", mesh.edges()))));
        }
    }

    private void table(Table table) throws IOException {
        out.write("<section class=\"wide\"><details" + (table.rows().size() <= OPEN_ROWS ? " open>" : ">"));
        element("summary", table.title());
        out.write("<div class=\"scroll\"><table><thead>");
        for (List<Table.Heading> line : table.header()) {
            out.write("<tr>");
            for (Table.Heading heading : line) {
                out.write((heading.span() > 1 ? "<th colspan=\"" + heading.span() + "\">" : "<th>")
                        + Markup.render(heading.text(), HTML) + "</th>");
            }
            out.write("</tr>\n");
        }
        out.write("</thead><tbody>");
        for (int row = 0; row < table.rows().size(); row++) {
            out.write(table.groups().contains(row) ? "<tr class=\"group\">" : "<tr>");
            for (String cell : table.rows().get(row)) {
                element("td", cell);
            }
            out.write("</tr>\n");
        }
        out.write("</tbody></table></div>");
        element("p", table.note());
        out.write("</details></section>\n");
    }

    private void figure(Block block, String note, Map<String, Object> data) throws IOException {
        out.write("<section><figure>");
        element("h2", block.title());
        out.write("<script type=\"application/json\">" + Json.inScript(data) + "</script>");
        element("figcaption", note);
        out.write("</figure></section>\n");
    }

    private static Map<String, Object> data(Chart chart) {
        List<?> slides = chart.slides().stream()
                .map(slide -> Map.of(
                        "label",
                        unicode(slide.label()),
                        "curves",
                        slide.content().stream()
                                .map(curve -> Map.of(
                                        "name",
                                        unicode(curve.name()),
                                        "style",
                                        curve.style().name(),
                                        "points",
                                        packed(curve.on(chart.x(), chart.y()))))
                                .toList()))
                .toList();
        return Map.of("type", "chart", "x", data(chart.x()), "y", data(chart.y()), "slides", slides);
    }

    /** As big-endian doubles in Base64, which is shorter than decimals and far quicker to write. */
    private static String packed(List<double[]> points) {
        double[] flat = new double[2 * points.size()];
        for (int i = 0; i < points.size(); i++) {
            System.arraycopy(points.get(i), 0, flat, 2 * i, 2);
        }
        ByteBuffer buffer = ByteBuffer.allocate(flat.length * Double.BYTES);
        buffer.asDoubleBuffer().put(flat);
        return Base64.getEncoder().encodeToString(buffer.array());
    }

    private static Map<String, Object> data(ColourMap map) {
        Extent range = map.colours().range();
        List<Object> slides = new ArrayList<>();
        for (Block.Slide<Raster> slide : map.slides()) {
            Raster picture = slide.content().asPicture();
            slides.add(Map.of(
                    "label",
                    unicode(slide.label()),
                    "columns",
                    picture.columns(),
                    "rows",
                    picture.rows(),
                    "levels",
                    picture.encode(range.lower(), range.upper())));
        }
        return Map.of(
                "type",
                "map",
                "x",
                data(map.x()),
                "y",
                data(map.y()),
                "colour",
                data(range),
                "diverging",
                map.colours().diverging(),
                "toScale",
                map.toScale(),
                "slides",
                slides);
    }

    private static Map<String, Object> data(Axis axis) {
        return Map.of(
                "label",
                unicode(axis.label()),
                "log",
                axis.logarithmic(),
                "ticks",
                axis.ticks().stream()
                        .map(tick -> List.of(tick.value(), unicode(Markup.math(tick.label()))))
                        .toList());
    }

    private static String unicode(String marked) {
        return Markup.render(marked, Notation.UNICODE);
    }

    private static Map<String, Object> data(Extent extent) {
        return Map.of("label", unicode(extent.label()), "lower", extent.lower(), "upper", extent.upper());
    }

    private void list(String name, List<String> items) throws IOException {
        if (!items.isEmpty()) {
            out.write("<ul class=\"" + name + "\">");
            for (String item : items) {
                element("li", item);
            }
            out.write("</ul>");
        }
    }

    private void element(String tag, String text) throws IOException {
        out.write("<" + tag + ">" + Markup.render(text, HTML) + "</" + tag + ">");
    }

    private void resource(String tag, String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(HtmlReport.class.getResourceAsStream(name), name)) {
            out.write("\n<" + tag + ">");
            out.flush();
            in.transferTo(bytes); // a megabyte, which a cold JVM would take long to decode and encode again
            out.write("</" + tag + ">\n");
        }
    }
}
