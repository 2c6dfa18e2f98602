package org.viscid.numerics.element;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.viscid.api.formula.Evaluator;
import org.viscid.api.formula.Formula;
import org.viscid.api.formula.Variable;
import org.viscid.api.problem.Field;
import org.viscid.api.problem.Problem;
import org.viscid.api.space.Operator;
import org.viscid.numerics.linear.BandMatrix;
import org.viscid.numerics.space.PointSet;

/** The terms of a weak form on one set of points: the quadrature points, the inner nodes, or an end. */
final class Site {
    /** A probe applied to one field: a row's test function, or an unknown of the terms. */
    private record Channel(Probe probe, int field) {}

    private record Input(Channel channel, Variable variable) {}

    private record Term(Channel test, Evaluator evaluator) {}

    private record Partial(Channel test, Channel trial, Evaluator evaluator) {}

    private final Variable time;
    private final PointSet points;
    private final Formula weight;
    private final Map<Channel, Input> inputs = new LinkedHashMap<>();
    private final Map<Channel, Formula> integrands = new LinkedHashMap<>();
    private final Map<Operator, Partial[]> changing = new EnumMap<>(Operator.class);
    private final double[] values;
    private Input[] used = {};
    private Term[] terms = {};

    Site(Problem problem, double[] x, IntToDoubleFunction weights) {
        time = problem.symbols().t();
        points = new PointSet(problem, x);
        weight = points.fixed(weights);
        values = new double[x.length];
    }

    PointSet points() {
        return points;
    }

    Variable read(Probe probe, Field field) {
        return inputs.computeIfAbsent(
                        new Channel(probe, field.index()),
                        channel -> new Input(channel, points.input(new double[values.length])))
                .variable();
    }

    /** Terms with the same test function are summed, and so share one loop. */
    void add(Probe test, Field field, Formula term) {
        if (!term.isZero()) {
            integrands.merge(new Channel(test, field.index()), term, Formula::plus);
        }
    }

    /** Compiles the terms, and returns the largest distance between coefficients that they join. */
    int compile() {
        int reach = 0;
        Set<Input> needed = new LinkedHashSet<>();
        for (Map.Entry<Channel, Formula> term : integrands.entrySet()) {
            for (Input input : inputs.values()) {
                if (term.getValue().dependsOn(input.variable())) {
                    needed.add(input);
                    reach = Math.max(
                            reach, term.getKey().probe().reach(input.channel().probe()));
                }
            }
        }
        used = needed.toArray(Input[]::new);
        terms = integrands.entrySet().stream()
                .map(term -> new Term(term.getKey(), points.bind(term.getValue().times(weight))))
                .toArray(Term[]::new);
        return reach;
    }

    void addRhs(double t, double[] y, double[] f) {
        load(y);
        for (Term term : terms) {
            term.evaluator().evaluate(t, values);
            term.test().probe().addTested(term.test().field(), values, f);
        }
    }

    /** Adds the part of an operator that never changes to a matrix, and compiles the rest. */
    void differentiate(Operator operator, BandMatrix constantPart) {
        List<Partial> rest = new ArrayList<>();
        integrands.forEach((test, integrand) -> {
            for (Input input : used) {
                Formula derivative = operator.differentiate(integrand, input.variable());
                if (derivative.isZero()
                        || (operator == Operator.FIELD_BLOCKS && input.channel().field() != test.field())) {
                    continue;
                }
                Partial partial = new Partial(test, input.channel(), points.bind(derivative.times(weight)));
                if (derivative.dependsOn(time)
                        || Arrays.stream(used).map(Input::variable).anyMatch(derivative::dependsOn)) {
                    rest.add(partial);
                } else {
                    addMatrix(partial, 0, constantPart);
                }
            }
        });
        changing.put(operator, rest.toArray(Partial[]::new));
    }

    /** Adds what {@link #differentiate} left. */
    void addChangingPart(Operator operator, double t, double[] y, BandMatrix matrix) {
        Partial[] partials = Objects.requireNonNull(changing.get(operator));
        if (partials.length > 0) {
            load(y);
        }
        for (Partial partial : partials) {
            addMatrix(partial, t, matrix);
        }
    }

    private void addMatrix(Partial partial, double t, BandMatrix matrix) {
        partial.evaluator().evaluate(t, values);
        partial.test()
                .probe()
                .addMatrix(
                        partial.test().field(),
                        values,
                        partial.trial().probe(),
                        partial.trial().field(),
                        matrix);
    }

    private void load(double[] y) {
        for (Input input : used) {
            input.channel().probe().read(input.channel().field(), y, points.values(input.variable()));
        }
    }
}
