package org.viscid.numerics.sparse;

import java.util.Arrays;
import org.viscid.numerics.linear.Vectors;

/**
 * The partial factorization L U, with a unit diagonal in U, of a dense frontal matrix. Only the leading rows and
 * columns are complete and may be pivots; the rest become the Schur complement.
 *
 * <p>Each row is an array of its own. Inner loops then use one index for all their arrays, which is the only shape that
 * the JIT vectorizes.
 */
final class DenseLu {
    /** A pivot is at least this fraction of the largest entry of its row, which bounds the entries of U. */
    private static final double THRESHOLD = 0.05;

    /** The number of pivot rows that are applied together, while they are in the cache. */
    private static final int PANEL = 32;

    private double[][] rows = {};

    /** For each row, the number of pivots that have been applied to it. */
    private int[] applied = {};

    private int size;

    /** Starts a zero matrix, and returns its rows for the caller to fill. They may be more and longer than asked. */
    double[][] clear(int newSize) {
        size = newSize;
        if (rows.length < size) {
            rows = new double[size + size / 4][size + size / 4];
            applied = new int[rows.length];
        }
        for (int i = 0; i < size; i++) {
            Arrays.fill(rows[i], 0, size, 0);
            applied[i] = 0;
        }
        return rows;
    }

    /**
     * Eliminates as many of the complete rows as have a safe pivot, and moves the others behind them.
     *
     * @param negligible the size at which what is left of a row is rounding error
     * @param rowLabels exchanged along with the rows
     * @param columnLabels exchanged along with the columns
     * @return the number of pivots, or -1 if the matrix is singular
     */
    int eliminate(int complete, double negligible, int[] rowLabels, int[] columnLabels) {
        int candidates = complete;
        int k = 0;
        while (k < candidates) {
            int end = k + PANEL;
            while (k < Math.min(end, candidates)) {
                catchUp(k, k);
                double[] row = rows[k];
                double inside = Vectors.maxNorm(row, k, complete);
                double overall = Math.max(inside, Vectors.maxNorm(row, complete, size));
                if (!(overall > negligible)) {
                    return -1;
                }
                if (inside < THRESHOLD * overall) {
                    swapRows(k, --candidates, rowLabels);
                } else {
                    pivot(k++, inside, columnLabels);
                }
            }
            for (int i = k; i < size; i++) {
                catchUp(i, k);
            }
        }
        return k;
    }

    /** Keeps the diagonal unless it is below half of the best entry, since exchanging columns is slow. */
    private void pivot(int k, double best, int[] labels) {
        double[] row = rows[k];
        if (Math.abs(row[k]) < best / 2) {
            int column = k;
            while (Math.abs(row[column]) < best) {
                column++;
            }
            swap(labels, k, column);
            for (int i = 0; i < size; i++) {
                double entry = rows[i][k];
                rows[i][k] = rows[i][column];
                rows[i][column] = entry;
            }
        }
        double inverse = 1 / row[k];
        for (int j = k + 1; j < size; j++) {
            row[j] *= inverse;
        }
    }

    private void swapRows(int a, int b, int[] labels) {
        double[] row = rows[a];
        rows[a] = rows[b];
        rows[b] = row;
        swap(applied, a, b);
        swap(labels, a, b);
    }

    private static void swap(int[] values, int a, int b) {
        int value = values[a];
        values[a] = values[b];
        values[b] = value;
    }

    /** Applies to a row those of the first pivots that it still lacks. */
    private void catchUp(int i, int pivots) {
        double[] row = rows[i];
        int k = applied[i];
        for (; k + 4 <= pivots; k += 4) {
            applyFour(row, k);
        }
        if (k + 2 <= pivots) {
            applyTwo(row, k);
            k += 2;
        }
        if (k < pivots) {
            applyOne(row, k);
        }
        applied[i] = pivots;
    }

    private void applyOne(double[] a, int k) {
        double[] u = rows[k];
        double multiplier = a[k];
        for (int j = k + 1; j < size; j++) {
            a[j] -= multiplier * u[j];
        }
    }

    private void applyTwo(double[] a, int k) {
        double[] u0 = rows[k];
        double[] u1 = rows[k + 1];
        double a0 = a[k];
        double a1 = a[k + 1] - a0 * u0[k + 1];
        a[k + 1] = a1;
        for (int j = k + 2; j < size; j++) {
            a[j] -= a0 * u0[j] + a1 * u1[j];
        }
    }

    /** The kernel: four multipliers stay in registers. A larger block is slower, as the JIT then gives up vectors. */
    private void applyFour(double[] a, int k) {
        double[] u0 = rows[k];
        double[] u1 = rows[k + 1];
        double[] u2 = rows[k + 2];
        double[] u3 = rows[k + 3];
        double a0 = a[k];
        double a1 = a[k + 1] - a0 * u0[k + 1];
        double a2 = a[k + 2] - a0 * u0[k + 2] - a1 * u1[k + 2];
        double a3 = a[k + 3] - a0 * u0[k + 3] - a1 * u1[k + 3] - a2 * u2[k + 3];
        a[k + 1] = a1;
        a[k + 2] = a2;
        a[k + 3] = a3;
        int end = size;
        for (int j = k + 4; j < end; j++) {
            a[j] -= (a0 * u0[j] + a1 * u1[j]) + (a2 * u2[j] + a3 * u3[j]);
        }
    }
}
