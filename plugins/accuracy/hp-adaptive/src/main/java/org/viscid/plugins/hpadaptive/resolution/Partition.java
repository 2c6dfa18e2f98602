package org.viscid.plugins.hpadaptive.resolution;

import java.util.Arrays;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.viscid.api.mesh.LineGrid;
import org.viscid.api.problem.Domain;

/**
 * An interval cut into cells. Cells that a change leaves alone keep their exact nodes, and a halved cell holds its old
 * polynomial exactly, so only merging loses anything. Immutable.
 */
public final class Partition {
    /** Neighbours differ in width by at most this factor, so a front meets fine cells before it needs them. */
    private static final double GRADING = 2.5;

    private final double[] nodes;
    private final boolean periodic;

    private Partition(double[] nodes, boolean periodic) {
        this.nodes = nodes;
        this.periodic = periodic;
    }

    /** Keeps the array. */
    public static Partition of(double[] nodes, boolean periodic) {
        return new Partition(nodes, periodic);
    }

    public static Partition of(LineGrid grid) {
        return new Partition(grid.nodes(), grid.isPeriodic());
    }

    public static LineGrid equalCells(Domain domain, int cells) {
        return LineGrid.of(
                domain,
                IntStream.rangeClosed(0, cells)
                        .mapToDouble(i -> i == cells ? domain.upper(0) : domain.lower(0) + domain.length(0) * i / cells)
                        .toArray());
    }

    public int size() {
        return nodes.length - 1;
    }

    public double node(int index) {
        return nodes[index];
    }

    public double[] nodes() {
        return nodes.clone();
    }

    public double width(int cell) {
        return nodes[cell + 1] - nodes[cell];
    }

    public boolean hasNode(double x) {
        return Arrays.binarySearch(nodes, x) >= 0;
    }

    private int cellOf(double x) {
        int found = Arrays.binarySearch(nodes, x);
        return Math.min(found >= 0 ? found : -found - 2, size() - 1);
    }

    /** The width of the cell on the right of a point. */
    public double widthAt(double x) {
        return width(cellOf(x));
    }

    /** The least width of the cells that reach into an interval. */
    public double leastWidth(double a, double b) {
        double least = Double.POSITIVE_INFINITY;
        for (int cell = cellOf(a); cell < size() && nodes[cell] < b; cell++) {
            least = Math.min(least, width(cell));
        }
        return least;
    }

    /** The same with nodes at some sorted inner places. Its own inner nodes give way to one that is near. */
    public Partition through(double[] places) {
        IntPredicate stays = node -> node % size() == 0
                || Arrays.stream(places)
                        .allMatch(x -> Math.abs(x - nodes[node]) > Math.min(width(node - 1), width(node)) / 4);
        return new Partition(
                DoubleStream.concat(
                                Arrays.stream(places),
                                IntStream.rangeClosed(0, size()).filter(stays).mapToDouble(this::node))
                        .sorted()
                        .distinct()
                        .toArray(),
                periodic);
    }

    /** Whether the halves would still be wide enough for a grid. */
    public boolean canSplit(int cell) {
        return width(cell) > 0x1p-60 * (nodes[size()] - nodes[0])
                && width(cell) > 4096 * Math.ulp(Math.max(Math.abs(nodes[cell]), Math.abs(nodes[cell + 1])));
    }

    /** Whether joining a cell to the next keeps the grading. */
    private boolean canMerge(int cell) {
        return cell + 1 < size() && !isTooWide(nodes[cell + 2] - nodes[cell], cell - 1, cell + 2);
    }

    private boolean isTooWide(double width, int before, int after) {
        return width > GRADING * Math.min(neighbour(before), neighbour(after));
    }

    private double neighbour(int cell) {
        return periodic || (cell >= 0 && cell < size()) ? width(Math.floorMod(cell, size())) : Double.POSITIVE_INFINITY;
    }

    /** Splits some cells, joins others to their next, and then splits whatever the grading demands. */
    public Partition change(IntPredicate split, IntPredicate merge) {
        Partition result = once(split, merge);
        for (int before = -1; result.size() != before; ) {
            Partition rough = result;
            before = rough.size();
            result = rough.once(cell -> rough.isTooWide(rough.width(cell), cell - 1, cell + 1), cell -> false);
        }
        return result;
    }

    /** Splits cells, and again their halves, until none passes the test, which gets a cell's ends. */
    public Partition refine(BiPredicate<Double, Double> split) {
        Partition result = this;
        for (Partition settled = new Partition(new double[0], false); result.size() != settled.size(); ) {
            Partition coarse = result;
            Partition tested = settled;
            result = coarse.change(
                    cell -> !tested.hasCell(coarse.node(cell), coarse.node(cell + 1))
                            && split.test(coarse.node(cell), coarse.node(cell + 1)),
                    cell -> false);
            settled = coarse;
        }
        return result;
    }

    public boolean hasCell(double a, double b) {
        return hasNode(a) && nodes[cellOf(a) + 1] == b;
    }

    private Partition once(IntPredicate split, IntPredicate merge) {
        double[] changed = new double[2 * size() + 1];
        int count = 0;
        for (int cell = 0; cell < size(); cell++) {
            changed[count++] = nodes[cell];
            if (canSplit(cell) && split.test(cell)) {
                changed[count++] = (nodes[cell] + nodes[cell + 1]) / 2;
            } else if (canMerge(cell) && merge.test(cell)) {
                cell++;
            }
        }
        changed[count++] = nodes[size()];
        return new Partition(Arrays.copyOf(changed, count), periodic);
    }
}
