package org.viscid.app.report.latex;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.viscid.app.report.Block.ColourMap;
import org.viscid.app.report.Block.Extent;
import org.viscid.app.report.Block.Wireframe;
import org.viscid.app.report.Contours;
import org.viscid.app.report.Raster;
import org.viscid.app.report.Thinning;
import org.viscid.app.report.Tick;
import org.viscid.input.Text;

/** Surfaces, contours and meshes in pgfplots. They are drawn as lines and facets, so they need no other file. */
final class TexPlane {
    /** TeX takes a second for 500 facets. */
    private static final int SURFACE_LINES = 37;

    private static final int LEVELS = 16;
    private static final int MOST_POINTS = 4000;
    private static final String DIVERGING =
            "colormap={diverging}{rgb255=(33,102,172) rgb255=(247,247,247) rgb255=(178,24,43)}";

    private TexPlane() {}

    static String surface(ColourMap map) {
        Raster raster = last(map).coarse(SURFACE_LINES);
        TexAxis x = new TexAxis("x", map.x());
        TexAxis y = new TexAxis("y", map.y());
        TexAxis z = new TexAxis("z", map.colours().range());
        StringBuilder out = new StringBuilder(
                "\\begin{axis}[width=0.85\\linewidth, height=0.65\\linewidth, view={-35}{35}, scaled ticks=false,\n  "
                        + x.options() + y.options() + z.options() + colours(map, z)
                        + ",\n  tick label style={font=\\footnotesize}, grid=major, grid style={black!10}, "
                        + "unbounded coords=jump]\n\\addplot3[surf, line width=0.1pt, mesh/cols="
                        + raster.columns() + "] coordinates {\n");
        for (int row = 0; row < raster.rows(); row++) {
            for (int column = 0; column < raster.columns(); column++) {
                double value = raster.at(column, row);
                out.append('(')
                        .append(x.point(raster.x(column)))
                        .append(',')
                        .append(y.point(raster.y(row)))
                        .append(',')
                        .append(Double.isFinite(value) ? z.point(value) : "nan")
                        .append(")\n");
            }
        }
        return out + "};\n\\end{axis}\n";
    }

    /** Empty if the values are all the same. */
    static Optional<String> contours(ColourMap map) {
        Extent range = map.colours().range();
        TexAxis x = new TexAxis("x", map.x());
        TexAxis y = new TexAxis("y", map.y());
        TexAxis colour = new TexAxis("y", range);
        Raster raster = last(map).coarse(100);
        Map<Double, List<List<double[]>>> levels = new LinkedHashMap<>();
        // At an extreme, rounding errors would draw the curve.
        Tick.linear(range.lower(), range.upper(), LEVELS).stream()
                .filter(tick -> Math.abs(colour.part(tick.value()) - 0.5) < 0.49)
                .forEach(tick -> levels.put(tick.value(), Contours.of(raster, tick.value())));
        long points = levels.values().stream()
                .flatMap(List::stream)
                .mapToLong(List::size)
                .sum();
        StringBuilder out = new StringBuilder();
        levels.forEach((level, curves) -> curves.forEach(curve -> {
            int share = (int) Math.min(curve.size(), (long) curve.size() * MOST_POINTS / points);
            out.append(
                    share < 2
                            ? ""
                            : "\\addplot[semithick, color of colormap=" + Math.round(1000 * colour.part(level))
                                    + ", draw=.] " + TexChart.coordinates(Thinning.spaced(curve, share), x, y));
        }));
        return Optional.of("\\begin{axis}[" + size(map.x(), map.y(), map.toScale()) + x.options() + y.options()
                        + colours(map, colour) + ", colorbar,\n  colorbar style={width=8pt, scaled ticks=false, "
                        + colour.labels() + "}]\n" + out + "\\end{axis}\n")
                .filter(any -> !out.isEmpty());
    }

    /** Empty if there are too many edges. */
    static Optional<String> mesh(Wireframe mesh) {
        TexAxis x = new TexAxis("x", mesh.x());
        TexAxis y = new TexAxis("y", mesh.y());
        return Optional.of(mesh.edges())
                .filter(edges -> 3 * edges.size() <= 2 * MOST_POINTS)
                .map(edges -> "\\begin{axis}[" + size(mesh.x(), mesh.y(), true) + x.options() + y.options()
                        + "]\n\\addplot[very thin, unbounded coords=jump] coordinates {\n"
                        + edges.stream()
                                .map(edge -> "(" + x.point(edge[0]) + "," + y.point(edge[1]) + ") (" + x.point(edge[2])
                                        + "," + y.point(edge[3]) + ") (nan,nan)\n")
                                .collect(Collectors.joining())
                        + "};\n\\end{axis}\n");
    }

    private static Raster last(ColourMap map) {
        return map.slides().get(map.slides().size() - 1).content();
    }

    private static String colours(ColourMap map, TexAxis scale) {
        Extent range = map.colours().range();
        return (map.colours().diverging() ? DIVERGING : "colormap/viridis") + ", point meta min="
                + scale.point(range.lower()) + ", point meta max=" + scale.point(range.upper());
    }

    private static String size(Extent x, Extent y, boolean toScale) {
        double aspect = toScale ? Math.max(0.2, Math.min(5, (y.upper() - y.lower()) / (x.upper() - x.lower()))) : 0.7;
        double width = Math.min(0.65, 0.55 / aspect);
        return "scale only axis, width=" + Text.of(width, 3) + "\\linewidth, height=" + Text.of(width * aspect, 3)
                + "\\linewidth, scaled ticks=false,\n  ";
    }
}
