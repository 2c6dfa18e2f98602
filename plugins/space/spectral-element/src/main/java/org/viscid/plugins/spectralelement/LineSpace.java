package org.viscid.plugins.spectralelement;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.viscid.api.formula.Formula;
import org.viscid.api.mesh.End;
import org.viscid.api.mesh.LineGrid;
import org.viscid.api.problem.Field;
import org.viscid.api.problem.Problem;
import org.viscid.api.space.Profile;
import org.viscid.api.space.SemiDiscreteSystem;
import org.viscid.numerics.basis.Barycentric;
import org.viscid.numerics.basis.Quadrature;
import org.viscid.numerics.element.BrokenProfile;
import org.viscid.numerics.element.CellFunction;
import org.viscid.numerics.element.CellView;
import org.viscid.numerics.element.ElementView;
import org.viscid.numerics.element.Elements;
import org.viscid.numerics.element.Shapes;
import org.viscid.numerics.element.WeakForm;
import org.viscid.numerics.form.Representation;
import org.viscid.numerics.form.SamplingTable;
import org.viscid.numerics.linear.Vectors;
import org.viscid.numerics.space.BoundaryFlux;

/**
 * The Lobatto points of each cell of an interval. They are also the quadrature points, so the mass is diagonal. A
 * domain that begins on an axis takes Gauss's rule, since Lobatto's would give the first node no mass.
 */
final class LineSpace implements Space {
    /** What depends on the degree alone. An adaptive run makes thousands of grids. */
    private record Reference(Barycentric interpolant, List<double[]> slopes) {}

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Polynomials(Barycentric interpolant, int degree, double[] values) implements CellFunction {
        @Override
        public double at(int cell, double r) {
            return interpolant.at(r, values, cell * degree);
        }
    }

    private static final Map<Integer, Reference> REFERENCES = new ConcurrentHashMap<>();

    private final LineGrid grid;
    private final int degree;
    private final Quadrature rule;
    private final WeakForm form;
    private final Stabilization stabilization;
    private final Reference reference;

    LineSpace(Problem problem, LineGrid grid, int degree, Stabilization stabilization) {
        this.stabilization = stabilization;
        this.grid = grid;
        this.degree = degree;
        rule = Quadrature.lobatto(degree + 1);
        form = new WeakForm(
                Elements.continuous(problem, grid, degree),
                problem.symmetry() > 0 && grid.node(0) == 0 ? Quadrature.gauss(degree + 2) : rule);
        reference = REFERENCES.computeIfAbsent(
                degree,
                key -> new Reference(
                        new Barycentric(rule),
                        IntStream.rangeClosed(0, degree)
                                .mapToObj(q -> IntStream.rangeClosed(0, degree)
                                        .mapToDouble(
                                                j -> form.elements().basis().slope(j, rule.point(q)))
                                        .toArray())
                                .toList()));
    }

    @Override
    public int count() {
        return grid.cellCount() * degree + (grid.isPeriodic() ? 0 : 1);
    }

    @Override
    public double coordinate(int node, int axis) {
        int cell = node / degree;
        return axis > 0
                ? 0
                : node % degree == 0
                        ? grid.node(cell)
                        : grid.node(cell) + grid.width(cell) * (1 + rule.point(node % degree)) / 2;
    }

    @Override
    public ElementView cells() {
        return form.cells();
    }

    @Override
    public List<ElementView> sides(String boundary) {
        return List.of(form.at(boundary.equals(End.LEFT.boundary()) ? End.LEFT : End.RIGHT));
    }

    /** The inner polynomial, extrapolated for a wave that enters without data, would grow. */
    @Override
    public Formula outward(ElementView side, Field field) {
        End end = side.boundary().orElseThrow().equals(End.LEFT.boundary()) ? End.LEFT : End.RIGHT;
        return stabilization.upwind() > 0 && BoundaryFlux.isOpen(form.elements().problem(), field, end)
                ? side.boundaryFlux().transmitted(field, form.at(end).means())
                : Space.super.outward(side, field);
    }

    @Override
    public void prescribe(String boundary, List<Field> fields) {
        SamplingTable node = SamplingTable.shift(boundary.equals(End.LEFT.boundary()) ? 0 : degree);
        fields.forEach(field -> sides(boundary)
                .get(0)
                .points()
                .prescribe(
                        node,
                        field,
                        field.condition(boundary)
                                .data()
                                .of(sides(boundary).get(0).state()),
                        (cell, q) -> 1));
    }

    @Override
    public SemiDiscreteSystem compile(Representation representation) {
        for (Field field : form.elements().problem().fields()) {
            if (field.mixed() > 0) {
                // mixed (u_xt, w_x), less what a given slope contributes at an end
                CellView cells = form.cells();
                Formula metric = cells.fixed((cell, r) -> 2 / grid.width(cell));
                cells.addMass(
                        field,
                        cells.slope(field).times(metric).times(field.mixed()),
                        cell -> form.elements().slopes(),
                        0);
                form.addMixedSlopes(field);
            }
        }
        stabilization.addTo(form);
        return form.compile(representation);
    }

    private LineGrid gridAt(double t) {
        return grid.after(t - form.elements().problem().start());
    }

    /** The values with the last node written out, even if it is the first again. */
    private double[] unrolled(double[] values) {
        double[] all = Arrays.copyOf(values, grid.cellCount() * degree + 1);
        all[all.length - 1] = values[(all.length - 1) % values.length];
        return all;
    }

    @Override
    public Profile profile(double t, double[] values) {
        return new BrokenProfile(gridAt(t), new Polynomials(reference.interpolant(), degree, unrolled(values)), 0.5);
    }

    /** A change of mesh leaves most cells as they are, and their values are copied. */
    @Override
    public double[] values(Profile profile) {
        if (!(profile instanceof BrokenProfile old
                && old.function() instanceof Polynomials own
                && own.degree() == degree)) {
            return Space.super.values(profile);
        }
        double[] values = new double[count()];
        for (int cell = 0; cell < grid.cellCount(); cell++) {
            int same = old.grid().cellOf(grid.node(cell));
            boolean stays =
                    old.grid().node(same) == grid.node(cell) && old.grid().node(same + 1) == grid.node(cell + 1);
            for (int j = 0, node = cell * degree; j <= degree && node < values.length; j++, node++) {
                values[node] = stays ? own.values()[same * degree + j] : profile.at(coordinate(node, 0));
            }
        }
        return values;
    }

    @Override
    public Profile slope(double t, double[] values, int axis) {
        LineGrid now = gridAt(t);
        double[] all = unrolled(values);
        double[] slopes = new double[grid.cellCount() * (degree + 1)];
        for (int cell = 0; cell < grid.cellCount(); cell++) {
            double[] nodal = Arrays.copyOfRange(all, cell * degree, (cell + 1) * degree + 1);
            for (int q = 0; q <= degree; q++) {
                slopes[cell * (degree + 1) + q] =
                        2 / now.width(cell) * Vectors.dot(reference.slopes().get(q), nodal);
            }
        }
        return new BrokenProfile(now, (cell, r) -> reference.interpolant().at(r, slopes, cell * (degree + 1)), 0.5);
    }

    @Override
    public double highestMode(double[] values, int cell) {
        Shapes mode = new Stabilization.HighestMode(degree);
        return IntStream.rangeClosed(0, degree)
                .mapToDouble(j -> mode.at(j, 0) * values[(cell * degree + j) % values.length])
                .sum();
    }

    @Override
    public int nodeOf(int cell) {
        return cell * degree + degree / 2;
    }
}
