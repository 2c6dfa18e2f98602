package org.viscid.plugins.weno;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.viscid.api.formula.Formula;
import org.viscid.api.formula.Variable;
import org.viscid.api.mesh.End;
import org.viscid.api.mesh.LineGrid;
import org.viscid.api.problem.Field;
import org.viscid.api.problem.Problem;
import org.viscid.numerics.form.Form;
import org.viscid.numerics.form.FormSystem;
import org.viscid.numerics.form.Intermediate;
import org.viscid.numerics.form.Numbering;
import org.viscid.numerics.form.Points;
import org.viscid.numerics.form.SamplingTable;
import org.viscid.numerics.nodal.Stencil;
import org.viscid.numerics.space.BoundaryFlux;
import org.viscid.numerics.space.Convection;
import org.viscid.numerics.space.NumericalFlux;
import org.viscid.numerics.space.StatePath;

/**
 * The equations: {@code h u' = q(left face) - q(right face) + integral of (source - velocity u_x)}, for the average u
 * of each cell. The flux q is Engquist and Osher's between the traces of the cells' polynomials, less diffusion times
 * slope. A polynomial is a central WENO blend with Z weights, as in {@link Weno#SOURCE}, and then limited to the
 * field's bounds. A capacity c divides the equation, which adds {@code q (1/c)_x} to the integral, and a symmetry adds
 * {@code -m q/(c x)}.
 */
final class FiniteVolumes {
    /** eps of the weights, as a fraction of the indicator of a field that spreads its range evenly over the cells. */
    private static final double EPSILON = 1e-3;

    /** A constant is always smooth, and must not win on that account where the others are smooth too. */
    private static final double CONSTANT_EPSILON = 3;

    /** More damps the ripples behind a shock in a system; much more costs accuracy on coarse meshes. */
    private static final double GAIN = 3;

    /**
     * The Courant number at which the limiter keeps the bounds: the weight of each end in the four-point Lobatto rule.
     */
    private static final double COURANT = 1.0 / 12;

    /**
     * Deviations below this part of the field's scale count as none, or the limiter's derivative would overflow in a
     * tail.
     */
    private static final double NEGLIGIBLE = 1e-60;

    /** A flux may be flat on both sides of a shock and steep between them, so rates are sampled on these pieces. */
    private static final int PIECES = 8;

    /** After the coefficients c_1 to c_4 come the traces on the two faces. */
    private static final int LEFT = 0;

    private static final int RIGHT = Polynomials.SIZE;
    private static final SamplingTable OWN = SamplingTable.shift(0);

    private final Problem problem;
    private final CellGeometry cells;
    private final LineGrid grid;
    private final Stencils stencils;
    private final List<Bounds> bounds;
    private final Form form;
    private final double[] tested;

    /** By field: the left trace, c_1 to c_4, and the right trace. */
    private final Intermediate[][] polynomials;

    /** Takes further points s, at which and at whose mirror images the polynomials must keep the bounds. */
    FiniteVolumes(Problem problem, CellGeometry cells, List<Bounds> bounds, double... further) {
        tested = DoubleStream.concat(
                        DoubleStream.of(1, Polynomials.RULE.point(2), Polynomials.RULE.point(3)),
                        DoubleStream.of(further))
                .toArray();
        this.problem = problem;
        this.cells = cells;
        grid = cells.grid();
        stencils = new Stencils(cells);
        this.bounds = bounds;
        form = new Form(problem, Numbering.onLine(problem, cells.count(), 1));
        polynomials = new Intermediate[bounds.size()][RIGHT + 1];
        Stream.of(polynomials).forEach(arrays -> Arrays.setAll(arrays, k -> form.intermediate()));
    }

    /** What the unknowns stand for. */
    CellPolynomials representation() {
        return new CellPolynomials(
                form,
                cells,
                bounds,
                Stream.of(polynomials)
                        .flatMap(arrays -> Arrays.stream(arrays, 1, RIGHT))
                        .toList());
    }

    FormSystem compile() {
        int[] runs = cells.runs(cells.count(), 2);
        IntStream.range(1, runs.length).forEach(k -> reconstruct(runs[k - 1], runs[k]));
        IntStream.range(1, runs.length).forEach(k -> addCells(runs[k - 1], runs[k]));
        int[] faces = cells.runs(cells.count() + 1, 3);
        int ends = grid.isPeriodic() ? 0 : 1;
        IntStream.range(1 + ends, faces.length - ends).forEach(k -> addFaces(faces[k - 1], faces[k]));
        grid.ends().forEach(this::addEnd);
        return form.compile(representation());
    }

