package org.viscid.numerics.sparse;

import java.util.Arrays;

/**
 * Factors for the rows and then the columns that bring the sum of the magnitudes in each near 1, so that pivots can be
 * judged whatever the units. They are powers of 2, which add no rounding error.
 */
final class Scaling {
    final double[] rows;
    final double[] columns;

    private final SparseMatrix matrix;
    private final BlockPattern pattern;
    private final Workers workers;

    /** The share of each element in the sums; adding them up in order makes the result independent of the threads. */
    private final double[][] shares;

    private final Workers.Task rowTask = (part, worker) -> measure(part, true);
    private final Workers.Task columnTask = (part, worker) -> measure(part, false);

    Scaling(SparseMatrix matrix, Workers workers) {
        this.matrix = matrix;
        this.workers = workers;
        pattern = matrix.pattern();
        rows = new double[matrix.size()];
        columns = new double[matrix.size()];
        shares = new double[pattern.elementCount()][];
        Arrays.setAll(shares, element -> new double[pattern.unknownsOf(element).length]);
    }

    /** Measures the matrix as it stands; false if a row or column is zero or not finite. */
    boolean update() {
        return invertSums(rowTask, rows) && invertSums(columnTask, columns);
    }

    private boolean invertSums(Workers.Task task, double[] factors) {
        workers.run(workers.threads(), task);
        Arrays.fill(factors, 0);
        for (int element = 0; element < shares.length; element++) {
            int[] unknowns = pattern.unknownsOf(element);
            for (int i = 0; i < unknowns.length; i++) {
                factors[unknowns[i]] += shares[element][i];
            }
        }
        for (int i = 0; i < factors.length; i++) {
            if (!(factors[i] >= Double.MIN_NORMAL && factors[i] <= Double.MAX_VALUE)) {
                return false;
            }
            factors[i] = Math.scalb(1.0, -Math.getExponent(factors[i]));
        }
        return true;
    }

    private void measure(int part, boolean byRow) {
        for (int element = workers.start(part, shares.length);
                element < workers.start(part + 1, shares.length);
                element++) {
            if (byRow) {
                sumRows(matrix.element(element), shares[element]);
            } else {
                sumColumns(matrix.element(element), pattern.unknownsOf(element), shares[element]);
            }
        }
    }

    private static void sumRows(double[] entries, double[] sums) {
        int n = sums.length;
        for (int i = 0; i < n; i++) {
            double sum = 0;
            for (int j = 0; j < n; j++) {
                sum += Math.abs(entries[i * n + j]);
            }
            sums[i] = sum;
        }
    }

    private void sumColumns(double[] entries, int[] unknowns, double[] sums) {
        int n = sums.length;
        Arrays.fill(sums, 0);
        for (int i = 0; i < n; i++) {
            double factor = rows[unknowns[i]];
            for (int j = 0; j < n; j++) {
                sums[j] += factor * Math.abs(entries[i * n + j]);
            }
        }
    }
}
