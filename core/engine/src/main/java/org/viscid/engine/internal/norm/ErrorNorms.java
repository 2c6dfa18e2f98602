package org.viscid.engine.internal.norm;

import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;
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
    private final Grid nodes;

    /** The order of the scheme decides how finely each cell is sampled. */
    public ErrorNorms(Grid grid, int order) {
        this(grid, order, grid);
    }

    /** Takes the nodal error at the nodes of another grid. */
    public ErrorNorms(Grid grid, int order, Grid nodes) {
        this.grid = grid;
        this.order = order;
        this.nodes = nodes;
    }

    public Errors measure(Profile computed, Profile exact) {
        Sums values = overCells((cell, sums) -> (x, y, weight) -> {
            double u = exact.at(x, y);
            sums.add(computed.inCell(cell, x, y) - u, u, weight);
        });
        double nodal = inChunks(nodes.nodeCount(), (node, sums) -> {
                    double x = nodes.coordinate(node, 0);
                    double y = nodes.coordinate(node, 1);
                    sums.add(computed.at(x, y) - exact.at(x, y), 0, 0);
                })
                .largest;
        return new Norms(values, nodal, () -> squaredSlope(computed, exact));
    }

    /**
     * The slope of the error by differences inside each cell. Differencing the error, not the two functions, keeps the
     * truncation a small part of the result, and needs no derivative of either.
     */
    private double squaredSlope(Profile computed, Profile exact) {
        return overCells((cell, sums) -> (x, y, weight) -> {
                    double step = grid.dimension() == 1 ? weight / 50 : Math.sqrt(weight) / 1000;
                    for (int axis = 0;
                            axis < grid.dimension() && step > 64 * Math.ulp(Math.abs(x) + Math.abs(y));
                            axis++) {
                        double dx = axis == 0 ? step : 0;
                        double dy = step - dx;
                        double above = computed.inCell(cell, x + dx, y + dy) - exact.at(x + dx, y + dy);
                        double below = computed.inCell(cell, x - dx, y - dy) - exact.at(x - dx, y - dy);
                        sums.add((above - below) / (2 * step), 0, weight);
                    }
                })
                .squaredError;
    }

    private Sums overCells(BiFunction<Integer, Sums, CellSampler.Sink> sink) {
        CellSampler sampler = grid instanceof TriangleGrid plane
                ? new TriangleSampler(plane, order)
                : new LineSampler((LineGrid) grid, order);
        return inChunks(grid.cellCount(), (cell, sums) -> sampler.sample(cell, sink.apply(cell, sums)));
    }

    private static Sums inChunks(int count, BiConsumer<Integer, Sums> term) {
        Sums total = new Sums();
        IntStream.range(0, (count + CHUNK - 1) / CHUNK)
                .parallel()
                .mapToObj(chunk -> {
                    Sums sums = new Sums();
                    for (int i = chunk * CHUNK; i < Math.min((chunk + 1) * CHUNK, count); i++) {
                        term.accept(i, sums);
                    }
                    return sums;
                })
                .toList()
                .forEach(total::add);
        return total;
    }

    private static final class Sums {
        private double largest;
        private double squaredError;
        private double squaredExact;

        void add(double error, double exact, double weight) {
            largest = Math.max(largest, Math.abs(error));
            squaredError += weight * error * error;
            squaredExact += weight * exact * exact;
        }

        void add(Sums part) {
            largest = Math.max(largest, part.largest);
            squaredError += part.squaredError;
            squaredExact += part.squaredExact;
        }
    }

    private record Norms(Sums values, double nodal, DoubleSupplier squaredSlope) implements Errors {
        @Override
        public double linf() {
            return Math.max(values.largest, nodal);
        }

        @Override
        public double l2() {
            return Math.sqrt(values.squaredError);
        }

        @Override
        public double relativeL2() {
            return Math.sqrt(values.squaredError / values.squaredExact);
        }

        @Override
        public double h1() {
            return Math.sqrt(values.squaredError + squaredSlope.getAsDouble());
        }
    }
}