    private void reconstruct(int from, int to) {
        Points points = form.points(from, to, grid::centre);
        Formula[][] fitted = Stencil.sample(points, from, to, stencils::ofCell);
        for (Field field : problem.fields()) {
            Bounds range = bounds.get(field.index());
            Formula[] c =
                    blend(stencils.candidates(from), q -> fitted[q][field.index()], range.scale() / cells.count());
            Formula average = points.sample(OWN, field);
            Formula factor = limiter(c, average, range);
            Intermediate[] arrays = polynomials[field.index()];
            for (int p = 1; p <= Polynomials.DEGREE; p++) {
                points.define(arrays[p], c[p].times(factor));
            }
            points.define(
                    arrays[LEFT],
                    average.plus(Polynomials.part(c, 1, 0)
                            .minus(Polynomials.part(c, 1, 1))
                            .times(factor)));
            points.define(
                    arrays[RIGHT],
                    average.plus(Polynomials.part(c, 1, 0)
                            .plus(Polynomials.part(c, 1, 1))
                            .times(factor)));
        }
    }

    /**
     * The sum of the weights, and then the weighted sums of c_1 to c_4. With smoothness indicators b_k, shares d_k, a
     * contrast T that sums the squares of the parabolas' b_k - b_0, and {@code r_k = T/(b_k + eps)^2}, the quartic has
     * the weight {@code 1 + r_0} and each other candidate {@code d_k (r_k - r_0)}.
     */
    private Formula[] blend(List<Stencils.Candidate> candidates, IntFunction<Formula> fitted, double typicalChange) {
        Formula[][] c = new Formula[candidates.size()][Polynomials.SIZE];
        Formula[] b = new Formula[c.length];
        Formula contrast = constant(0);
        for (int k = 0; k < c.length; k++) {
            int first = k * Polynomials.DEGREE - 1;
            Arrays.setAll(c[k], p -> p == 0 ? constant(0) : fitted.apply(first + p));
            b[k] = Polynomials.smoothness(c[k], 1 / (typicalChange * typicalChange));
            contrast = candidates.get(k).size() == 3 ? contrast.plus(Polynomials.square(b[k].minus(b[0]))) : contrast;
        }
        Formula[] r = new Formula[c.length];
        Formula[] weights = new Formula[c.length];
        for (int k = 0; k < c.length; k++) {
            r[k] = contrast.times(GAIN)
                    .over(Polynomials.square(
                            b[k].plus(constant(candidates.get(k).size() == 1 ? CONSTANT_EPSILON : EPSILON))));
            weights[k] = k == 0
                    ? r[0].plus(constant(1))
                    : r[k].minus(r[0]).times(candidates.get(k).share());
        }
        return IntStream.range(0, Polynomials.SIZE)
                .mapToObj(p -> sum(c.length, k -> p == 0 ? weights[k] : weights[k].times(c[k][p])))
                .toArray(Formula[]::new);
    }

    /**
     * The factor for the weighted sums. It divides by the weights and then, as Zhang and Shu do, shrinks the polynomial
     * towards its average until it is within bounds at both faces, in the mean over the rest of the cell, and at the
     * Gauss points. An Euler step of Courant number {@link #COURANT} is then a convex combination of monotone
     * first-order steps.
     */
    private Formula limiter(Formula[] c, Formula average, Bounds range) {
        Formula factor = constant(1).over(c[0]);
        for (int sign = -1; sign <= 1; sign += 2) {
            double bound = sign < 0 ? range.lower() : range.upper();
            List<Formula> deviations =
                    new ArrayList<>(List.of(Polynomials.part(c, 1, 0).times(-sign * 2 * COURANT / (1 - 2 * COURANT))));
            for (double s : tested) {
                deviations.add(Polynomials.part(c, s, 1)
                        .abs()
                        .plus(Polynomials.part(c, s, 0).times(sign)));
            }
            Formula deviation = Polynomials.largest(deviations);
            Formula room =
                    sign < 0 ? average.minus(constant(bound)) : constant(bound).minus(average);
            factor = Double.isInfinite(bound)
                    ? factor
                    : factor.min(room.over(deviation.plus(constant(NEGLIGIBLE * range.scale()))));
        }
        return constant(0).max(factor);
    }

