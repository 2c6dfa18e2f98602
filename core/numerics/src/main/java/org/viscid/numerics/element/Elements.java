package org.viscid.numerics.element;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.viscid.api.formula.Formula;
import org.viscid.api.mesh.LineGrid;
import org.viscid.api.problem.Field;
import org.viscid.api.problem.Problem;
import org.viscid.numerics.basis.Basis;
import org.viscid.numerics.basis.Quadrature;
import org.viscid.numerics.form.Numbering;
import org.viscid.numerics.form.SamplingTable;
import org.viscid.numerics.linear.BandMatrix;
import org.viscid.numerics.space.Spacing;

/**
 * Fields that are polynomials in each cell of a line, by default with no continuity between cells. The coefficients are
 * numbered cell by cell, with the fields interleaved. Immutable.
 */
public final class Elements {
    private record Slopes(Basis basis) implements Shapes {
        @Override
        public double at(int index, double r) {
            return index >= 0 && index < basis.size() ? basis.slope(index, r) : 0;
        }
    }

    private final Problem problem;
    private final LineGrid grid;
    private final Basis basis;
    private final boolean lifted;
    private final int fields;
    private final int stride;
    private final Numbering numbering;
    private final double[] widths;
    private final Shapes values;
    private final Shapes slopes;

    public Elements(Problem problem, LineGrid grid, Basis basis) {
        this(problem, grid, basis, false, basis.size());
    }

    private Elements(Problem problem, LineGrid grid, Basis basis, boolean lifted, int stride) {
        this.problem = problem;
        this.grid = grid;
        this.basis = basis;
        this.lifted = lifted;
        fields = problem.fields().size();
        this.stride = stride;
        int shared = grid.isPeriodic() ? 0 : basis.size() - stride;
        numbering = Numbering.onLine(problem, Math.multiplyExact(grid.cellCount(), stride) + shared, stride);
        widths = Spacing.widths(grid.nodes());
        values = (i, r) -> i >= 0 && i < basis.size() ? basis.value(i, r) : 0;
        slopes = new Slopes(basis);
    }

    /** The same polynomials, each added to its field's initial data, so that the zero state is the exact start. */
    public Elements lifted() {
        return new Elements(problem, grid, basis, true, stride);
    }

    /** Continuous polynomials of a degree, held by their values at the Lobatto points. Neighbours share a value. */
    public static Elements continuous(Problem problem, LineGrid grid, int degree) {
        return new Elements(problem, grid, Basis.lagrange(Quadrature.lobatto(degree + 1)), false, degree);
    }

    public Problem problem() {
        return problem;
    }

    public LineGrid grid() {
        return grid;
    }

    public Basis basis() {
        return basis;
    }

    /** The length of a state. */
    public int size() {
        return numbering.size();
    }

    /** The place of a coefficient in the state. The index may reach into the next cell, round a periodic end too. */
    public int unknown(int cell, int index, int field) {
        return Math.floorMod(cell * stride + index, size() / fields) * fields + field;
    }

    Numbering numbering() {
        return numbering;
    }

    /** The coefficients of a field from one cell to the next. */
    int stride() {
        return stride;
    }

    double width(int cell) {
        return widths[cell];
    }

    /**
     * Some shapes at reference points of the cell {@code shift} places on, which reach so far beyond its own
     * coefficients.
     */
    SamplingTable table(Shapes shapes, int shift, double[] reference, int beyond) {
        return SamplingTable.of(
                shift * stride - beyond,
                reference.length,
                q -> IntStream.range(-beyond, basis.size() + beyond)
                        .mapToDouble(i -> shapes.at(i, reference[q]))
                        .toArray());
    }

    /** The shapes of a field's value. */
    public Shapes values() {
        return values;
    }

    /** The shapes of its derivative by r. */
    public Shapes slopes() {
        return slopes;
    }

    /** What the polynomials are added to. */
    Formula background(Field field) {
        return lifted ? field.initial() : problem.symbols().constant(0);
    }

    /** The position of a point of a cell; exactly a node at either end. */
    public double position(int cell, double r) {
        return ((1 - r) * grid.node(cell) + (1 + r) * grid.node(cell + 1)) / 2;
    }

    /**
     * A distance beyond the rounding of a node: a coefficient that jumps there has its one-sided value this far off.
     */
    double margin() {
        return 8 * Math.ulp(Math.max(Math.abs(grid.node(0)), Math.abs(grid.node(grid.cellCount()))));
    }

    /** A formula of x and t, as the inside of each cell sees it. */
    public CellFunction inside(Formula data, double t) {
        double margin = margin();
        return (cell, r) -> data.at(t, position(cell, r) - (Math.abs(r) == 1 ? r * margin : 0), 0);
    }

    /**
     * A new mass matrix of discontinuous polynomials, integrated exactly. It is diagonal if the basis is orthogonal.
     */
    public BandMatrix mass() {
        int n = basis.size();
        double[][] reference = new double[n][n];
        int reach = 0;
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                reference[i][j] = basis.product(i, j);
                reach = reference[i][j] == 0 ? reach : Math.max(reach, j - i);
            }
        }
        BandMatrix mass = new BandMatrix(size(), reach * fields, false);
        for (int row = 0; row < size(); row++) {
            int i = row / fields % n;
            for (int j = Math.max(0, i - reach); j < Math.min(n, i + reach + 1); j++) {
                mass.diagonal((j - i) * fields)[row] = reference[i][j] * grid.width(row / fields / n) / 2;
            }
        }
        return mass;
    }

    /** The values of a field in the state y, which is kept. */
    public CellFunction value(Field field, double[] y) {
        CellFunction background = inside(background(field), problem.start());
        return (cell, r) -> background.at(cell, r) + combine(values, cell, field, r, y);
    }

    /** Its derivative by x inside each cell. */
    public CellFunction slope(Field field, double[] y) {
        return slope(field, y, cell -> slopes);
    }

    /** A derivative by x whose counterpart in r has the given shapes in each cell. */
    public CellFunction slope(Field field, double[] y, IntFunction<? extends Shapes> shapes) {
        CellFunction background =
                inside(background(field).derivative(problem.symbols().x()), problem.start());
        return (cell, r) ->
                background.at(cell, r) + 2 / grid.width(cell) * combine(shapes.apply(cell), cell, field, r, y);
    }

    private double combine(Shapes shapes, int cell, Field field, double r, double[] y) {
        double sum = 0;
        for (int i = -1; i <= basis.size(); i++) {
            sum += shapes.at(i, r) * y[unknown(cell, i, field.index())];
        }
        return sum;
    }
}
