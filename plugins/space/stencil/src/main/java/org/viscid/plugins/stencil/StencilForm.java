package org.viscid.plugins.stencil;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.viscid.api.formula.Formula;
import org.viscid.api.mesh.End;
import org.viscid.api.mesh.TensorGrid;
import org.viscid.api.problem.Field;
import org.viscid.api.problem.Problem;
import org.viscid.numerics.form.Form;
import org.viscid.numerics.form.FormSystem;
import org.viscid.numerics.form.Intermediate;
import org.viscid.numerics.form.Numbering;
import org.viscid.numerics.form.Offsets;
import org.viscid.numerics.form.Points;
import org.viscid.numerics.form.Representation;
import org.viscid.numerics.form.SamplingTable;
import org.viscid.numerics.nodal.FiniteDifferences;
import org.viscid.numerics.nodal.LineNodes;
import org.viscid.numerics.space.BoundaryFlux;
import org.viscid.numerics.space.DerivativeTerms;
import org.viscid.numerics.space.Spacing;
import org.viscid.numerics.space.StrongForm;
import org.viscid.numerics.tensor.AxisProblem;

/**
 * A typed scheme as a {@link Form}, for one length of step. F is the rate, the next level or the residual, and t the
 * time of the present level. The form's state is the new level if the step is implicit, and otherwise the present one.
 */
final class StencilForm {
    private final Scheme scheme;
    /** The nodes along each axis. */
    private final List<LineNodes> axes;

    /** In the plane a Dirichlet node keeps its unknown, which the neighbours read. On a line they read the value. */
    private final boolean substitutes;

    private final Problem problem;
    private final Form form;
    private final double dt;
    private final boolean starting;
    private final Map<Integer, Intermediate[]> levels = new HashMap<>();
    private final Map<List<Object>, Intermediate> stages = new HashMap<>();

    /**
     * A starting step has no old level, and takes 2 u - u_new for it. That turns leapfrog into the forward Euler
     * method, and BDF2 into the backward one, with a local error of order 2.
     */
    StencilForm(Scheme scheme, List<LineNodes> axes, double dt, boolean starting) {
        this.scheme = scheme;
        this.axes = axes;
        this.dt = dt;
        this.starting = starting;
        problem = scheme.problem();
        substitutes = axes.size() == 1 && !(problem instanceof AxisProblem);
        form = new Form(
                problem,
                axes.size() == 1
                        ? Numbering.onLine(problem, axes.get(0).count(), 1)
                        : Numbering.onLattice(
                                problem,
                                axes.get(0).x(0, axes.get(0).count()),
                                axes.get(1).x(0, axes.get(1).count())));
        int[] alongX = cuts(0);
        int[] alongY = axes.size() == 1 ? new int[] {0, 1} : cuts(1);
        for (int j = 1; j < alongY.length; j++) {
            for (int i = 1; i < alongX.length; i++) {
                problem.fields().forEach(new View(new int[] {alongX[i - 1], alongY[j - 1]}, new int[] {
                    alongX[i], alongY[j]
                })::addEquation);
            }
        }
    }

    /** Along an axis each node near an end is a view of its own. */
    private int[] cuts(int axis) {
        List<Expression> main = problem.fields().stream().map(scheme::main).toList();
        int count = axes.get(axis).count();
        int from = margin(axis, End.LEFT, main, Math.max(scheme.at(End.LEFT).size(), addedReach()));
        int to = count
                - margin(axis, End.RIGHT, main, Math.max(scheme.at(End.RIGHT).size(), addedReach()));
        return IntStream.rangeClosed(0, count)
                .filter(node -> node <= from || node >= to)
                .toArray();
    }

    /** How far the central differences of a {@link Completion} reach. */
    private int addedReach() {
        return problem.fields().stream().allMatch(field -> completion(field).equals(Completion.NONE))
                ? 0
                : reach(DerivativeTerms.order(problem));
    }

