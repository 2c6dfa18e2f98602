package org.viscid.numerics.element;

import java.util.Map;
import java.util.function.Function;
import org.viscid.api.formula.Formula;
import org.viscid.api.formula.Symbols;
import org.viscid.api.formula.Variable;
import org.viscid.api.mesh.End;
import org.viscid.api.mesh.LineGrid;
import org.viscid.api.problem.Field;
import org.viscid.api.problem.Problem;
import org.viscid.numerics.form.Points;

/**
 * The cells of a {@link LineGrid#moving} grid, as some points in them see them. Along the path of a point of velocity v
 * the equation gains {@code capacity v u_x}. The mass of each unknown changes with its cells. So each row is divided by
 * that change, and the mass matrix stays that of the start. It must be diagonal, as that of continuous elements under
 * Lobatto's rule is.
 */
final class CellMotion {
    /** Something that each node has. */
    private interface Rate {
        double of(int node);
    }

    private final Elements elements;
    private final LineGrid grid;
    private final Points points;
    private final double[] reference;
    private final Formula elapsed;
    private final Formula stretch;
    private final Formula displacement;
    private final Formula velocity;

    CellMotion(Elements elements, Points points, double[] reference) {
        this.elements = elements;
        this.points = points;
        this.reference = reference;
        grid = elements.grid();
        Symbols symbols = elements.problem().symbols();
        elapsed = symbols.t().minus(points.parameter(cell -> elements.problem().start()));
        stretch = symbols.constant(1).plus(integral(rate -> points.parameter(cell -> gradient(rate, cell))));
        Formula first = atPoints(grid::velocity);
        Formula gain = atPoints(grid::acceleration).times(elapsed);
        velocity = first.plus(gain);
        displacement = first.plus(gain.times(0.5)).times(elapsed);
    }

    /** Whether the rows of a problem can be scaled in this way. */
    static boolean suits(Problem problem) {
        return problem.symmetry() == 0
                && problem.fields().stream()
                        .allMatch(field -> field.mixed() == 0
                                && field.capacity()
                                        .derivative(problem.symbols().x())
                                        .isZero());
    }

    /** The integral over time of something that is linear in the velocities of the nodes. */
    private Formula integral(Function<Rate, Formula> linear) {
        return linear.apply(grid::velocity)
                .plus(linear.apply(node -> grid.acceleration(node) / 2).times(elapsed))
                .times(elapsed);
    }

    private double gradient(Rate rate, int cell) {
        return (rate.of(cell + 1) - rate.of(cell)) / elements.width(cell);
    }

    private Formula atPoints(Rate rate) {
        return points.parameter(
                (cell, q) -> ((1 - reference[q]) * rate.of(cell) + (1 + reference[q]) * rate.of(cell + 1)) / 2);
    }

    /** The width of the cell, over that at the start. */
    Formula stretch() {
        return stretch;
    }

    Formula velocity() {
        return velocity;
    }

    /** A formula of x where the points have got to. */
    Formula place(Formula formula) {
        Variable x = elements.problem().symbols().x();
        return formula.dependsOn(x) ? formula.substitute(Map.of(x, x.plus(displacement))) : formula;
    }

    /** The factor on the row of the unknown at each point, for points that are the unknowns' own. */
    Formula rowFactor(Field field) {
        return reciprocal(integral(rate -> points.parameter((cell, q) ->
                Math.abs(reference[q]) == 1 ? shared(field, rate, cell, (int) reference[q]) : gradient(rate, cell))));
    }

    /** The factor on the row of the unknown at one end of the cell. */
    Formula rowFactor(Field field, End end) {
        return reciprocal(integral(rate -> points.parameter(cell -> shared(field, rate, cell, end.normal()))));
    }

    private Formula reciprocal(Formula growth) {
        Formula one = elements.problem().symbols().constant(1);
        return one.over(one.plus(growth));
    }

    /** The mean of the gradients in a cell and its neighbour on one side, weighted by their masses. */
    private double shared(Field field, Rate rate, int cell, int side) {
        int other = Math.floorMod(cell + side, grid.cellCount());
        if (other != cell + side && !grid.isPeriodic()) {
            return gradient(rate, cell);
        }
        double own = mass(field, cell);
        double theirs = mass(field, other);
        return (own * gradient(rate, cell) + theirs * gradient(rate, other)) / (own + theirs);
    }

    private double mass(Field field, int cell) {
        return elements.width(cell) * field.capacity().at(elements.problem().start(), grid.centre(cell), 0);
    }
}
