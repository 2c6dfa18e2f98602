package org.viscid.numerics.nodal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.viscid.api.Info;
import org.viscid.api.formula.Formula;
import org.viscid.api.mesh.End;
import org.viscid.api.mesh.Grid;
import org.viscid.api.mesh.LineGrid;
import org.viscid.api.mesh.TensorGrid;
import org.viscid.api.problem.Feature;
import org.viscid.api.problem.Field;
import org.viscid.api.problem.Problem;
import org.viscid.api.space.Diagnostics;
import org.viscid.api.space.SemiDiscreteSystem;
import org.viscid.numerics.form.Form;
import org.viscid.numerics.form.FormSystem;
import org.viscid.numerics.form.Numbering;
import org.viscid.numerics.form.SamplingTable;
import org.viscid.numerics.space.BoundaryFlux;
import org.viscid.numerics.space.NumericalFlux;
import org.viscid.numerics.space.Symmetry;
import org.viscid.numerics.tensor.AxisNodes;
import org.viscid.numerics.tensor.AxisProblem;
import org.viscid.numerics.tensor.LatticeValues;
import org.viscid.numerics.tensor.TensorForm;

/**
 * Finite volumes around the nodes of a line: {@code w_i u_i' = q_(i-1/2) - q_(i+1/2) + w_i source}, where w_i is the
 * length between the middles of the cells beside node i. A scheme gives the flux q from node 0 to node 1:
 *
 * <pre>{@code
 * FluxForm form = FluxForm.onNodes(problem, grid);
 * form.let("mean", "(u[0] + u[1])/2");
 * form.flux("flux(mean) - diffusion(mean)*(u[1] - u[0])/dx");
 * return form.compile();
 * }</pre>
 *
 * The form adds the source, the velocity term, which both nodes share, and every kind of boundary condition.
 */
public final class FluxForm {
    /** What the form takes care of. A scheme on it passes them to {@link Info#withFeatures}. */
    public static Feature[] features() {
        return new Feature[] {
            Feature.CAPACITY,
            Feature.ZERO_CAPACITY,
            Feature.SYMMETRY,
            Feature.COUPLED_VALUE,
            Feature.STEADY,
            Feature.TIME_ORDER,
            Feature.DIFFUSION_TENSOR,
            Feature.PERIODIC_PLANE
        };
    }

    /** A formula for each field. */
    @FunctionalInterface
    public interface Term {
        Formula of(NodeView view, Field field);
    }

    /** Reports on a field at an output time, given the values of all fields at each node of the line at y. */
    @FunctionalInterface
    public interface Check {
        void at(Field field, double t, double y, IntFunction<double[]> state, Diagnostics diagnostics);
    }

    private final Problem problem;
    private final LineGrid grid;
    private @Nullable FluxNotation notation;
    private @Nullable Term flux;
    private @Nullable Term advection;
    private int reach = 1;
    private boolean constrains;
    private Check check = (field, t, y, state, diagnostics) -> {};

    private FluxForm(Problem problem, LineGrid grid) {
        this.problem = problem;
        this.grid = grid;
        // An unknown that only keeps its first value needs a time derivative.
        constrains = problem instanceof AxisProblem
                || problem.isSteady()
                || problem.features().contains(Feature.ZERO_CAPACITY);
    }

    /** A form whose unknowns are the values at the nodes of a line. */
    public static FluxForm onNodes(Problem problem, Grid grid) {
        return new FluxForm(problem, (LineGrid) grid);
    }

    /**
     * Compiles a scheme on a line, or along both axes of a {@link TensorGrid}. There the scheme is asked for its form
     * of each {@link AxisProblem}.
     */
    public static SemiDiscreteSystem axisByAxis(
            Problem problem, Grid grid, BiFunction<Problem, LineGrid, FluxForm> scheme) {
        if (!(grid instanceof TensorGrid tensor)) {
            return scheme.apply(problem, (LineGrid) grid).compile();
        }
        List<FluxForm> lines = Stream.of(0, 1)
                .map(axis -> scheme.apply(new AxisProblem(problem, axis), tensor.axis(axis)))
                .toList();
        List<AxisNodes> axes = lines.stream()
                .map(line -> AxisNodes.of(new LineNodes(line.problem, line.grid), 2))
                .toList();
        return TensorForm.ofNodes(
                problem, axes, axis -> lines.get(axis).compile(), new LatticeValues(problem, tensor, axes) {
                    @Override
                    protected void diagnose(Field field, double t, double[] y, Diagnostics diagnostics) {
                        forLines(
                                y,
                                (axis, across, state) -> lines.get(axis)
                                        .check
                                        .at(
                                                lines.get(axis).problem.fields().get(field.index()),
                                                t,
                                                across,
                                                state,
                                                diagnostics));
                    }
                });
    }

    private FluxNotation notation() {
        notation = notation == null ? new FluxNotation(problem) : notation;
        return notation;
    }

    /** Names a formula, for use in later ones. With {@code name[k]} they take it k places to the right. */
    public void let(String name, String formula) {
        notation().let(name, notation().parse(formula));
    }

    /** Names a number, such as an option of the scheme. */
    public void let(String name, double value) {
        notation().let(name, problem.symbols().constant(value));
    }

