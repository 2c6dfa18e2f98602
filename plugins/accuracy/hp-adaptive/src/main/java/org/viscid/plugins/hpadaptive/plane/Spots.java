package org.viscid.plugins.hpadaptive.plane;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.viscid.api.formula.Formula;
import org.viscid.api.mesh.TriangleGrid;
import org.viscid.api.problem.Field;
import org.viscid.api.problem.Problem;
import org.viscid.plugins.hpadaptive.control.GlobalTolerance;

/** Peaks of the data in the plane that fall between the nodes of a grid, and so leave no trace in any run on it. */
final class Spots {
    private static final int POINTS = 1 << 17;
    private static final int MOMENTS = 3;

    private final TriangleGrid grid;

    /** The divisions of each side in the finest look. */
    private final int finest;

    private Spots(TriangleGrid grid) {
        this.grid = grid;
        finest = (int) Math.sqrt(2.0 * POINTS / grid.cellCount());
    }

    /** How often the grid must be bisected for elements of this degree to see the initial values and the sources. */
    static int bisections(Problem problem, TriangleGrid grid, int degree, GlobalTolerance tolerance) {
        Spots spots = new Spots(grid);
        Formula[] start = problem.fields().stream().map(Field::initial).toArray(Formula[]::new);
        double span = problem.end() - problem.start();
        int needed = 0;
        for (Field field : problem.fields()) {
            needed = Math.max(needed, spots.bisections(field.initial(), problem.start(), degree, tolerance::forSize));
            Formula source = field.source().of(start);
            int moments = source.dependsOn(problem.symbols().t()) ? MOMENTS : 1;
            for (int i = 0; i < moments; i++) {
                double t = problem.start() + span * (i + 0.45) / MOMENTS;
                needed = Math.max(
                        needed, spots.bisections(source, t, degree, size -> tolerance.forSize(size * span) / span));
            }
        }
        return needed;
    }

    private int bisections(Formula data, double t, int degree, DoubleUnaryOperator negligibleAtSize) {
        if (data.constant().isPresent() || finest <= degree) {
            return 0;
        }
        List<DoubleSummaryStatistics> whole = ranges(data, t, finest);
        double size = whole.stream()
                .mapToDouble(range -> Math.max(-range.getMin(), range.getMax()))
                .max()
                .orElse(0);
        double negligible = size > 0 ? negligibleAtSize.applyAsDouble(size) : 0;
        int count = 0;
        while (degree << count < finest && hides(ranges(data, t, degree << count), whole, negligible)) {
            count++;
        }
        return count;
    }

    /** Whether the points around some node show less than half of what is there. */
    private static boolean hides(
            List<DoubleSummaryStatistics> seen, List<DoubleSummaryStatistics> whole, double negligible) {
        ToDoubleFunction<DoubleSummaryStatistics> width = range -> range.getMax() - range.getMin();
        return IntStream.range(0, seen.size())
                .anyMatch(node ->
                        width.applyAsDouble(whole.get(node)) > 2 * width.applyAsDouble(seen.get(node)) + negligible);
    }

    /** For each node, the range of the data on a lattice in the cells around it. */
    private List<DoubleSummaryStatistics> ranges(Formula data, double t, int divisions) {
        List<DoubleSummaryStatistics> ranges = Stream.generate(DoubleSummaryStatistics::new)
                .limit(grid.nodeCount())
                .toList();
        for (int cell = 0; cell < grid.cellCount(); cell++) {
            DoubleSummaryStatistics own = new DoubleSummaryStatistics();
            for (int i = 0; i <= divisions; i++) {
                for (int j = 0; i + j <= divisions; j++) {
                    double r = (double) i / divisions;
                    double s = (double) j / divisions;
                    double value = data.at(t, grid.position(cell, r, s, 0), grid.position(cell, r, s, 1));
                    if (Double.isFinite(value)) {
                        own.accept(value);
                    }
                }
            }
            for (int corner = 0; corner < 3; corner++) {
                ranges.get(grid.corner(cell, corner)).combine(own);
            }
        }
        return ranges;
    }
}
