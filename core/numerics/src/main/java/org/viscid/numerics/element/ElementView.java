package org.viscid.numerics.element;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.viscid.api.formula.Formula;
import org.viscid.api.problem.Field;
import org.viscid.api.problem.Problem;
import org.viscid.numerics.form.Points;
import org.viscid.numerics.form.Sampling;
import org.viscid.numerics.form.SamplingTable;
import org.viscid.numerics.space.BoundaryFlux;
import org.viscid.numerics.space.DerivativeTerms;
import org.viscid.numerics.space.Symmetry;

/**
 * The fields and the test function w at some points of some cells, in any dimension: the quadrature points inside them,
 * or those on one of their sides. Terms are integrated over the cells, or over the sides.
 */
public class ElementView {
    private final Problem problem;
    private final Points points;
    private final SamplingTable values;
    private final List<? extends Sampling> slopes;
    private final Geometry geometry;

    /**
     * The shape of the cells.
     *
     * @param metric entry {@code a dimension + i} is the derivative of the reference coordinate a by x_i
     * @param measure the size of the cell or the side, over the sum of the quadrature weights
     * @param normal the outward normal of a side
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Geometry(Formula[] metric, Formula measure, Formula[] normal, Optional<String> boundary) {}

    /** Takes the basis, and its derivative by each reference coordinate. */
    ElementView(
            Problem problem, Points points, SamplingTable values, List<? extends Sampling> slopes, Geometry geometry) {
        this.problem = problem;
        this.points = points;
        this.values = values;
        this.slopes = slopes;
        this.geometry = geometry;
    }

    /** The points themselves, for terms with other shapes than the basis. */
    public final Points points() {
        return points;
    }

    /** The factor that turns a sum over the points into an integral, with the weight of the {@link Symmetry}. */
    public final Formula measure() {
        return geometry.measure().times(Symmetry.weight(problem));
    }

    /** The outward normal of a side. */
    public final Formula[] normal() {
        return geometry.normal().clone();
    }

    /** The part of the boundary that these sides lie on, if any. */
    public final Optional<String> boundary() {
        return geometry.boundary();
    }

    /** The fluxes that the conditions lead to, on a side that lies on the boundary. */
    public final BoundaryFlux boundaryFlux() {
        return new BoundaryFlux(problem, boundary().orElseThrow(), state(), normal(), this::place);
    }

    /** A formula of x, as these cells see it. */
    Formula place(Formula formula) {
        return formula;
    }

    public Formula value(Field field) {
        return points.sample(values, field);
    }

    /** The values of all fields. */
    public Formula[] state() {
        Formula[] state = new Formula[problem.fields().size()];
        Arrays.setAll(state, k -> value(problem.fields().get(k)));
        return state;
    }

    /** A slot of the problem here. One that jumps at a node takes the value on this cell's side. */
    public Formula of(Formula slot) {
        return of(slot, state());
    }

    /** A slot here, for other values of the fields. */
    public Formula of(Formula slot, Formula[] state) {
        return place(slot).of(state);
    }

    /** The derivative along an axis, inside the cell. */
    public Formula slope(Field field, int axis) {
        return slope(field, axis, slopes);
    }

    /** A derivative along an axis whose counterparts in the reference coordinates are these samplings. */
    public final Formula slope(Field field, int axis, List<? extends Sampling> byDirection) {
        Formula sum = problem.symbols().constant(0);
        for (int a = 0; a < byDirection.size(); a++) {
            sum = sum.plus(
                    points.sample(byDirection.get(a), field).times(geometry.metric()[a * byDirection.size() + axis]));
        }
        return sum;
    }

    /** The {@link DerivativeTerms#inputs} up to the first derivatives, from inside the cell. */
    public final Formula[] withSlopes() {
        return DerivativeTerms.inputs(
                problem,
                j -> j == 0
                        ? state()
                        : problem.fields().stream()
                                .map(field -> slope(field, j - 1))
                                .toArray(Formula[]::new));
    }

    /** One of the {@link DerivativeTerms} here, for these inputs. */
    public final Formula further(Formula term, Formula[] inputs) {
        return place(term.of(inputs));
    }

    /** Adds {@code (term, w)} to the field's rows of M y, for a term that is linear in the state. */
    public final void addMass(Field field, Formula term) {
        points.addMass(values, field, term.times(measure()));
    }

    /** {@code velocity . grad u}, where the gradient has these components. */
    public final Formula advection(Field field, IntFunction<Formula> gradient) {
        Formula sum = problem.symbols().constant(0);
        for (int axis = 0; axis < slopes.size(); axis++) {
            sum = field.velocity(axis).isZero()
                    ? sum
                    : sum.plus(of(field.velocity(axis)).asCoefficient().times(gradient.apply(axis)));
        }
        return sum;
    }

    /** Adds {@code (capacity u_t, w)} to the rows of every field. */
    public final void addMass() {
        for (Field field : problem.fields()) {
            points.addMass(
                    values, field, points.sample(values, field).times(measure().times(place(field.capacity()))));
        }
    }

    /** Adds {@code (term, w)} to the field's rows of F. */
    public void addTimesValue(Field field, Formula term) {
        points.add(values, field, term.times(measure()));
    }

    /** Makes {@code 0 = (term, w)} the equation of each test function that is not zero here. */
    public final void constrain(Field field, Formula term) {
        points.constrain(values, field, term.times(measure()));
    }

    /** Adds {@code (vector, grad w)}. */
    public void addTimesGradient(Field field, IntFunction<Formula> vector) {
        addTimesGradient(field, vector, slopes);
    }

    /** The same with another gradient of w, given as for {@link #slope(Field, int, List)}. */
    public final void addTimesGradient(Field field, IntFunction<Formula> vector, List<? extends Sampling> byDirection) {
        int dimension = byDirection.size();
        Formula[] components = new Formula[dimension];
        Arrays.setAll(components, vector);
        for (int a = 0; a < dimension; a++) {
            Formula sum = problem.symbols().constant(0);
            for (int axis = 0; axis < dimension; axis++) {
                sum = sum.plus(components[axis].times(geometry.metric()[a * dimension + axis]));
            }
            points.add(byDirection.get(a), field, sum.times(measure()));
        }
    }
}
