package org.viscid.numerics.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.viscid.api.formula.Formula;
import org.viscid.formula.FusedLoop;

/** Adds terms, tested with their test functions, to a vector. */
final class ResidualLoop extends BlockLoop {
    private static final double[] NONE = {};

    private final SamplingTable[] tests;
    private final Restriction[][] rows;
    private double[] target = NONE;

    private ResidualLoop(
            Points points, List<CellBlock> run, List<Points.Term> terms, List<Formula> formulas, boolean overwrites) {
        super(points, run, formulas);

        tests = new SamplingTable[terms.size()];
        rows = new Restriction[blocks.length][tests.length];
        for (int k = 0; k < tests.length; k++) {
            tests[k] = blocks[0].table(terms.get(k).test());
            for (int b = 0; b < blocks.length; b++) {
                rows[b][k] = blocks[b].restriction(
                        points.form().numbering(), tests[k].locals, terms.get(k).field());
            }
        }
        if (overwrites) {
            store(new StoredResults(
                    blocks,
                    rows,
                    result -> target,
                    result -> points.form().numbering().size()));
        }
    }

    /** The loops for all terms of some roles. Those on some points overwrite their rows. */
    static ResidualLoop[] of(Form form, Set<Points.Role> roles, Set<Points> overwriting) {
        List<ResidualLoop> loops = new ArrayList<>();
        for (Points points : form.allPoints()) {
            List<Points.Term> terms = points.terms(roles);
            if (!terms.isEmpty()) {
                List<Formula> formulas = new ArrayList<>();
                terms.forEach(term -> formulas.add(points.weighted(term.formula())));
                points.runs()
                        .forEach(run -> loops.add(
                                new ResidualLoop(points, run, terms, formulas, overwriting.contains(points))));
            }
        }
        return loops.toArray(new ResidualLoop[0]);
    }

    static void addAll(ResidualLoop[] loops, double t, double[] y, double[] f) {
        for (ResidualLoop loop : loops) {
            loop.target = f;
            loop.run(t, y, true);
            loop.target = NONE;
        }
    }

    @Override
    void accept(int block, FusedLoop.Registers results, ThreadWorkspace workspace) {
        int count = blocks[block].count();
        for (int k = 0; k < tests.length; k++) {
            if (needsProduct(tests[k])) {
                tests[k].testing.multiply(
                        results.result(k),
                        count,
                        false,
                        workspace.buffer(1 + k, tests[k].locals.length * count),
                        workspace);
            }
        }
        awaitTurn(block);

        for (int k = 0; k < tests.length; k++) {
            if (tests[k].points() > 1) {
                rows[block][k].scatter(tests[k].identity ? results.result(k) : workspace.buffer(1 + k, 0), target);
            } else {
                for (int j = 0; j < tests[k].locals.length; j++) {
                    rows[block][k].scatter(j, tests[k].byPoint[0][j], results.result(k), 0, target);
                }
            }
        }
    }

    private static boolean needsProduct(SamplingTable test) {
        return test.points() > 1 && !test.identity;
    }
}
