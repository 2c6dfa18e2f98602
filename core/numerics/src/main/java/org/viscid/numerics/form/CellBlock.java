package org.viscid.numerics.form;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.viscid.api.formula.Variable;
import org.viscid.formula.FusedLoop;

/** Some cells of a set of {@link Points} that are evaluated together. Its arrays have the cell as their fast index. */
final class CellBlock {
    /** The most cells in a block with one point in each: a few dozen arrays of this length fit in the cache. */
    static final int MOST_CELLS = 512;

    /** With more points in a cell: the most cells, and the most entries of their local matrices. */
    private static final int MOST_ELEMENTS = 128;

    private static final int MOST_ENTRIES = 1 << 19;

    private record Restricted(Numbering numbering, IntBuffer locals, int field) {}

    private final Points points;
    private final CellSet cells;
    private final @Nullable CellBlock previous;
    private final Map<Variable, double[]> fixed = new HashMap<>(4);
    private final Map<Restricted, Restriction> restrictions = new HashMap<>();

    private CellBlock(Points points, CellSet cells, @Nullable CellBlock previous) {
        this.points = points;
        this.cells = cells;
        this.previous = previous;
    }

    /**
     * Cuts the cells into runs in which the samplings keep their tables, and those into blocks of about equal length.
     */
    static List<List<CellBlock>> runs(Points points, List<Sampling> samplings) {
        CellSet cells = points.cells();
        List<Sampling> varying = new ArrayList<>(samplings);
        varying.removeIf(sampling -> sampling instanceof SamplingTable);
        List<List<CellBlock>> runs = new ArrayList<>();
        int start = 0;
        while (start < cells.count()) {
            int end = cells.count();
            for (Sampling sampling : varying) {
                SamplingTable table = sampling.in(cells.get(start));
                end = IntStream.range(start, end)
                        .filter(e -> !sampling.in(cells.get(e)).equals(table))
                        .findFirst()
                        .orElse(end);
            }
            runs.add(blocks(points, cells.part(start, end), samplings));
            start = end;
        }
        return runs;
    }

    private static List<CellBlock> blocks(Points points, CellSet run, List<Sampling> samplings) {
        int width = points.weights().length;
        for (Sampling sampling : samplings) {
            width = Math.max(width, sampling.in(run.get(0)).locals.length);
        }
        int most =
                Math.min(points.weights().length == 1 ? MOST_CELLS : MOST_ELEMENTS, 1 + MOST_ENTRIES / width / width);
        int length = run.blockLength(most);
        List<CellBlock> blocks = new ArrayList<>();
        for (int start = 0; start < run.count(); start += length) {
            CellBlock previous = start == 0 ? null : blocks.get(blocks.size() - 1);
            blocks.add(new CellBlock(points, run.part(start, Math.min(start + length, run.count())), previous));
        }
        return blocks;
    }

    CellSet cells() {
        return cells;
    }

    int count() {
        return cells.count();
    }

    SamplingTable table(Sampling sampling) {
        return sampling.in(cells.get(0));
    }

    /** The values of a coordinate or a fixed variable. Blocks with equal values share one array. */
    double[] fixed(Variable variable) {
        return fixed.computeIfAbsent(variable, key -> {
            Points.Data data = points.data(variable);
            double[] values = new double[FusedLoop.padded(points.weights().length * count())];
            for (int q = 0; q < points.weights().length; q++) {
                for (int e = 0; e < count(); e++) {
                    values[q * count() + e] = data.at(cells.get(e), q);
                }
            }
            double[] before = previous == null ? null : previous.fixed.get(variable);
            return before != null && Arrays.equals(before, values) ? before : values;
        });
    }

    Restriction restriction(Numbering numbering, int[] locals, int field) {
        return restrictions.computeIfAbsent(
                new Restricted(numbering, IntBuffer.wrap(locals), field),
                key -> numbering.restrict(cells, locals, field));
    }
}