    private int reach(int derivative) {
        return (scheme.order() + 1) / 2 + (derivative - 1) / 2;
    }

    private Completion completion(Field field) {
        return scheme.completion(field).orElseThrow();
    }

    /** The nodes at an end for which some formulas read more than unknowns, or which have formulas of their own. */
    private int margin(int axis, End end, List<Expression> formulas, int special) {
        return axes.get(axis).grid().isPeriodic()
                ? 0
                : 1
                        + formulas.stream()
                                .mapToInt(formula -> formula.reach(axis, end))
                                .reduce(special, Math::max);
    }

    boolean isImplicit() {
        return starting || scheme.kind() == Scheme.Kind.RESIDUAL;
    }

    FormSystem compile(Representation values) {
        return form.compile(values);
    }

    /** Hands the form the levels that are not its state. The old level follows the present one in y. */
    void fill(double[] y) {
        int fields = form.numbering().fields();
        for (int level = -1; level <= 0; level++) {
            Intermediate[] arrays = levels.get(level);
            for (int k = 0; arrays != null && k < fields; k++) {
                arrays[k].fill(y, k - level * form.numbering().size(), fields);
            }
        }
    }

    /** Along each axis either one node, or nodes that read only unknowns. */
    private final class View extends Neighbourhood {
        private final Points points;
        private final int[] from;
        private final int[] to;
        private final Map<List<Object>, Formula> positions = new HashMap<>();
        private @Nullable Expression reading;

        View(int[] from, int[] to) {
            super(
                    StencilForm.this.problem,
                    axis -> axes.get(axis).problem().domain().length(0)
                            / axes.get(axis).grid().cellCount(),
                    dt);
            this.from = from;
            this.to = to;
            points = axes.size() == 1 ? form.points(from[0], to[0], axes.get(0)::x) : form.points(from, to);
        }

        /** The Dirichlet value of a field, if these nodes hold one. */
        private Optional<Formula> given(Field field) {
            return axes.size() == 1
                    ? axes.get(0).eliminated(field, from[0])
                    : Stream.of(0, 1)
                            .filter(axis -> axes.get(axis)
                                    .eliminated(along(axis, field), from[axis])
                                    .isPresent())
                            .map(axis -> field.condition(TensorGrid.side(axis, from[axis] == 0 ? End.LEFT : End.RIGHT))
                                    .data())
                            .findFirst();
        }

        private Field along(int axis, Field field) {
            return axes.get(axis).problem().fields().get(field.index());
        }

        void addEquation(Field field) {
            Optional<Formula> given = given(field);
            boolean held = given.isPresent();
            if (held && !substitutes && scheme.kind() == Scheme.Kind.RATE) {
                points.prescribe(SamplingTable.shift(0), field, held(given.get(), 0, 0), (cell, q) -> 1);
                return;
            }
            Formula formula;
            if (held) {
                Formula g = held(given.get(), 1, 0);
                formula = isImplicit() || problem.isSteady()
                        ? g.minus(unknown(field, 0))
                        : scheme.kind() == Scheme.Kind.RATE ? symbols.constant(0) : g;
            } else {
                reading = formulaAt(field);
                requireRoom(reading);
                formula = reading.in(this, field, 0).withReciprocals();
                formula = starting && scheme.kind() == Scheme.Kind.NEXT ? formula.minus(unknown(field, 0)) : formula;
            }
            Formula mass = unknown(field, 0);
            if (!held && completion(field).terms()) {
                formula = formula.plus(new StrongForm(problem, this::derivative).further(field));
            }
            if (!held && completion(field).mass()) {
                Formula mixed =
                        field.mixed() > 0 ? derivative(2)[field.index()].times(-field.mixed()) : symbols.constant(0);
                mass = mass.times(field.capacity()).plus(mixed);
                // Boundary data in u_xx are no part of M y.
                formula = formula.minus(mixed.derivative(symbols.t()));
            }
            points.add(SamplingTable.shift(0), field, formula);
            if (scheme.kind() == Scheme.Kind.RATE) {
                points.addMass(SamplingTable.shift(0), field, mass);
            }
        }

