package org.viscid.app.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.viscid.api.mesh.LineGrid;
import org.viscid.api.problem.Domain;
import org.viscid.api.solution.Frame;
import org.viscid.api.space.Profile;
import org.viscid.app.report.Block;
import org.viscid.app.report.Block.Axis;
import org.viscid.app.report.Block.Chart;
import org.viscid.app.report.Block.ColourMap;
import org.viscid.app.report.Block.Curve;
import org.viscid.app.report.Block.Extent;
import org.viscid.app.report.Block.Slide;
import org.viscid.app.report.Block.Style;
import org.viscid.app.report.Markup;
import org.viscid.app.report.Raster;
import org.viscid.app.report.Thinning;
import org.viscid.engine.Result;
import org.viscid.engine.Simulation;

/** Figures of solutions on an interval. */
final class LineFigures {

    static final Axis X = Axis.linear(Markup.math("x"));

    private static final int OVERLAID_TIMES = 6;
    private static final int CURVE_POINTS = 600;
    private static final int MAP_COLUMNS = 400;
    private static final int MAP_ROWS = 400;

    private LineFigures() {}

    /** A field as each cell holds it, jumps included, thinned for display. */
    static List<double[]> trace(Frame frame, String field) {
        LineGrid grid = (LineGrid) frame.grid();
        Profile profile = frame.profile(field);
        int parts = 2 * Math.max((frame.order() + 1) / 2, CURVE_POINTS / 4 / grid.cellCount());
        List<double[]> points = new ArrayList<>();
        for (int cell = 0; cell < grid.cellCount(); cell++) {
            for (int i = 0; i <= parts; i++) {
                double x = grid.node(cell) + grid.width(cell) * i / parts;
                double value = profile.inCell(cell, x, 0);
                if (i > 0 || points.isEmpty() || value != points.get(points.size() - 1)[1]) {
                    points.add(new double[] {x, value});
                }
            }
        }
        return Thinning.thin(points, CURVE_POINTS);
    }

    /**
     * A function at the abscissae of a curve, and ever closer to both ends, where that curve may have missed a layer.
     */
    static List<double[]> along(List<double[]> curve, Profile function) {
        double left = curve.get(0)[0];
        double right = curve.get(curve.size() - 1)[0];
        DoubleStream nearEnds = IntStream.rangeClosed(6, 30)
                .mapToDouble(k -> Math.scalb(right - left, -k))
                .flatMap(d -> DoubleStream.of(left + d, right - d));
        return DoubleStream.concat(curve.stream().mapToDouble(point -> point[0]), nearEnds)
                .sorted()
                .distinct()
                .mapToObj(x -> new double[] {x, function.at(x)})
                .toList();
    }

    static List<Block> of(Simulation simulation, Result result) {
        List<Block> blocks = new ArrayList<>();
        for (String field : simulation.outputFields()) {
            List<Slide<List<Curve>>> profiles = new ArrayList<>();
            List<Slide<List<Curve>>> errors = new ArrayList<>();
            for (Frame frame : Frames.slides(result.frames())) {
                String time = TableCells.time(frame.time());
                List<double[]> trace = trace(frame, field);
                List<Curve> curves = new ArrayList<>(List.of(new Curve("computed", Style.LINE, trace)));
                frame.exact(field).map(exact -> along(trace, exact)).ifPresent(exact -> {
                    curves.add(Curve.exact("exact", exact));
                    errors.add(new Slide<>(
                            time,
                            List.of(new Curve(
                                    "computed less exact", Style.LINE, difference(frame.profile(field), exact)))));
                });
                profiles.add(new Slide<>(time, curves));
            }
            String symbol = Markup.math(field);
            blocks.add(new Chart("Profile of " + symbol, "", X, Axis.linear(symbol), withOverlay(profiles)));
            if (!errors.isEmpty()) {
                blocks.add(new Chart(
                        "Error of " + symbol,
                        "The error is the computed less the exact solution.",
                        X,
                        Axis.linear("error"),
                        withOverlay(errors)));
            }
            if (result.frames().size() > 1) {
                blocks.add(spaceTime(result, field));
            }
        }
        blocks.add(mesh(result));
        return blocks;
    }