    /**
     * Gives the flux, convective and diffusive together. The text may use u[k], x[k], dx, x and t; the problem's
     * flux(v), speed(v), velocity(v), diffusion(v) and source(v); and the numerical fluxes central(v, w), rusanov(v, w)
     * and engquist_osher(v, w). In a system u is each field in turn, and a function gets its argument for all of them.
     */
    public void flux(String formula) {
        Formula parsed = notation().parse(formula);
        flux(notation().reach(), (view, field) -> notation().on(view, field, parsed));
    }

    /** The same in Java, for a flux that reads {@code reach} nodes on either side. */
    public void flux(int reach, Term flux) {
        this.reach = reach;
        this.flux = flux;
    }

    /**
     * Takes {@code flux_x + velocity u_x} in advective form: the term is w_i times that, from node i and its two
     * neighbours. The flux is then the diffusive one alone.
     */
    public void advection(Term term) {
        advection = term;
    }

    /**
     * Makes the row of a Dirichlet node the algebraic equation 0 = g - u, which only implicit integrators take. By
     * default g stands in the place of that unknown, which then keeps its first value.
     */
    public void constrainDirichletNodes() {
        constrains = true;
    }

    public void check(Check check) {
        this.check = check;
    }

    public FormSystem compile() {
        Term q = Objects.requireNonNull(flux, "the form has no flux");
        LineNodes nodes = new LineNodes(problem, grid, (field, end) -> !constrains && LineNodes.holdsValue(field, end));
        Formula area = Symmetry.weight(problem);
        Form form = new Form(problem, Numbering.onLine(problem, nodes.count(), 1));

        for (NodeView cells : views(form, nodes, grid.cellCount(), grid::centre, 1 - reach, reach)) {
            for (Field field : problem.fields()) {
                cells.add(field, q.of(cells, field).times(area), -1, 1);
                if (advection == null) {
                    cells.add(
                            field,
                            new NumericalFlux(problem, field, cells.state(0), cells.state(1))
                                    .velocityTerm()
                                    .times(area),
                            -0.5,
                            -0.5);
                }
            }
        }
        int neighbours = advection == null ? 0 : 1;
        for (NodeView view : views(form, nodes, nodes.count(), grid::node, -neighbours, neighbours)) {
            Formula volume = view.fixed(node -> nodes.integral(node, x -> 1));
            for (Field field : problem.fields()) {
                view.points()
                        .addMass(
                                SamplingTable.shift(0),
                                field,
                                view.points()
                                        .sample(SamplingTable.shift(0), field)
                                        .times(view.fixed(node -> nodes.integral(
                                                node, x -> field.capacity().at(problem.start(), x, 0)))));
                Formula gain = field.source().of(view.state(0)).times(volume);
                view.add(
                        field,
                        advection == null ? gain : gain.minus(radial(nodes, view, field, advection.of(view, field))),
                        1);
            }
        }
        grid.ends().forEach(end -> addEnd(form, nodes, end));
        return form.compile(new NodalValues(nodes, 2) {
            @Override
            protected void diagnose(Field field, double t, IntFunction<double[]> state, Diagnostics diagnostics) {
                check.at(field, t, 0, state, diagnostics);
            }
        });
    }

    /** An advective term for the volume around a node, with what the flux gains from the change of the area. */
    private Formula radial(LineNodes nodes, NodeView view, Field field, Formula term) {
        if (problem.symmetry() == 0) {
            return term;
        }
        DoubleUnaryOperator area = x -> Symmetry.meanWeight(problem, x, x);
        return term.times(view.fixed(
                        node -> 2 * nodes.integral(node, x -> 1) / (nodes.width(node - 1) + nodes.width(node))))
                .plus(field.flux(0)
                        .of(view.state(0))
                        .times(view.fixed(node -> area.applyAsDouble(nodes.x(node) + nodes.width(node) / 2)
                                - area.applyAsDouble(nodes.x(node) - nodes.width(node - 1) / 2))));
    }

    /** A view for each place whose stencil passes an end or meets an eliminated unknown, and one for all the others. */
    private List<NodeView> views(
            Form form, LineNodes nodes, int places, IntToDoubleFunction x, int lowest, int highest) {
        List<NodeView> views = new ArrayList<>();
        int edge = grid.isPeriodic() ? 0 : -lowest + (constrains ? 0 : 1);
        for (int from = 0, to; from < places; from = to) {
            to = from < edge || from >= places - edge ? from + 1 : places - edge;
            views.add(new NodeView(nodes, form.points(from, to, x), from, to, lowest, highest));
        }
        return views;
    }

    /** An end node balances its half cell, unless it has a Dirichlet value. */
    private void addEnd(Form form, LineNodes nodes, End end) {
        int node = grid.nodeAt(end);
        NodeView view = new NodeView(nodes, form.points(node, node + 1, grid::node), node, node + 1, 0, 0);
        BoundaryFlux boundary = new BoundaryFlux(problem, end, view.state(0));
        for (Field field : problem.fields()) {
            if (!LineNodes.holdsValue(field, end)) {
                Formula gain = boundary.outward(field).times(-1);
                view.add(
                        field,
                        (advection == null ? gain : gain.plus(boundary.carried(field))).times(Symmetry.weight(problem)),
                        1);
            } else if (constrains) {
                view.points()
                        .prescribe(
                                SamplingTable.shift(0),
                                field,
                                field.condition(end.boundary()).data().of(view.state(0)),
                                (cell, q) -> 1);
            }
        }
    }
}
