package org.viscid.numerics.sparse;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * A multifrontal LU factorization in nested-dissection order. The unknowns that belong to a single element are
 * eliminated first, so a scheme gets static condensation by handing over its whole element matrices.
 *
 * <p>Rows and columns are scaled, and a pivot that is small for its row is put off to a later front. So a zero diagonal
 * does no harm, and a factorization that succeeds is backward stable. Results are the same to the last bit on any
 * number of threads. With one thread it allocates only at first, and when pivots are put off in a new way.
 */
public final class SparseLu {
    private final SparseMatrix matrix;
    private final Workers workers;
    private final Scaling scaling;
    private final Front[] fronts;
    private final Schedule.Run[][] waves;
    private final Workspace[] workspaces;
    private final double[] x;

    private final Workers.Task factorTask = this::factorRun;
    private final Workers.Task forwardTask = this::forwardRun;
    private final Workers.Task backwardTask = (index, worker) -> backwardRun(index);
    private int wave;
    private volatile boolean regular;

    /** Analyses the pattern of a matrix, which is kept. */
    public SparseLu(SparseMatrix matrix, Workers workers) {
        this.matrix = matrix;
        this.workers = workers;
        scaling = new Scaling(matrix, workers);
        List<AssemblyTree.Node> nodes = matrix.pattern().tree(workers).nodes();
        fronts = new Front[nodes.size()];
        for (int i = 0; i < fronts.length; i++) {
            Front[] children = new Front[nodes.get(i).children.length];
            for (int c = 0; c < children.length; c++) {
                children[c] = fronts[nodes.get(i).children[c]];
            }
            fronts[i] = new Front(nodes.get(i), children);
        }
        waves = Schedule.waves(nodes, workers.threads());
        workspaces = Stream.generate(Workspace::new).limit(workers.threads()).toArray(Workspace[]::new);
        x = new double[matrix.size()];
    }

    /**
     * Factors the matrix as it stands; later changes to it leave the factors alone. False if it is not finite, if it is
     * singular to working precision, or if the factors grow so much that solutions would be inaccurate.
     */
    public boolean factor() {
        regular = scaling.update();
        for (wave = 0; wave < waves.length && regular; wave++) {
            workers.runByParts(waves[wave].length, factorTask);
        }
        return regular;
    }

    /** Overwrites r with the solution of A x = r. The last factorization must have succeeded. */
    public void solve(double[] r) {
        if (!regular) {
            throw new IllegalStateException("there are no factors to solve with");
        }
        System.arraycopy(r, 0, x, 0, x.length);
        for (wave = 0; wave < waves.length; wave++) {
            workers.runByParts(waves[wave].length, forwardTask);
        }
        for (wave = waves.length - 1; wave >= 0; wave--) {
            workers.runByParts(waves[wave].length, backwardTask);
        }
        for (int i = 0; i < x.length; i++) {
            r[i] = scaling.columns[i] * x[i];
        }
    }

    /** The number of entries in the factors. */
    long entries() {
        return Arrays.stream(fronts).mapToLong(Front::entries).sum();
    }

    private void factorRun(int index, int worker) {
        Schedule.Run run = waves[wave][index];
        for (int i = run.first(); i <= run.last() && regular; i++) {
            if (!fronts[i].factor(matrix, scaling, workspaces[worker], i == run.last())) {
                regular = false;
            }
        }
    }

    private void forwardRun(int index, int worker) {
        Schedule.Run run = waves[wave][index];
        for (int i = run.first(); i <= run.last(); i++) {
            fronts[i].forward(x, scaling, workspaces[worker]);
        }
    }

    private void backwardRun(int index) {
        Schedule.Run run = waves[wave][index];
        for (int i = run.last(); i >= run.first(); i--) {
            fronts[i].backward(x);
        }
    }
}