    /** Ends with a slide that has the curves of several times. */
    private static List<Slide<List<Curve>>> withOverlay(List<Slide<List<Curve>>> slides) {
        List<Slide<List<Curve>>> chosen = Frames.spread(slides, OVERLAID_TIMES);
        List<Curve> curves = new ArrayList<>();
        chosen.forEach(slide -> curves.add(
                new Curve(slide.label(), Style.LINE, slide.content().get(0).points())));
        chosen.forEach(slide ->
                curves.addAll(slide.content().subList(1, slide.content().size())));
        return slides.size() == 1
                ? slides
                : Stream.concat(slides.stream(), Stream.of(new Slide<>("several times", curves)))
                        .toList();
    }

    private static List<double[]> difference(Profile computed, List<double[]> truth) {
        return truth.stream()
                .map(point -> new double[] {point[0], computed.at(point[0]) - point[1]})
                .toList();
    }

    /** An error passes through zero inside every cell, which on a logarithmic axis would drown the picture. */
    static List<double[]> envelope(Frame frame, String field, List<double[]> trace, Profile exact) {
        LineGrid grid = (LineGrid) frame.grid();
        Profile computed = frame.profile(field);
        Map<Integer, Double> largest = new TreeMap<>();
        trace.forEach(point ->
                largest.merge(grid.cellOf(point[0]), Math.abs(computed.at(point[0]) - exact.at(point[0])), Math::max));
        return largest.entrySet().stream()
                .flatMap(cell ->
                        Stream.of(0, 1).map(end -> new double[] {grid.node(cell.getKey() + end), cell.getValue()}))
                .toList();
    }

    private static Chart mesh(Result result) {
        List<Frame> frames = result.accuracy().isPresent()
                ? Frames.slides(result.frames())
                : result.frames().subList(0, 1);
        return new Chart(
                "Mesh",
                "",
                X,
                Axis.log("cell width"),
                frames.stream()
                        .map(frame -> {
                            LineGrid grid = (LineGrid) frame.grid();
                            // Rounding error in the widths of equal cells must not be drawn as structure.
                            List<double[]> steps = IntStream.range(0, 2 * grid.cellCount())
                                    .mapToObj(i -> new double[] {grid.node((i + 1) / 2), (float) grid.width(i / 2)})
                                    .toList();
                            return new Slide<>(
                                    frames.size() > 1 ? TableCells.time(frame.time()) : "",
                                    List.of(new Curve("cells", Style.LINE, Thinning.thin(steps, CURVE_POINTS))));
                        })
                        .toList());
    }

    private static ColourMap spaceTime(Result result, String field) {
        List<Frame> frames = Frames.spread(result.frames(), MAP_ROWS);
        Domain domain = result.problem().domain();
        Raster raster = new Raster(
                Raster.spread(domain.lower(0), domain.upper(0), MAP_COLUMNS),
                frames.stream().mapToDouble(Frame::time).toArray());
        for (int row = 0; row < frames.size(); row++) {
            fill(raster, row, frames.get(row), field);
        }
        String symbol = Markup.math(field);
        return new ColourMap(
                symbol + " in space and time",
                "Each band is one of the " + frames.size() + " output times.",
                new Extent(X.label(), domain.lower(0), domain.upper(0)),
                new Extent(Markup.math("t"), raster.y(0), raster.y(frames.size() - 1)),
                Block.Colours.of(symbol, false, Stream.of(raster)),
                false,
                List.of(new Slide<>("", raster)));
    }

    /** A node that lies beyond the values on both sides of it takes the place of one: a spike must stay visible. */
    private static void fill(Raster raster, int row, Frame frame, String field) {
        Profile profile = frame.profile(field);
        double[] values = IntStream.range(0, MAP_COLUMNS)
                .mapToDouble(column -> profile.at(raster.x(column)))
                .toArray();
        IntStream.range(0, MAP_COLUMNS).forEach(column -> raster.set(column, row, values[column]));
        for (int node = 0, left = 0; node < frame.grid().nodeCount(); node++) {
            double x = frame.grid().coordinate(node, 0);
            while (left + 2 < MAP_COLUMNS && raster.x(left + 1) < x) {
                left++;
            }
            double value = profile.at(x);
            if ((value - values[left]) * (value - values[left + 1]) > 0) {
                raster.emphasize(x, frame.time(), value, (values[left] + values[left + 1]) / 2);
            }
        }
    }
}
