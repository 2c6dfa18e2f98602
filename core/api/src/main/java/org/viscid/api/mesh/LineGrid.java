package org.viscid.api.mesh;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.viscid.api.Claim;
import org.viscid.api.InputException;
import org.viscid.api.problem.Domain;

/** A partition of an interval: cell c lies between nodes c and c + 1. If periodic, the last node repeats the first. */
public final class LineGrid implements Grid {
    /** Below this many floating-point numbers in a cell, its width has fewer than three correct digits. */
    private static final double LEAST_ULPS = 1024;

    private final double[] nodes;
    private final boolean periodic;
    private final BitSet layer;
    // Of each node; both are empty if the grid is at rest.
    private final double[] velocities;
    private final double[] accelerations;

    private LineGrid(double[] nodes, boolean periodic, BitSet layer) {
        this(nodes, periodic, layer, new double[0], new double[0]);
    }

    private LineGrid(double[] nodes, boolean periodic, BitSet layer, double[] velocities, double[] accelerations) {
        if (nodes.length < 2) {
            throw new InputException("mesh", "a grid needs at least two nodes");
        }
        for (int c = 0; c + 1 < nodes.length; c++) {
            double resolution = LEAST_ULPS * Math.ulp(Math.max(Math.abs(nodes[c]), Math.abs(nodes[c + 1])));
            if (!(nodes[c + 1] - nodes[c] >= resolution)) {
                throw new InputException(
                        "mesh",
                        "the nodes " + nodes[c] + " and " + nodes[c + 1]
                                + (nodes[c + 1] < nodes[c]
                                        ? " are out of order"
                                        : " are too close for double precision"));
            }
        }
        this.nodes = nodes;
        this.periodic = periodic;
        this.layer = layer;
        this.velocities = velocities;
        this.accelerations = accelerations;
    }

    /** A grid with a copy of these increasing nodes, the first and last being the ends of the domain. */
    public static LineGrid of(Domain domain, double[] nodes) {
        return of(domain, 0, nodes);
    }

    /** The same along x (0) or y (1), for a {@link TensorGrid}. */
    public static LineGrid of(Domain domain, int axis, double[] nodes) {
        return new LineGrid(nodes.clone(), domain.isPeriodic(axis), new BitSet());
    }

    /** A copy in which the cells that pass the test are marked as resolving a layer. */
    public LineGrid withLayer(IntPredicate cells) {
        BitSet marked = new BitSet();
        IntStream.range(0, cellCount()).filter(cells).forEach(marked::set);
        return new LineGrid(nodes, periodic, marked);
    }

    /**
     * A copy whose nodes move from the problem's start on, each with a constant acceleration. The ends stay, and so
     * must a node at which the data jump. Only a discretization with {@link Claim#MOVING_MESH} gets such a grid.
     *
     * <p>The ends of a periodic grid may move together if no term of the equations depends on x. Places are then
     * measured in the frame of the ends.
     */
    public LineGrid moving(double[] nodeVelocities, double[] nodeAccelerations) {
        for (double[] rates : List.of(nodeVelocities, nodeAccelerations)) {
            if (rates.length != nodes.length || rates[0] != rates[cellCount()] || (rates[0] != 0 && !periodic)) {
                throw new IllegalArgumentException(
                        "each node needs a number: 0 at an end, or the same at periodic ends");
            }
        }
        return new LineGrid(nodes, periodic, layer, nodeVelocities.clone(), nodeAccelerations.clone());
    }

    public boolean isMoving() {
        return velocities.length > 0;
    }

    /** At the start. */
    public double velocity(int node) {
        return isMoving() ? velocities[node] : 0;
    }

    public double acceleration(int node) {
        return isMoving() ? accelerations[node] : 0;
    }

    /** A grid at rest, with the nodes where these are so long after the start. */
    public LineGrid after(double elapsed) {
        if (!isMoving()) {
            return this;
        }
        double[] moved = new double[nodes.length];
        Arrays.setAll(
                moved,
                i -> nodes[i]
                        + elapsed
                                * (velocities[i]
                                        - velocities[0]
                                        + elapsed * (accelerations[i] - accelerations[0]) / 2));
        return new LineGrid(moved, periodic, layer);
    }

    @Override
    public int dimension() {
        return 1;
    }

    @Override
    public int cellCount() {
        return nodes.length - 1;
    }

    @Override
    public int nodeCount() {
        return nodes.length;
    }

    @Override
    public double coordinate(int node, int axis) {
        return axis == 0 ? nodes[node] : 0;
    }

    public double node(int index) {
        return nodes[index];
    }

    /** A copy of the nodes. */
    public double[] nodes() {
        return nodes.clone();
    }

    public double width(int cell) {
        return nodes[cell + 1] - nodes[cell];
    }

    public double centre(int cell) {
        return (nodes[cell] + nodes[cell + 1]) / 2;
    }

    public boolean inLayer(int cell) {
        return layer.get(cell);
    }

    public boolean isPeriodic() {
        return periodic;
    }

    /** Both ends, or none if periodic. */
    public List<End> ends() {
        return periodic ? List.of() : List.of(End.LEFT, End.RIGHT);
    }

    public int nodeAt(End end) {
        return end == End.LEFT ? 0 : cellCount();
    }

    public int cellAt(End end) {
        return end == End.LEFT ? 0 : cellCount() - 1;
    }

    @Override
    public List<String> boundaries() {
        return ends().stream().map(End::boundary).toList();
    }

    /** The cell that holds x. A node belongs to the cell on its right, and a point outside to the nearest cell. */
    public int cellOf(double x) {
        int found = Arrays.binarySearch(nodes, x);
        return Math.max(0, Math.min(found >= 0 ? found : -found - 2, cellCount() - 1));
    }

    /** The node that x coincides with up to rounding, if any: there a discontinuous solution has two values. */
    public OptionalInt nodeAt(double x) {
        int cell = cellOf(x);
        int nearest = x - nodes[cell] <= nodes[cell + 1] - x ? cell : cell + 1;
        double rounding = 8 * Math.ulp(Math.max(Math.abs(nodes[0]), Math.abs(nodes[cellCount()])));
        return Math.abs(x - nodes[nearest]) <= Math.min(rounding, width(cell) / 64)
                ? OptionalInt.of(nearest)
                : OptionalInt.empty();
    }

    @Override
    public LineGrid bisect() {
        double[] halved = new double[2 * cellCount() + 1];
        Arrays.setAll(halved, i -> i % 2 == 0 ? nodes[i / 2] : centre(i / 2));
        return new LineGrid(halved, periodic, layer).withLayer(cell -> inLayer(cell / 2));
    }
}