        private void requireRoom(Expression formula) {
            if (IntStream.range(0, axes.size())
                    .anyMatch(axis -> Math.max(formula.reach(axis, End.LEFT), formula.reach(axis, End.RIGHT))
                            > axes.get(axis).grid().cellCount())) {
                throw formula.text().invalid("it reaches further than the mesh has cells, so it has no closure");
            }
        }

        /** On a line, derivative j of every field, by central differences. */
        private Formula[] derivative(int j) {
            LineNodes nodes = axes.get(0);
            int reach = j == 0 ? 0 : reach(j);
            boolean even = Spacing.isEven(nodes.grid());
            IntFunction<double[]> weights = node -> FiniteDifferences.weights(
                    IntStream.rangeClosed(-reach, reach)
                            .mapToDouble(k -> even ? k * width(0) : nodes.x(node + k) - nodes.x(node))
                            .toArray(),
                    0,
                    j);
            double[] shared = weights.apply(from[0]);
            return problem.fields().stream()
                    .map(field -> j == 0
                            ? value(field, 0, 0)
                            : IntStream.rangeClosed(-reach, reach)
                                    .mapToObj(k -> value(field, 0, k)
                                            .minus(value(field, 0, 0))
                                            .times(
                                                    even
                                                            ? symbols.constant(shared[k + reach])
                                                            : points.fixed(node -> weights.apply(node)[k + reach])))
                                    .reduce(Formula::plus)
                                    .orElseThrow())
                    .toArray(Formula[]::new);
        }

        /** The formulas of an end begin at its first node that holds no value. */
        private Expression formulaAt(Field field) {
            LineNodes nodes = axes.get(0);
            for (End end : nodes.grid().ends()) {
                int last = nodes.grid().nodeAt(end);
                int index = Math.abs(from[0] - last)
                        - (nodes.eliminated(along(0, field), last).isPresent() ? 1 : 0);
                if (to[0] == from[0] + 1 && index >= 0 && index < scheme.at(end).size()) {
                    return scheme.at(end).get(index).get(field.index());
                }
            }
            return scheme.main(field);
        }

        private Formula unknown(Field field, int node) {
            return points.sample(SamplingTable.shift(node), field);
        }

        @Override
        Formula value(Field field, int level, int node) {
            if (level < 0 && starting) {
                return value(field, 0, node).times(2).minus(value(field, 1, node));
            }
            for (int axis = 0; axis < axes.size(); axis++) {
                int index = from[axis] + Offsets.along(axis, node);
                if (!axes.get(axis).grid().isPeriodic()
                        && (index < 0 || index >= axes.get(axis).count())) {
                    return beyond(field, level, node, axis);
                }
            }
            Optional<Formula> given = substitutes ? axes.get(0).eliminated(field, from[0] + node) : Optional.empty();
            if (given.isPresent()) {
                return held(given.get(), level, node);
            }
            if (level == (isImplicit() ? 1 : 0)) {
                return unknown(field, node);
            }
            Intermediate[] arrays = levels.computeIfAbsent(
                    level,
                    key -> problem.fields().stream().map(any -> form.given()).toArray(Intermediate[]::new));
            return points.sample(arrays[field.index()], node);
        }

        /** A Dirichlet value on a level. */
        private Formula held(Formula given, int level, int node) {
            Formula data = given.substitute(Map.of(symbols.t(), time(level)));
            // An explicit step has no new level to read, and what it stores at this node is never used.
            int known = isImplicit() ? level : Math.min(level, 0);
            return data.of(problem.fields().stream()
                    .map(other -> data.dependsOn(other.variable()) ? value(other, known, node) : other.variable())
                    .toArray(Formula[]::new));
        }

