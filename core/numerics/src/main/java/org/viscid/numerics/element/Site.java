package org.viscid.numerics.element;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.viscid.api.formula.Formula;
import org.viscid.api.formula.Variable;
import org.viscid.api.problem.Field;
import org.viscid.api.problem.Problem;
import org.viscid.api.space.Operator;
import org.viscid.numerics.linear.BandMatrix;
import org.viscid.numerics.space.PointBlocks;
import org.viscid.numerics.space.Tabulation;

/**
 * The terms of a weak form on one set of points: the quadrature points, the inner nodes, or an end. A block holds the
 * first point of each of its cells, then the second of each, and so on.
 */
final class Site {
    /** The cells in a block. */
    static final int CELLS = 128;

    /** A probe applied to one field: a row's test function, or an unknown of the terms. */
    private record Channel(Probe probe, int field) {}

    private record Input(Channel channel, Variable variable) {}

    private record Term(Channel test, List<Tabulation> tables) {}

    private record Partial(Channel test, Channel trial, List<Tabulation> tables) {}

    private final int cells;
    private final int pointsPerCell;
    private final PointBlocks points;
    private final Formula weight;
    private final Map<Channel, Input> inputs = new LinkedHashMap<>();
    private final Map<Channel, Formula> integrands = new LinkedHashMap<>();
    private final Map<Operator, Partial[]> partials = new EnumMap<>(Operator.class);
    private Input[] used = {};
    private Term[] terms = {};

    /** A number at point q of cell c, both counted from the site's first. */
    @FunctionalInterface
    interface Sample {
        double at(int c, int q);
    }

    Site(Problem problem, int cells, int pointsPerCell, Sample position, Sample weights) {
        this.cells = cells;
        this.pointsPerCell = pointsPerCell;
        points = new PointBlocks(
                problem, Math.multiplyExact(cells, pointsPerCell), CELLS * pointsPerCell, byNumber(position));
        weight = fixed(weights);
    }

    private IntToDoubleFunction byNumber(Sample sample) {
        return point -> {
            int start = point / (CELLS * pointsPerCell) * CELLS;
            int count = Math.min(CELLS, cells - start);
            int inBlock = point - start * pointsPerCell;
            return sample.at(start + inBlock % count, inBlock / count);
        };
    }

    int cells() {
        return cells;
    }

    Formula fixed(Sample sample) {
        return points.fixed(byNumber(sample));
    }

    Variable read(Probe probe, Field field) {
        return inputs.computeIfAbsent(new Channel(probe, field.index()), channel -> new Input(channel, points.input()))
                .variable();
    }

    /** Terms with the same test function are summed, and so share one loop. */
    void add(Probe test, Field field, Formula term) {
        if (!term.isZero()) {
            integrands.merge(new Channel(test, field.index()), term, Formula::plus);
        }
    }

    boolean hasTerms() {
        return !integrands.isEmpty();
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
                .map(term ->
                        new Term(term.getKey(), points.tabulate(term.getValue().times(weight))))
                .toArray(Term[]::new);
        return reach;
    }

    void addRhs(double t, double[] y, double[] f) {
        for (int block = 0; block < points.blocks(); block++) {
            load(block, y);
            for (Term term : terms) {
                term.test()
                        .probe()
                        .addTested(
                                block,
                                term.test().field(),
                                term.tables().get(block).at(t),
                                f);
            }
        }
    }

    void addOperator(Operator operator, double t, double[] y, BandMatrix matrix) {
        Partial[] parts = partials.get(operator);
        if (parts == null) {
            parts = differentiate(operator);
            partials.put(operator, parts);
        }
        for (int block = 0; block < points.blocks(); block++) {
            load(block, y);
            for (Partial partial : parts) {
                Channel test = partial.test();
                Channel trial = partial.trial();
                double[] factors = partial.tables().get(block).at(t);
                test.probe().addMatrix(block, test.field(), factors, trial.probe(), trial.field(), matrix);
            }
        }
    }

    private Partial[] differentiate(Operator operator) {
        List<Partial> parts = new ArrayList<>();
        integrands.forEach((test, integrand) -> {
            for (Input input : used) {
                Formula derivative = operator.differentiate(integrand, input.variable());
                if (!derivative.isZero()
                        && (operator != Operator.FIELD_BLOCKS || input.channel().field() == test.field())) {
                    parts.add(new Partial(test, input.channel(), points.tabulate(derivative.times(weight))));
                }
            }
        });
        return parts.toArray(Partial[]::new);
    }

    private void load(int block, double[] y) {
        for (Input input : used) {
            input.channel().probe().read(block, input.channel().field(), y, points.values(input.variable()));
        }
    }
}
