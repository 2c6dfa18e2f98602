package org.viscid.app.view;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.viscid.api.mesh.Grid;
import org.viscid.api.problem.Domain;
import org.viscid.api.solution.Frame;
import org.viscid.api.space.Profile;
import org.viscid.app.report.Block;
import org.viscid.app.report.Block.ColourMap;
import org.viscid.app.report.Block.Extent;
import org.viscid.app.report.Block.Slide;
import org.viscid.app.report.Markup;
import org.viscid.app.report.Raster;
import org.viscid.engine.Result;
import org.viscid.engine.Simulation;

/** Figures of solutions in the plane. */
final class PlaneFigures {
    private static final int PIXELS = 60_000;
    private static final int MOST_SLIDES = 11;

    private final Result result;
    private final Domain domain;
    private final double[] x;
    private final double[] y;

    /** For each grid, the cell at each point of the lattice, or -1. */
    private final Map<Grid, int[]> cells = new HashMap<>();

    PlaneFigures(Result result) {
        this.result = result;
        domain = result.problem().domain();
        int columns =
                (int) Math.max(20, Math.min(Math.sqrt(PIXELS * domain.length(0) / domain.length(1)), PIXELS / 20.0));
        x = Raster.spread(domain.lower(0), domain.upper(0), columns);
        y = Raster.spread(domain.lower(1), domain.upper(1), PIXELS / columns);
    }

    List<Block> of(Simulation simulation) {
        List<Block> blocks = new ArrayList<>();
        for (String field : simulation.outputFields()) {
            blocks.addAll(maps(Map.of("", result), field, t -> result.at(t).exact(field)));
        }
        blocks.add(PlaneCells.picture(result.grid(), extent(0), extent(1)));
        return blocks;
    }

    /** A field of some runs on one colour scale, and then its errors on another. Each run has the end of its titles. */
    List<Block> maps(Map<String, Result> runs, String field, DoubleFunction<Optional<Profile>> truth) {
        String symbol = Markup.math(field);
        List<Block> maps = new ArrayList<>(maps(
                runs, symbol, symbol, field.endsWith("_error"), frame -> raster(frame, frame.profile(field)::inCell)));
        if (truth.apply(result.frames().get(0).time()).isPresent()) {
            maps.addAll(maps(runs, "Error of " + symbol, "error", true, frame -> {
                Profile computed = frame.profile(field);
                Profile exact = truth.apply(frame.time()).orElseThrow();
                return raster(frame, (cell, atX, atY) -> computed.inCell(cell, atX, atY) - exact.at(atX, atY));
            }));
        }
        return maps;
    }

    private List<ColourMap> maps(
            Map<String, Result> runs, String title, String quantity, boolean signed, Function<Frame, Raster> raster) {
        Map<String, List<Slide<Raster>>> slides = new LinkedHashMap<>();
        runs.forEach((name, run) -> slides.put(
                name,
                Frames.spread(run.frames(), MOST_SLIDES).stream()
                        .map(frame -> new Slide<>(TableCells.time(frame.time()), raster.apply(frame)))
                        .toList()));
        Block.Colours colours = Block.Colours.of(
                quantity, signed, slides.values().stream().flatMap(List::stream).map(Slide::content));
        return slides.entrySet().stream()
                .map(run ->
                        new ColourMap(title + run.getKey(), "", extent(0), extent(1), colours, true, run.getValue()))
                .toList();
    }

    private Extent extent(int axis) {
        return new Extent(Markup.math(axis == 0 ? "x" : "y"), domain.lower(axis), domain.upper(axis));
    }

    private interface CellValue {
        double at(int cell, double x, double y);
    }

    private Raster raster(Frame frame, CellValue value) {
        Grid grid = frame.grid();
        int[] under = cells.computeIfAbsent(
                grid,
                any -> IntStream.range(0, x.length * y.length)
                        .map(point -> PlaneCells.at(grid, x[point % x.length], y[point / x.length]))
                        .toArray());
        Raster raster = new Raster(x, y);
        BitSet seen = new BitSet();
        for (int point = 0; point < under.length; point++) {
            if (under[point] >= 0) {
                raster.set(
                        point % x.length,
                        point / x.length,
                        value.at(under[point], x[point % x.length], y[point / x.length]));
                seen.set(under[point]);
            }
        }
        // Cells that fall between the points are where a thin layer would be.
        double mean = raster.finiteValues().average().orElse(0);
        for (int cell = seen.nextClearBit(0); cell < grid.cellCount(); cell = seen.nextClearBit(cell + 1)) {
            double atX = PlaneCells.centre(grid, cell, 0);
            double atY = PlaneCells.centre(grid, cell, 1);
            raster.emphasize(atX, atY, value.at(cell, atX, atY), mean);
        }
        return raster;
    }
}
