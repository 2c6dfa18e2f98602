package org.viscid.plugins.weno;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.viscid.api.formula.Formula;
import org.viscid.api.formula.Variable;
import org.viscid.api.problem.Field;
import org.viscid.api.problem.Problem;
import org.viscid.api.space.Operator;
import org.viscid.numerics.linear.BandMatrix;
import org.viscid.numerics.space.PointSet;
import org.viscid.numerics.space.Tabulation;

/**
 * A run of faces, or one quadrature point in each cell, with the terms that they add to the balances of the cells. Site
 * i is cell i or its left face. A term is a formula of {@link Reading}s, so the chain rule gives its Jacobian.
 */
final class Sites {
    private record Input(Variable variable, Reading reading) {}

    /** What cell i - 1 and cell i gain from a term at site i. */
    private record Term(int field, Formula formula, Tabulation table, double toPrevious, double toOwn) {}

    private record Partial(Term term, Reading reading, Tabulation table) {}

    private final Cells cells;
    private final int first;
    private final PointSet points;
    private final List<Input> inputs = new ArrayList<>();
    private final List<Term> terms = new ArrayList<>();
    private final Map<Operator, Partial[]> partials = new EnumMap<>(Operator.class);
    private Input[] used = {};

    /** Takes the sites from {@code first} up to but not including {@code end}. */
    Sites(Problem problem, Cells cells, int first, int end, IntToDoubleFunction position) {
        this.cells = cells;
        this.first = first;
        points = new PointSet(
                problem, IntStream.range(first, end).mapToDouble(position).toArray());
    }

    /** A variable for each field, which stands for this reading of it. */
    Variable[] read(Reconstruction[] fields, Function<Reconstruction, Reading> reading) {
        Variable[] state = points.state();
        for (int k = 0; k < state.length; k++) {
            inputs.add(new Input(state[k], reading.apply(fields[k])));
        }
        return state;
    }

    Formula fixed(IntToDoubleFunction valueAt) {
        return points.fixed(i -> valueAt.applyAsDouble(first + i));
    }

    void add(Field field, Formula formula, double toPrevious, double toOwn) {
        if (!formula.isZero() && (toPrevious != 0 || toOwn != 0)) {
            terms.add(new Term(field.index(), formula, points.tabulate(formula), toPrevious, toOwn));
            used = inputs.stream()
                    .filter(input ->
                            terms.stream().anyMatch(term -> term.formula().dependsOn(input.variable())))
                    .toArray(Input[]::new);
        }
    }

    private void takeReadings() {
        for (Input input : used) {
            double[] values = points.values(input.variable());
            for (int i = 0; i < values.length; i++) {
                values[i] = input.reading().at(first + i);
            }
        }
    }

    void addTo(double t, double[] f) {
        takeReadings();
        for (int k = 0; k < terms.size(); k++) {
            Term term = terms.get(k);
            double[] values = term.table().at(t);
            scatter(values, term.toPrevious(), first - 1, term.field(), f);
            scatter(values, term.toOwn(), first, term.field(), f);
        }
    }

    private void scatter(double[] values, double weight, int firstCell, int field, double[] f) {
        for (int i = 0; weight != 0 && i < values.length; i++) {
            f[cells.unknown(firstCell + i, field)] += weight * values[i];
        }
    }

    void addTo(Operator operator, double t, BandMatrix matrix) {
        takeReadings();
        if (!partials.containsKey(operator)) {
            partials.put(operator, linearize(operator));
        }
        for (Partial partial : Objects.requireNonNull(partials.get(operator))) {
            Term term = partial.term();
            double[] values = partial.table().at(t);
            for (int i = 0; i < values.length; i++) {
                int site = first + i;
                if (term.toPrevious() != 0) {
                    partial.reading().addGradient(site, term.toPrevious() * values[i], matrix, site - 1, term.field());
                }
                if (term.toOwn() != 0) {
                    partial.reading().addGradient(site, term.toOwn() * values[i], matrix, site, term.field());
                }
            }
        }
    }

    private Partial[] linearize(Operator operator) {
        List<Partial> result = new ArrayList<>();
        for (Term term : terms) {
            for (Input input : used) {
                Formula derivative = operator.differentiate(term.formula(), input.variable());
                if (!derivative.isZero()) {
                    result.add(new Partial(term, input.reading(), points.tabulate(derivative)));
                }
            }
        }
        return result.toArray(Partial[]::new);
    }
}
