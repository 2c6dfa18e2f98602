package org.viscid.numerics.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.viscid.api.formula.Formula;
import org.viscid.api.formula.Symbols;
import org.viscid.api.formula.Variable;
import org.viscid.api.problem.Field;

/**
 * The same points in each of some cells, and the terms of a {@link Form} there. Its formulas may use t, the
 * coordinates, and what its own methods return; they mean nothing on other points.
 */
public final class Points {
    /** A number at each point of each cell. */
    @FunctionalInterface
    public interface Data {
        double at(int cell, int point);
    }

    /** What a term contributes to. */
    enum Role {
        BALANCE,
        MASS,
        CONSTRAINT,
        PRESCRIBED,
        RATE
    }

    record Term(Role role, Sampling test, int field, Formula formula) {}

    /** A sampling of a field of the state or, if there is one, of an intermediate array. */
    record Input(
            Variable variable,
            Sampling sampling,
            int field,
            @Nullable Intermediate array) {}

    private final Form form;
    private final Symbols symbols;
    private final CellSet cells;
    private final double[] weights;
    private final List<Input> inputs = new ArrayList<>();
    private final Map<List<Object>, Input> known = new HashMap<>();
    private final Map<Variable, Data> fixed = new HashMap<>();

    /** The variables that differ between the points of one cell. */
    private final List<Variable> pointwise = new ArrayList<>();

    private final List<Term> terms = new ArrayList<>();
    private final Formula weight;
    private int variables;
    private @Nullable List<List<CellBlock>> runs;

    Points(Form form, CellSet cells, double[] weights, Data x, Data y) {
        this.form = form;
        this.cells = cells;
        this.weights = weights;
        symbols = form.problem().symbols();
        // The fields themselves stay unbound, so that a forgotten Formula.of is an error and not a wrong number.
        variables = form.numbering().fields();
        fixed.put(symbols.coordinate(0), x);
        fixed.put(symbols.coordinate(1), y);
        pointwise.addAll(fixed.keySet());
        weight = fixed((cell, q) -> weights[q], Math.min(1, cells.count()), weights.length);
    }

    /** A sampling of a field. */
    public Formula sample(Sampling sampling, Field field) {
        return input(sampling, field.index(), null).variable();
    }

    /** A sampling of each field. */
    public Formula[] sample(Sampling sampling) {
        Formula[] state = new Formula[form.numbering().fields()];
        Arrays.setAll(state, field -> input(sampling, field, null).variable());
        return state;
    }

    /** An intermediate array, in the cell so many places to the right. Where it is not defined it reads as zero. */
    public Formula sample(Intermediate array, int shift) {
        array.numbering();
        return input(SamplingTable.shift(shift), 0, array).variable();
    }

    Input input(Sampling sampling, int field, @Nullable Intermediate array) {
        return known.computeIfAbsent(List.of(sampling, array == null ? field : array), key -> {
            Input input = new Input(symbols.input(variables++), sampling, field, array);
            inputs.add(input);
            pointwise.add(input.variable());
            return input;
        });
    }

    /** A formula with the given value in each cell: a constant if they are all equal, which simplifies away. */
    public Formula fixed(IntToDoubleFunction ofCell) {
        return fixed((cell, q) -> ofCell.applyAsDouble(cell), cells.count(), 1);
    }

    /** The same with a value at each point. */
    public Formula fixed(Data data) {
        return fixed(data, cells.count(), weights.length);
    }

    private Formula fixed(Data data, int cellCount, int points) {
        double first = cellCount == 0 ? 0 : data.at(cells.get(0), 0);
        for (int e = 0; e < cellCount; e++) {
            for (int q = 0; q < points; q++) {
                if (data.at(cells.get(e), q) != first) {
                    return parameter(data, points);
                }
            }
        }
        return symbols.constant(first);
    }

    /**
     * Like {@link #fixed(IntToDoubleFunction)}, but never a constant. Forms that differ only in such values share their
     * derivatives and their code.
     */
    public Formula parameter(IntToDoubleFunction ofCell) {
        return parameter((cell, q) -> ofCell.applyAsDouble(cell), 1);
    }

    /** The same with a value at each point. */
    public Formula parameter(Data data) {
        return parameter(data, weights.length);
    }

