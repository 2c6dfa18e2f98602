package org.viscid.plugins.spectralelement;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.viscid.api.formula.Formula;
import org.viscid.api.formula.Symbols;
import org.viscid.api.formula.Variable;
import org.viscid.api.mesh.TriangleGrid;
import org.viscid.api.problem.Feature;
import org.viscid.api.problem.Field;
import org.viscid.api.problem.Problem;
import org.viscid.api.space.Profile;
import org.viscid.api.space.SemiDiscreteSystem;
import org.viscid.numerics.basis.Quadrature;
import org.viscid.numerics.basis.TriangleQuadrature;
import org.viscid.numerics.element.ElementView;
import org.viscid.numerics.element.TriangleDiffusion;
import org.viscid.numerics.element.TriangleForm;
import org.viscid.numerics.element.TriangleProfile;
import org.viscid.numerics.form.Form;
import org.viscid.numerics.form.Numbering;
import org.viscid.numerics.form.Points;
import org.viscid.numerics.form.Representation;
import org.viscid.numerics.form.SamplingTable;
import org.viscid.numerics.linear.Vectors;

/**
 * The nodes of a triangle grid: its own but for periodic images, then those inside each edge, then those inside each
 * cell.
 */
final class TriangleSpace implements Space {
    private final TriangleGrid grid;
    private final int degree;
    private final ReferenceTriangle reference;
    private final int[][] ofCell;

    /** The nodes of the grid that are no periodic image of another, in order. */
    private final int[] vertices;

    private final double[][] coordinates;
    private final Form form;
    private final TriangleForm weak;
    private final BitSet prescribed = new BitSet();

    TriangleSpace(Problem problem, TriangleGrid grid, int degree) {
        this.grid = grid;
        this.degree = degree;
        reference = new ReferenceTriangle(degree);
        int inner = reference.size() - 3 * degree;
        vertices = IntStream.range(0, grid.nodeCount())
                .filter(node -> grid.original(node) == node)
                .toArray();
        int firstInner = vertices.length + grid.edgeCount() * (degree - 1);
        coordinates = new double[2][firstInner + Math.multiplyExact(grid.cellCount(), inner)];
        ofCell = new int[grid.cellCount()][reference.size()];
        for (int cell = 0; cell < ofCell.length; cell++) {
            for (int i = 0; i < reference.size(); i++) {
                int node = i < 3
                        ? Arrays.binarySearch(vertices, grid.original(grid.corner(cell, i)))
                        : i < 3 * degree
                                ? onSide(cell, (i - 3) / (degree - 1), (i - 3) % (degree - 1) + 1)
                                : firstInner + cell * inner + i - 3 * degree;
                ofCell[cell][i] = node;
                for (int axis = 0; axis < 2; axis++) {
                    coordinates[axis][node] = i < 3
                            ? grid.coordinate(vertices[node], axis)
                            : grid.position(cell, reference.node(i, 0), reference.node(i, 1), axis);
                }
            }
        }
        form = new Form(
                problem,
                Numbering.onMesh(
                        problem, IntStream.range(0, count()).map(node -> 1).toArray(), ofCell, (cell, local) -> 1));
        // The mass is exact, and so is a quadratic flux up to degree 2. Curved cells add to the degree.
        weak = new TriangleForm(
                form, grid, reference, TriangleQuadrature.exactFor(2 * degree + (grid.isCurved() ? 3 : 1)));
    }

    /** The node that lies this many steps along a side, between its corners. */
    private int onSide(int cell, int side, int step) {
        int edge = grid.edge(cell, side);
        return vertices.length + edge * (degree - 1) + (grid.edgeCell(edge, 0) == cell ? step : degree - step) - 1;
    }

    @Override
    public int count() {
        return coordinates[0].length;
    }

    @Override
    public double coordinate(int node, int axis) {
        return coordinates[axis][node];
    }

    @Override
    public ElementView cells() {
        return weak.cells();
    }

    @Override
    public List<ElementView> sides(String boundary) {
        return weak.sides(Optional.of(boundary), Quadrature.gauss(degree + (grid.isCurved() ? 2 : 1))).stream()
                .map(TriangleForm.Sides::view)
                .toList();
    }