    private void addFaces(int from, int to) {
        Points faces = form.points(from, to, grid::node);
        Formula[] left = trace(faces, RIGHT, -1);
        Formula[] right = trace(faces, LEFT, 0);
        Formula[] slopes = Stencil.sample(faces, from, to, stencils::ofFace)[0];
        for (Field field : problem.fields()) {
            NumericalFlux convection = new NumericalFlux(problem, field, left, right);
            Formula q = convection
                    .flux(NumericalFlux.Kind.ENGQUIST_OSHER)
                    .minus(diffusion(field, left, right).times(slopes[field.index()]));
            if (field.capacity().constant().orElse(0) == 1 && problem.symmetry() == 0) {
                faces.add(SamplingTable.of(-1, new double[] {-1, 1}), field, q);
                faces.add(SamplingTable.of(-1, new double[] {-0.5, -0.5}), field, convection.velocityTerm());
            } else {
                // Each cell takes half of what the jump adds to the integrals that hold u_x.
                Formula half = convection.velocityTerm().times(-0.5);
                Formula spread = diffusion(field, left, right)
                        .times(right[field.index()].minus(left[field.index()]))
                        .times(-0.5);
                for (int side : new int[] {1, -1}) {
                    int shift = side > 0 ? -1 : 0;
                    faces.add(
                            SamplingTable.shift(shift),
                            field,
                            half.minus(q.times(side))
                                    .over(faces.fixed(face -> inside(field.capacity(), face + shift, side)))
                                    .plus(spread.times(
                                            faces.fixed(face -> inside(spreading(field), face + shift, side)))));
                }
            }
        }
    }

    private void addEnd(End end) {
        int face = grid.nodeAt(end);
        int shift = end == End.LEFT ? 0 : -1;
        Points point = form.points(face, face + 1, grid::node);
        Formula[] inner = trace(point, end == End.LEFT ? LEFT : RIGHT, shift);
        Formula[] outer = BoundaryFlux.beyond(problem, end.boundary(), inner);
        Formula[] slopes = Stencil.sample(point, face, face + 1, stencils::ofFace)[0];
        for (Field field : problem.fields()) {
            BoundaryFlux boundary = new BoundaryFlux(problem, end, inner);
            Formula outward = BoundaryFlux.isOpen(problem, field, end)
                    ? boundary.transmitted(
                            field,
                            problem.fields().stream()
                                    .map(each -> point.sample(SamplingTable.shift(shift), each))
                                    .toArray(Formula[]::new))
                    : boundary.outward(field);
            if (field.condition(end.boundary()).isDirichlet()) {
                Formula slope = slopes[field.index()].minus(
                        outer[field.index()].times(stencils.ofFace(face).apply(0, cell -> 1)));
                outward = outward.minus(
                        diffusion(field, inner, outer).times(slope).times(end.normal()));
            }
            point.add(
                    SamplingTable.shift(shift),
                    field,
                    outward.times(-1 / inside(field.capacity(), face + shift, end.normal())));
        }
    }

    /** The factor of the flux in the integral over a cell. */
    private Formula spreading(Field field) {
        Variable x = problem.symbols().x();
        Formula reciprocal = constant(1).over(field.capacity());
        return reciprocal
                .derivative(x)
                .minus(reciprocal.times(problem.symmetry()).over(x));
    }

    /** A function of x, just inside one side of a cell. */
    private double inside(Formula function, int cell, int side) {
        int own = Math.floorMod(cell, cells.count());
        double x = grid.node(side > 0 ? own + 1 : own);
        return function.at(problem.start(), x - side * 8 * Math.ulp(Math.abs(x) + grid.width(own)), 0);
    }

    private static Formula diffusion(Field field, Formula[] left, Formula[] right) {
        return field.diffusion().of(new StatePath(left, right).at(0.5)).asCoefficient();
    }

