package org.viscid.plugins.hpadaptive.resolution;

import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.viscid.api.formula.Formula;
import org.viscid.api.mesh.Grid;
import org.viscid.api.problem.Field;
import org.viscid.api.problem.Problem;
import org.viscid.numerics.data.Scan;

/** The times at which a run on a fixed grid must stop, so as not to step over a short feature of the data. */
public final class Pulses {
    private static final int MOMENTS = 1 << 12;
    private static final int PLACES = 25;

    /** A feature that lasts this part of the run is seen by ordinary steps. */
    private static final double LONG = 1.0 / 20;

    private Pulses() {}

    public static double[] of(Problem problem, Grid grid) {
        Partition time = Partition.of(new double[] {problem.start(), problem.end()}, false);
        for (Formula formula : problem.fields().stream()
                .flatMap(field -> data(field, grid))
                .filter(data -> data.dependsOn(problem.symbols().t()))
                .toList()) {
            for (int i = 0; i < PLACES; i++) {
                int node = (int) ((long) i * (grid.nodeCount() - 1) / (PLACES - 1));
                double x = grid.coordinate(node, 0);
                double y = grid.coordinate(node, 1);
                double[] u = problem.fields().stream()
                        .mapToDouble(field -> field.initial().at(problem.start(), x, y))
                        .toArray();
                Scan scan = new Scan(Scan.alongT(problem, formula, x, y, u), problem.start(), problem.end(), MOMENTS);
                time = ScanRefinement.resolve(scan, time, Double.POSITIVE_INFINITY);
            }
        }
        Partition pieces = time;
        return IntStream.range(1, pieces.size())
                .filter(i -> Math.min(pieces.width(i - 1), pieces.width(i)) < LONG * (problem.end() - problem.start()))
                .mapToDouble(pieces::node)
                .toArray();
    }

    private static Stream<Formula> data(Field field, Grid grid) {
        return Stream.of(
                        Stream.of(field.source(), field.diffusion()),
                        IntStream.range(0, grid.dimension())
                                .boxed()
                                .flatMap(axis -> Stream.of(field.flux(axis), field.velocity(axis))),
                        grid.boundaries().stream()
                                .map(name -> field.condition(name).data()))
                .flatMap(Function.identity());
    }
}