    @Override
    public void prescribe(String boundary, List<Field> fields) {
        boolean tensorsAlone = !form.problem().features().contains(Feature.FIRST_DERIVATIVES);
        for (int k = 0; k < 3; k++) {
            int side = k;
            int[] locals = IntStream.of(reference.side(side)).sorted().toArray();
            int[] all = weak.cellsWithSideOn(side, Optional.of(boundary));
            for (Field field : fields) {
                IntPredicate holds = cell -> !tensorsAlone || mayDiffuseAcross(field, grid.edge(cell, side));
                prescribe(
                        field,
                        field.condition(boundary).data(),
                        locals,
                        IntStream.of(all).filter(holds).toArray());
            }
        }
    }

    private boolean mayDiffuseAcross(Field field, int edge) {
        Symbols symbols = form.problem().symbols();
        Formula[] normal = new Formula[2];
        Map<Variable, Formula> middle = new HashMap<>();
        for (int axis = 0; axis < 2; axis++) {
            normal[axis] = symbols.constant(grid.normal(edge, 0.5, axis));
            middle.put(symbols.coordinate(axis), symbols.constant(grid.edgePosition(edge, 0.5, axis)));
        }
        return !new TriangleDiffusion(form.problem(), field, entry -> entry.substitute(middle))
                .crosses(normal)
                .isZero();
    }

    private void prescribe(Field field, Formula value, int[] locals, int[] cells) {
        if (cells.length == 0) {
            return;
        }
        Points nodes = form.points(
                cells,
                IntStream.of(locals).mapToDouble(local -> 1).toArray(),
                (cell, q) -> coordinates[0][ofCell[cell][locals[q]]],
                (cell, q) -> coordinates[1][ofCell[cell][locals[q]]]);
        // For each row, the one point that gives it its value, numbered through all cells
        Map<Integer, Integer> owners = new HashMap<>();
        IntBinaryOperator row = (cell, q) -> form.numbering().unknown(cell, locals[q], field.index());
        for (int cell : cells) {
            IntStream.range(0, locals.length)
                    .filter(q -> !prescribed.get(row.applyAsInt(cell, q)))
                    .forEach(q -> owners.putIfAbsent(row.applyAsInt(cell, q), cell * locals.length + q));
        }
        owners.keySet().forEach(prescribed::set);
        SamplingTable selection = SamplingTable.selecting(locals);
        nodes.prescribe(
                selection,
                field,
                value.of(nodes.sample(selection)),
                (cell, q) -> owners.getOrDefault(row.applyAsInt(cell, q), -1) == cell * locals.length + q ? 1 : 0);
    }

    @Override
    public SemiDiscreteSystem compile(Representation representation) {
        return weak.compile(representation);
    }

    private double[] coefficients(double[] values, int cell) {
        return reference.coefficients(
                Arrays.stream(ofCell[cell]).mapToDouble(node -> values[node]).toArray());
    }

    @Override
    public Profile profile(double t, double[] values) {
        return TriangleProfile.ofModes(
                grid,
                cell -> coefficients(values, cell),
                (cell, r, s) -> reference.modes().values(r, s));
    }

    @Override
    public Profile slope(double t, double[] values, int axis) {
        return TriangleProfile.ofModes(grid, cell -> coefficients(values, cell), (cell, r, s) -> {
            double[] slopes = new double[reference.size()];
            Vectors.add(grid.metric(cell, r, s, 0, axis), reference.modes().slopes(r, s, 0), slopes);
            Vectors.add(grid.metric(cell, r, s, 1, axis), reference.modes().slopes(r, s, 1), slopes);
            return slopes;
        });
    }

    @Override
    public double highestMode(double[] values, int cell) {
        double[] c = coefficients(values, cell);
        return Math.sqrt(Arrays.stream(c, c.length - degree - 1, c.length)
                .map(value -> value * value)
                .sum());
    }

    @Override
    public int nodeOf(int cell) {
        return ofCell[cell][reference.size() - 1];
    }
}