    private void addCells(int from, int to) {
        Points points = form.points(from, to, grid::centre);
        Formula width = points.fixed(cells::width);
        Formula[][] c = new Formula[polynomials.length][Polynomials.SIZE];
        for (Field field : problem.fields()) {
            Arrays.setAll(
                    c[field.index()],
                    p -> p == 0 ? points.sample(OWN, field) : points.sample(polynomials[field.index()][p], 0));
            points.addMass(OWN, field, points.sample(OWN, field).times(width));
        }
        Variable x = problem.symbols().x();
        for (int q = 0; q < Polynomials.RULE.size(); q++) {
            double s = Polynomials.RULE.point(q);
            Map<Variable, Formula> place = Map.of(x, x.plus(width.times(s / 2)));
            Formula[] u = Stream.of(c)
                    .map(own -> Polynomials.dot(Polynomials.values(s), own))
                    .toArray(Formula[]::new);
            for (Field field : problem.fields()) {
                Formula rise = Polynomials.dot(Polynomials.slopes(s), c[field.index()]);
                Formula gain = field.source()
                        .substitute(place)
                        .of(u)
                        .times(width)
                        .times(0.5)
                        .minus(field.velocity(0)
                                .substitute(place)
                                .of(u)
                                .asCoefficient()
                                .times(rise));

                Formula flux = field.flux(0)
                        .substitute(place)
                        .of(u)
                        .times(width)
                        .times(0.5)
                        .minus(field.diffusion()
                                .substitute(place)
                                .of(u)
                                .asCoefficient()
                                .times(rise));
                points.add(
                        OWN,
                        field,
                        gain.over(field.capacity().substitute(place))
                                .plus(flux.times(spreading(field).substitute(place)))
                                .times(Polynomials.RULE.weight(q)));
            }
        }
        limitStep(points, from, to);
    }

    /**
     * The rates of convection, diffusion and reaction add up, over the range of the traces on both sides of a cell's
     * faces.
     */
    private void limitStep(Points points, int from, int to) {
        List<Formula[]> traces = List.of(
                trace(points, LEFT, 0),
                trace(points, RIGHT, 0),
                from > 0 || grid.isPeriodic() ? trace(points, RIGHT, -1) : beyond(End.LEFT, trace(points, LEFT, 0)),
                to < cells.count() || grid.isPeriodic()
                        ? trace(points, LEFT, 1)
                        : beyond(End.RIGHT, trace(points, RIGHT, 0)));
        Function<BinaryOperator<Formula>, Formula[]> extreme = choice -> IntStream.range(0, polynomials.length)
                .mapToObj(k ->
                        traces.stream().map(state -> state[k]).reduce(choice).orElseThrow())
                .toArray(Formula[]::new);
        StatePath range = new StatePath(extreme.apply(Formula::min), extreme.apply(Formula::max));
        Formula perSpeed = points.fixed(cell -> 1 / (COURANT * cells.width(cell)));
        for (Field field : problem.fields()) {
            Formula rate = Convection.speedBound(problem, field, 0)
                    .times(perSpeed)
                    .plus(
                            field.diffusion().isZero()
                                    ? constant(0)
                                    : field.diffusion().times(points.fixed(cell -> stencils.stiffness(cell) / 2)))
                    .plus(sum(
                            polynomials.length,
                            k -> field.source()
                                    .derivative(problem.symbols().input(k))
                                    .abs()));
            Formula slowing =
                    points.fixed(cell -> Math.min(inside(field.capacity(), cell, -1), inside(field.capacity(), cell, 1))
                            / (1 + problem.symmetry()));
            int pieces = Convection.hasLinearSpeed(problem, field)
                            && !field.diffusion().dependsOnInputs()
                            && !field.source().dependsOnInputs()
                    ? 1
                    : PIECES;
            IntStream.rangeClosed(0, pieces)
                    .forEach(j -> points.limitStep(
                            rate.of(range.at((double) j / pieces)).over(slowing)));
        }
    }

    private Formula[] beyond(End end, Formula[] inner) {
        Map<Variable, Formula> place = Map.of(problem.symbols().x(), constant(grid.node(grid.nodeAt(end))));
        return Stream.of(BoundaryFlux.beyond(problem, end.boundary(), inner))
                .map(value -> value.substitute(place))
                .toArray(Formula[]::new);
    }

    /** One trace of every field, in the cell so many places to the right. */
    private Formula[] trace(Points points, int side, int shift) {
        return Stream.of(polynomials)
                .map(arrays -> points.sample(arrays[side], shift))
                .toArray(Formula[]::new);
    }

    private static Formula sum(int count, IntFunction<Formula> term) {
        return IntStream.range(0, count).mapToObj(term).reduce(Formula::plus).orElseThrow();
    }

    private Formula constant(double value) {
        return problem.symbols().constant(value);
    }
}
