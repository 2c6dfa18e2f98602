package org.viscid.plugins.hpadaptive.line;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.viscid.api.mesh.End;
import org.viscid.api.mesh.LineGrid;
import org.viscid.api.space.Profile;
import org.viscid.numerics.linear.Vectors;
import org.viscid.plugins.hpadaptive.resolution.Partition;
import org.viscid.plugins.hpadaptive.resolution.Spectrum;

/** The spatial error of one solution in each cell, in units of what is allowed there, and the mesh that follows. */
final class Indicator {
    /** Splitting starts below the limit of 1, so that the mesh need not change at every step. */
    private static final double SPLIT = 0.4;

    /** And merging ends well below that, so that a merged cell is not split again at once. */
    private static final double MERGE = 0.05;

    /** An unresolved layer makes all cells ripple. Those far better than the worst are left until it is mended. */
    private static final double RIPPLE = 0.01;

    /** A cell below this part of the domain holds a jump if a field has so many times its mean slope there. */
    private static final double JUMP_WIDTH = 1e-6;

    private static final double JUMP_SLOPE = 1e4;

    private final CellValues solution;
    private final Partition partition;
    private final Spectrum spectrum;
    private final double[] local;
    private final DoubleBinaryOperator leniency;
    private final double[] ratios;
    private int worst;

    /** Takes the error allowed in each field, and a factor on that for the cell between two places. */
    Indicator(CellValues solution, double[] local, DoubleBinaryOperator leniency) {
        this(solution, local, leniency, end -> 0);
    }

    /** Also takes an error at each end, in tolerances, that the polynomials do not show. */
    Indicator(CellValues solution, double[] local, DoubleBinaryOperator leniency, ToDoubleFunction<End> atEnds) {
        this.solution = solution;
        this.local = local;
        this.leniency = leniency;
        partition = Partition.of(solution.grid());
        spectrum = new Spectrum(solution.degree());
        ratios = new double[partition.size()];
        for (int cell = 0; cell < ratios.length; cell++) {
            ratios[cell] = ratio(cell, 2);
        }
        for (End end : solution.grid().ends()) {
            int cell = solution.grid().cellAt(end);
            ratios[cell] = Math.max(
                    ratios[cell],
                    atEnds.applyAsDouble(end) / leniency.applyAsDouble(partition.node(cell), partition.node(cell + 1)));
        }
        for (int cell = 0; cell < ratios.length; cell++) {
            worst = ratios[cell] > ratios[worst] ? cell : worst;
        }
    }

    private double ratio(int cell, int coefficients) {
        double tail = 0;
        for (int k = 0; k < local.length; k++) {
            tail = Math.max(tail, solution.in(cell, k, spectrum).tail(coefficients) / local[k]);
        }
        return tail / leniency.applyAsDouble(partition.node(cell), partition.node(cell + 1));
    }

    double worst() {
        return ratios[worst];
    }

    /** Where the worst cell begins. */
    double worstPlace() {
        return partition.node(worst);
    }

    double worstWidth() {
        return partition.width(worst);
    }

    /** Whether the worst cell holds a jump in a field of some size, and not just a kink. */
    boolean showsJump(IntToDoubleFunction size) {
        double part = worstWidth() / (partition.node(partition.size()) - partition.node(0));
        return part < JUMP_WIDTH
                && IntStream.range(0, local.length).anyMatch(k -> {
                    Profile field = solution.field(k);
                    double change = Math.abs(
                            field.inCell(worst, partition.node(worst + 1), 0) - field.inCell(worst, worstPlace(), 0));
                    return Math.max(change, worst() * local[k]) > JUMP_SLOPE * part * size.applyAsDouble(k);
                });
    }

    boolean canSplitWorst() {
        return partition.canSplit(worst);
    }

    boolean needsSplit(int cell) {
        return ratios[cell] > Math.max(SPLIT, RIPPLE * worst());
    }

    /** Whether the error is mild and nearly everywhere, which a higher degree cures more cheaply than splitting. */
    boolean favoursHigherDegree() {
        return worst() < 10
                && 3
                                * IntStream.range(0, ratios.length)
                                        .filter(this::needsSplit)
                                        .count()
                        > 2L * ratios.length;
    }

    boolean allowsLowerDegree() {
        return worst() < MERGE && IntStream.range(0, ratios.length).allMatch(cell -> ratio(cell, 3) < MERGE);
    }

    /** The mesh with the cells split that need it. */
    Partition refined() {
        return partition.change(this::needsSplit, cell -> false);
    }

    /**
     * The same with pairs merged that one cell can represent. Cells stay about as narrow as those of a coarsest mesh,
     * and some nodes stay.
     */
    Partition adapted(Partition coarsest, DoublePredicate stays) {
        IntPredicate split = cell -> needsSplit(cell)
                || partition.width(cell) > 2 * coarsest.leastWidth(partition.node(cell), partition.node(cell + 1));
        Partition result = partition.change(split, cell -> canMerge(partition, cell, coarsest, stays));
        // A mesh that is graded towards a place can only lose one cell at a time.
        for (Partition before = partition; result.size() < before.size(); ) {
            Partition last = before;
            Partition finer = result;
            before = result;
            result = finer.change(
                    cell -> false,
                    cell -> !(last.hasCell(finer.node(cell), finer.node(cell + 1))
                                    && last.hasCell(finer.node(cell + 1), finer.node(cell + 2)))
                            && canMerge(finer, cell, coarsest, stays));
        }
        return result;
    }

    private boolean canMerge(Partition cells, int cell, Partition coarsest, DoublePredicate stays) {
        double a = cells.node(cell);
        double b = cells.node(cell + 2);
        LineGrid grid = solution.grid();
        if (stays.test(cells.node(cell + 1))
                || b - a > 1.2 * coarsest.leastWidth(a, b)
                || Vectors.maxNorm(ratios, grid.cellOf(a), grid.cellOf(Math.nextDown(b)) + 1) > MERGE) {
            return false;
        }
        double allowed = MERGE * leniency.applyAsDouble(a, b);

        for (int k = 0; k < local.length; k++) {
            Profile field = solution.field(k);
            if (!(spectrum.of(x -> field.inCell(grid.cellOf(Math.min(x, Math.nextDown(b))), x, 0), a, b)
                            .tail(2)
                    < allowed * local[k])) {
                return false;
            }
        }
        return true;
    }
}
