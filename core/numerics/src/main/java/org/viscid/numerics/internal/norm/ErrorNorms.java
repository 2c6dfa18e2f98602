package org.viscid.numerics.internal.norm;

import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.viscid.api.mesh.Grid;
import org.viscid.api.mesh.LineGrid;
import org.viscid.api.mesh.TensorGrid;
import org.viscid.api.mesh.TriangleGrid;
import org.viscid.api.solution.Errors;
import org.viscid.api.space.Profile;

/** Measures the distance between two functions on a grid. The result does not depend on the number of threads. */
public final class ErrorNorms {
    private static final int CHUNK = 512;

    /** Rounding errors in the exact values, as extrapolation magnifies them. */
    private static final double NOISE = 1e-11;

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

    /** Only the norms at the nodes are computed at once; the cells are sampled when another norm is asked for. */
    public Errors measure(Profile computed, Profile exact) {
        IntToDoubleFunction weights = NodeWeights.of(nodes);
        Sums nodal = inChunks(nodes.nodeCount(), (node, sums) -> {
            double x = nodes.coordinate(node, 0);
            double y = nodes.coordinate(node, 1);
            double u = exact.at(x, y);
            sums.add(computed.at(x, y) - u, u, weights.applyAsDouble(node));
        });
        Difference difference = new Difference(
                computed, exact, (grid.dimension() == 1 ? 1e-6 : 1e-3) * nodal.largest + NOISE * nodal.largestExact);
        return new Norms(difference, nodal);
    }

    private CellSampler sampler(Difference difference) {
        if (grid instanceof TensorGrid tensor) {
            return new RectangleSampler(tensor, order, difference);
        }
        return grid instanceof TriangleGrid plane
                ? new TriangleSampler(plane, order, difference)
                : new LineSampler((LineGrid) grid, order, difference);
    }

    /**
     * The slope of the error by differences inside each cell. Differencing the error, not the two functions, keeps the
     * truncation a small part of the result, and needs no derivative of either.
     */
    private double squaredSlope(CellSampler sampler, Difference difference) {
        return inChunks(
                        grid.cellCount(),
                        (cell, sums) -> sampler.sample(cell, (x, y, weight, step, error, u) -> {
                            for (int axis = 0;
                                    axis < grid.dimension() && step > 64 * Math.ulp(Math.abs(x) + Math.abs(y));
                                    axis++) {
                                double dx = axis == 0 ? step : 0;
                                double dy = step - dx;
                                sums.add(
                                        (difference.at(cell, x + dx, y + dy) - difference.at(cell, x - dx, y - dy))
                                                / (2 * step),
                                        0,
                                        weight);
                            }
                        }))
                .squaredError;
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
        private double largestExact;
        private double squaredError;
        private double squaredExact;
        private double unweighted;
        private long count;

        void add(double error, double exact, double weight) {
            largest = Math.max(largest, Math.abs(error));
            largestExact = Math.max(largestExact, Math.abs(exact));
            squaredError += weight * error * error;
            squaredExact += weight * exact * exact;
            unweighted += weight > 0 ? error * error : 0;
            count += weight > 0 ? 1 : 0;
        }

        void add(Sums part) {
            largest = Math.max(largest, part.largest);
            largestExact = Math.max(largestExact, part.largestExact);
            squaredError += part.squaredError;
            squaredExact += part.squaredExact;
            unweighted += part.unweighted;
            count += part.count;
        }
    }

    private final class Norms implements Errors {
        private final Difference difference;
        private final Sums nodal;
        private @Nullable Sums values;

        Norms(Difference difference, Sums nodal) {
            this.difference = difference;
            this.nodal = nodal;
        }

        private synchronized Sums values() {
            if (values == null) {
                CellSampler sampler = sampler(difference);
                values = inChunks(
                        grid.cellCount(),
                        (cell, sums) ->
                                sampler.sample(cell, (x, y, weight, reach, error, u) -> sums.add(error, u, weight)));
            }
            return values;
        }

        @Override
        public double nodal() {
            return nodal.largest;
        }

        @Override
        public double discreteL2() {
            return Math.sqrt(nodal.squaredError);
        }

        @Override
        public double relativeDiscreteL2() {
            return Math.sqrt(nodal.squaredError / nodal.squaredExact);
        }

        @Override
        public double rms() {
            return Math.sqrt(nodal.unweighted / nodal.count);
        }

        @Override
        public double linf() {
            return Math.max(values().largest, nodal.largest);
        }

        @Override
        public double l2() {
            return Math.sqrt(values().squaredError);
        }

        @Override
        public double relativeL2() {
            return Math.sqrt(values().squaredError / values().squaredExact);
        }

        @Override
        public double h1() {
            return Math.sqrt(values().squaredError + squaredSlope(sampler(difference), difference));
        }
    }
}