        private Formula beyond(Field field, int level, int node, int axis) {
            LineNodes nodes = axes.get(axis);
            int absolute = from[axis] + Offsets.along(axis, node);
            End end = absolute < 0 ? End.LEFT : End.RIGHT;
            int depth = Math.abs(absolute - nodes.grid().nodeAt(end));
            boolean closed = scheme.closure() != TypedStencil.Closure.NONE;
            if (!closed || depth > Extrapolation.DEEPEST) {
                throw Objects.requireNonNull(reading)
                        .text()
                        .invalid(
                                axes.size() == 2
                                        ? "it reads " + field.name() + " beyond the side '" + TensorGrid.side(axis, end)
                                                + "', where it has no closure" + (closed ? "" : "; leave out closure")
                                        : "at node " + from[0] + " it reads " + field.name() + "[" + node
                                                + "], which lies beyond the " + end.boundary()
                                                + " end and has no closure; give that node a formula under '"
                                                + end.boundary() + "'" + (closed ? "" : ", or leave out closure"));
            }
            BiFunction<Field, Integer, Formula> inside = (other, index) ->
                    value(problem.fields().get(other.index()), level, node + Offsets.of(axis, index - absolute));
            if (scheme.closure() == TypedStencil.Closure.CONSTANT
                    || BoundaryFlux.isOpen(nodes.problem(), along(axis, field), end)) {
                return inside.apply(field, nodes.grid().nodeAt(end));
            }
            Formula across =
                    axes.size() == 1 ? symbols.coordinate(1) : position(1 - axis, Offsets.along(1 - axis, node));
            return new Extrapolation(nodes, end, scheme.order(), across)
                    .of(along(axis, field), absolute, time(level), inside);
        }

        @Override
        Formula stage(String name, Expression formula, Field field, int node) {
            int[] first = IntStream.range(0, axes.size())
                    .map(axis -> margin(axis, End.LEFT, List.of(formula), 0))
                    .toArray();
            int[] end = IntStream.range(0, axes.size())
                    .map(axis -> axes.get(axis).count() - margin(axis, End.RIGHT, List.of(formula), 0))
                    .toArray();
            boolean stored = IntStream.range(0, axes.size())
                    .allMatch(axis -> axes.get(axis).grid().isPeriodic()
                            || (from[axis] + Offsets.along(axis, node) >= first[axis]
                                    && to[axis] + Offsets.along(axis, node) <= end[axis]));
            if (!stored || !scheme.notation().shiftedStages().contains(name)) {
                return super.stage(name, formula, field, node);
            }
            List<Object> key = List.of(name, field.index());
            if (!stages.containsKey(key)) {
                View inside = new View(first, end);
                Formula values = formula.in(inside, field, 0).withReciprocals();
                Intermediate array = form.intermediate();
                inside.points.define(array, values);
                stages.put(key, array);
            }
            return points.sample(Objects.requireNonNull(stages.get(key)), node);
        }

        @Override
        Formula position(int axis, double steps) {
            return coordinate(axis, steps, false);
        }

        @Override
        Formula place(int axis, double steps) {
            return coordinate(axis, steps, axes.get(axis).grid().isPeriodic());
        }

        private Formula coordinate(int axis, double steps, boolean wrapped) {
            LineNodes nodes = axes.get(axis);
            return steps == 0
                    ? symbols.coordinate(axis)
                    : positions.computeIfAbsent(
                            List.of(axis, steps, wrapped),
                            key -> points.fixed(cell -> {
                                double node = (axis == 0
                                                ? cell % axes.get(0).count()
                                                : Math.floorDiv(
                                                        cell, axes.get(0).count()))
                                        + steps;
                                int before = (int) Math.floor(node);
                                double x = nodes.x(before) + (node - before) * (nodes.x(before + 1) - nodes.x(before));
                                return wrapped ? nodes.wrapped(x) : x;
                            }));
        }
    }
}