    private Formula parameter(Data data, int points) {
        Variable variable = symbols.input(variables++);
        fixed.put(variable, data);
        if (points > 1) {
            pointwise.add(variable);
        }
        return variable;
    }

    /** Adds to a field's rows of F the sum over the points of the weight, the term and the test function. */
    public void add(Sampling test, Field field, Formula term) {
        add(Role.BALANCE, test, field.index(), term);
    }

    /** The same for {@code M y}; the term must be linear in the state. Rows that get none are algebraic. */
    public void addMass(Sampling test, Field field, Formula term) {
        add(Role.MASS, test, field.index(), term);
    }

    /** Like {@link #add}, but the rows of the test function become {@code 0 = term}, and lose their other terms. */
    public void constrain(Sampling test, Field field, Formula term) {
        add(Role.CONSTRAINT, test, field.index(), term);
    }

    /**
     * The constraint that selected unknowns have this value, which holds exactly at the start. Where several points
     * select one unknown, their shares must sum to 1.
     */
    public void prescribe(SamplingTable selection, Field field, Formula value, Data share) {
        add(
                Role.PRESCRIBED,
                selection,
                field.index(),
                value.minus(sample(selection, field)).times(fixed(share)));
    }

    /** Gives an intermediate array its values on these cells, from shifts of the state and of earlier arrays. */
    public void define(Intermediate array, Formula formula) {
        if (weights.length != 1
                || !(cells.isRange() || form.numbering() instanceof LatticeNumbering)
                || !inputsOf(List.of(formula)).stream()
                        .allMatch(input -> input.sampling() instanceof SamplingTable table && table.identity)) {
            throw new IllegalArgumentException("an intermediate array is defined by shifts, on a range of cells");
        }
        if (cells.count() > 0) {
            array.define(this, formula);
        }
    }

    /** States that a forward Euler step keeps the scheme's bounds if its length times this rate is at most 1. */
    public void limitStep(Formula rate) {
        terms.add(new Term(Role.RATE, SamplingTable.shift(0), 0, rate));
    }

    /** Terms with the same test function are summed, and so share one pass. */
    void add(Role role, Sampling test, int field, Formula formula) {
        if (form.numbering() instanceof LatticeNumbering && !test.equals(SamplingTable.shift(0))) {
            throw new IllegalArgumentException("on a lattice a term goes to the row of its own cell");
        }
        for (int k = 0; k < terms.size(); k++) {
            Term term = terms.get(k);
            if (term.role() == role && term.test().equals(test) && term.field() == field) {
                terms.set(k, new Term(role, test, field, term.formula().plus(formula)));
                return;
            }
        }
        if (!formula.isZero() || role == Role.CONSTRAINT || role == Role.PRESCRIBED) {
            terms.add(new Term(role, test, field, formula));
        }
    }

    Form form() {
        return form;
    }

    CellSet cells() {
        return cells;
    }

    double[] weights() {
        return weights;
    }

    Formula weighted(Formula formula) {
        return formula.times(weight);
    }

    List<Term> terms(Set<Role> roles) {
        List<Term> chosen = new ArrayList<>(terms);
        chosen.removeIf(term -> !roles.contains(term.role()));
        return chosen;
    }

    List<Input> inputsOf(List<Formula> formulas) {
        List<Input> used = new ArrayList<>();
        for (Input input : inputs) {
            for (Formula formula : formulas) {
                if (formula.dependsOn(input.variable())) {
                    used.add(input);
                    break;
                }
            }
        }
        return used;
    }

    /** The coordinates and the fixed variables. */
    Set<Variable> fixedVariables() {
        return fixed.keySet();
    }

    Data data(Variable variable) {
        return Objects.requireNonNull(fixed.get(variable), "a term reads a field itself, and not a sampling of it");
    }

    /** Whether a formula has one value in each cell. */
    boolean isConstantInCells(Formula formula) {
        for (Variable variable : pointwise) {
            if (formula.dependsOn(variable)) {
                return false;
            }
        }
        return true;
    }

    /** The blocks of each run of cells in which no sampling changes its table. */
    List<List<CellBlock>> runs() {
        if (runs == null) {
            List<Sampling> samplings = new ArrayList<>();
            inputs.forEach(input -> samplings.add(input.sampling()));
            terms.forEach(term -> samplings.add(term.test()));
            runs = CellBlock.runs(this, samplings);
        }
        return runs;
    }
}
