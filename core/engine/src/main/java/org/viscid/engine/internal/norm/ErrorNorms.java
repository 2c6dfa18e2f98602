package org.viscid.engine.internal.norm;

import java.util.stream.IntStream;
import org.viscid.api.mesh.Grid;
import org.viscid.api.mesh.LineGrid;
import org.viscid.api.mesh.TriangleGrid;
import org.viscid.api.solution.Errors;
import org.viscid.api.space.Profile;

/** Measures the distance between two functions on a grid. The result does not depend on the number of threads. */
public final class ErrorNorms {
    private static final int CHUNK = 512;

    private final Grid grid;
    private final int order;

    private record Norms(double linf, double l2, double relativeL2, double nodal) implements Errors {}

    /** The order of the scheme decides how finely each cell is sampled. */
    public ErrorNorms(Grid grid, int order) {
        this.grid = grid;
        this.order = order;
    }

    public Errors measure(Profile computed, Profile exact) {
        CellSampler sampler = grid instanceof TriangleGrid plane
                ? new TriangleSampler(plane, order)
                : new LineSampler((LineGrid) grid, order);
        Sums total = new Sums();
        int chunks = (Math.max(grid.cellCount(), grid.nodeCount()) + CHUNK - 1) / CHUNK;
        IntStream.range(0, chunks)
                .parallel()
                .mapToObj(chunk -> measure(chunk, sampler, computed, exact))
                .toList()
                .forEach(total::add);
        return new Norms(
                Math.max(total.inside, total.nodal),
                Math.sqrt(total.squaredError),
                Math.sqrt(total.squaredError / total.squaredExact),
                total.nodal);
    }

    private Sums measure(int chunk, CellSampler sampler, Profile computed, Profile exact) {
        Sums sums = new Sums();
        for (int i = chunk * CHUNK; i < Math.min((chunk + 1) * CHUNK, grid.cellCount()); i++) {
            int cell = i;
            sampler.sample(cell, (x, y, weight) -> {
                double u = exact.at(x, y);
                double error = computed.inCell(cell, x, y) - u;
                sums.inside = Math.max(sums.inside, Math.abs(error));
                sums.squaredError += weight * error * error;
                sums.squaredExact += weight * u * u;
            });
        }
        for (int node = chunk * CHUNK; node < Math.min((chunk + 1) * CHUNK, grid.nodeCount()); node++) {
            double x = grid.coordinate(node, 0);
            double y = grid.coordinate(node, 1);
            sums.nodal = Math.max(sums.nodal, Math.abs(computed.at(x, y) - exact.at(x, y)));
        }
        return sums;
    }

    private static final class Sums {
        private double inside;
        private double nodal;
        private double squaredError;
        private double squaredExact;

        void add(Sums part) {
            inside = Math.max(inside, part.inside);
            nodal = Math.max(nodal, part.nodal);
            squaredError += part.squaredError;
            squaredExact += part.squaredExact;
        }
    }
}
