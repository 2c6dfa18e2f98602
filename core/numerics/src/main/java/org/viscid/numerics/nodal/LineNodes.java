package org.viscid.numerics.nodal;

import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.viscid.api.formula.Formula;
import org.viscid.api.mesh.End;
import org.viscid.api.mesh.LineGrid;
import org.viscid.api.problem.Domain;
import org.viscid.api.problem.Field;
import org.viscid.api.problem.Problem;
import org.viscid.numerics.space.Spacing;
import org.viscid.numerics.space.Symmetry;

/** The nodes of a line, as the places of a scheme's unknowns. On a periodic grid the last node is the first. */
public final class LineNodes {
    private final Problem problem;
    private final LineGrid grid;
    private final double[] widths;
    private final BiPredicate<Field, End> eliminates;

    /** Takes the Dirichlet ends at which the value stands in the place of the node's unknown. */
    public LineNodes(Problem problem, LineGrid grid, BiPredicate<Field, End> eliminates) {
        this.problem = problem;
        this.grid = grid;
        this.eliminates = eliminates;
        widths = Spacing.widths(grid.nodes());
    }

    /** Nodes at which every Dirichlet value stands in the place of its unknown. */
    public LineNodes(Problem problem, LineGrid grid) {
        this(problem, grid, (field, end) -> true);
    }

    public Problem problem() {
        return problem;
    }

    public LineGrid grid() {
        return grid;
    }

    public int count() {
        return grid.isPeriodic() ? grid.cellCount() : grid.nodeCount();
    }

    /** Beyond an end the nodes go on with the spacing of the end cell, or round a periodic one. */
    public double x(int node) {
        int cells = widths.length;
        if (grid.isPeriodic()) {
            return grid.node(Math.floorMod(node, cells))
                    + Math.floorDiv(node, cells) * problem.domain().length(0);
        }
        return node < 0
                ? grid.node(0) + node * widths[0]
                : node > cells ? grid.node(cells) + (node - cells) * widths[cells - 1] : grid.node(node);
    }

    /** The positions of so many nodes from the first on. */
    public double[] x(int first, int count) {
        return IntStream.range(first, first + count).mapToDouble(this::x).toArray();
    }

    /** The place in the domain that a point stands for: round a periodic end, and otherwise the nearest. */
    public double wrapped(double x) {
        Domain domain = problem.domain();
        double turns = grid.isPeriodic() ? Math.floor((x - domain.lower(0)) / domain.length(0)) : 0;
        return Math.max(domain.lower(0), Math.min(domain.upper(0), x - turns * domain.length(0)));
    }

    /** It is 0 beyond an end. */
    public double width(int cell) {
        return cell >= 0 && cell < widths.length
                ? widths[cell]
                : grid.isPeriodic() ? widths[Math.floorMod(cell, widths.length)] : 0;
    }

    /** The integral of a function with the weight of the symmetry, between the middles of the cells beside a node. */
    double integral(int node, DoubleUnaryOperator f) {
        double x = x(node);
        return halfCell(x, -width(node - 1) / 2, f) + halfCell(x, width(node) / 2, f);
    }

    private double halfCell(double x, double half, DoubleUnaryOperator f) {
        return half == 0
                ? 0
                : Math.abs(half) * Symmetry.meanWeight(problem, x, x + half) * f.applyAsDouble(wrapped(x + half / 2));
    }

    /**
     * Whether the node at an end has the value of a field. Without diffusion a value enters through the flux instead.
     */
    static boolean holdsValue(Field field, End end) {
        return field.condition(end.boundary()).isDirichlet() && field.diffuses();
    }

    /**
     * The formula of t, and with a coupled value of the fields at the node, that stands in the place of an unknown, if
     * one does.
     */
    public Optional<Formula> eliminated(Field field, int node) {
        End end = node == 0 ? End.LEFT : End.RIGHT;
        return !grid.isPeriodic()
                        && node == grid.nodeAt(end)
                        && field.condition(end.boundary()).isDirichlet()
                        && eliminates.test(field, end)
                ? Optional.of(field.condition(end.boundary())
                        .data()
                        .substitute(
                                Map.of(problem.symbols().x(), problem.symbols().constant(grid.node(node)))))
                : Optional.empty();
    }
}
