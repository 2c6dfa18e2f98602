package org.viscid.numerics.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.viscid.api.formula.Formula;
import org.viscid.formula.FusedLoop;

/** Adds the derivatives of terms to a matrix. */
final class OperatorLoop extends BlockLoop {
    final List<Coupling> couplings;
    private final Restriction[][] rows;
    private final Restriction[][] columns;
    private @Nullable LocalMatrices target;

    private OperatorLoop(Points points, List<CellBlock> run, List<Formula> formulas, List<Coupling> couplings) {
        super(points, run, formulas);
        this.couplings = couplings;
        Numbering numbering = points.form().numbering();
        rows = new Restriction[blocks.length][couplings.size()];
        columns = new Restriction[blocks.length][couplings.size()];
        for (int b = 0; b < blocks.length; b++) {
            for (int k = 0; k < couplings.size(); k++) {
                Coupling coupling = couplings.get(k);
                rows[b][k] = blocks[b].restriction(numbering, coupling.rows, coupling.rowField);
                columns[b][k] = blocks[b].restriction(numbering, coupling.columns, coupling.columnField);
            }
        }
    }

    /** The loops for all terms of some roles. */
    static OperatorLoop[] of(Form form, Set<Points.Role> roles, ChainRule chainRule, boolean betweenFields) {
        List<OperatorLoop> loops = new ArrayList<>();
        for (Points points : form.allPoints()) {
            List<Points.Term> terms = points.terms(roles);
            for (List<CellBlock> run : terms.isEmpty() ? List.<List<CellBlock>>of() : points.runs()) {
                List<Formula> formulas = new ArrayList<>();
                List<Coupling> couplings = new ArrayList<>();
                for (Points.Term term : terms) {
                    for (ChainRule.Partial partial : chainRule.gradient(points, term.formula())) {
                        if (betweenFields || partial.input().field() == term.field()) {
                            couple(points, run.get(0), term, partial, formulas, couplings);
                        }
                    }
                }
                if (!formulas.isEmpty()) {
                    loops.add(new OperatorLoop(points, run, formulas, couplings));
                }
            }
        }
        return loops.toArray(new OperatorLoop[0]);
    }

    private static void couple(
            Points points,
            CellBlock block,
            Points.Term term,
            ChainRule.Partial partial,
            List<Formula> formulas,
            List<Coupling> couplings) {
        SamplingTable test = block.table(term.test());
        SamplingTable trial = block.table(partial.input().sampling());
        int k = 0;
        while (k < couplings.size()
                && !couplings
                        .get(k)
                        .takes(test, term.field(), trial, partial.input().field())) {
            k++;
        }
        if (k == couplings.size()) {
            couplings.add(
                    new Coupling(test, term.field(), trial, partial.input().field(), points.weights()));
        }
        boolean constant = test.points() > 1 && points.isConstantInCells(partial.formula());
        Formula formula = constant ? partial.formula() : points.weighted(partial.formula());
        if (!formulas.contains(formula)) {
            formulas.add(formula);
        }
        couplings.get(k).add(test, trial, formulas.indexOf(formula), constant);
    }

    static List<Coupling> couplings(OperatorLoop[]... groups) {
        List<Coupling> couplings = new ArrayList<>();
        for (OperatorLoop[] loops : groups) {
            for (OperatorLoop loop : loops) {
                couplings.addAll(loop.couplings);
            }
        }
        return couplings;
    }

    /** On a lattice, shows the rows and the columns of the entries that the loop adds to. */
    void showEntries(BiConsumer<int[], int[]> entries) {
        for (int b = 0; b < blocks.length; b++) {
            for (int k = 0; k < couplings.size(); k++) {
                entries.accept(((Restriction.Runs) rows[b][k]).places(), ((Restriction.Runs) columns[b][k]).places());
            }
        }
    }

    static void addAll(OperatorLoop[] loops, double t, double[] y, LocalMatrices matrix) {
        for (OperatorLoop loop : loops) {
            loop.target = matrix;
            loop.run(t, y, matrix.sharesRowsBetweenCells());
            loop.target = null;
        }
    }

    @Override
    void accept(int block, FusedLoop.Registers results, ThreadWorkspace workspace) {
        int count = blocks[block].count();
        for (int k = 0; k < couplings.size(); k++) {
            double[] local = couplings.get(k).evaluate(results, count, workspace);
            awaitTurn(block);
            Objects.requireNonNull(target)
                    .add(couplings.get(k), blocks[block].cells(), rows[block][k], columns[block][k], local);
        }
    }
}
