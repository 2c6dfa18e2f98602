package org.viscid.numerics.linear;

import java.util.Arrays;

/**
 * Band LU with partial pivoting, after scaling each row to a largest entry near 1. A cyclic matrix is renumbered
 * 0, n-1, 1, n-2, ..., which makes it an ordinary band of twice the width.
 */
final class PivotedLu {
    private final int size;
    private final boolean cyclic;
    private final int reach;

    /** Row i holds columns i - reach to i + 2 reach: interchanges widen the upper part by reach. */
    private final int stride;

    private final double[] entries;
    private final double[] rowScale;
    private final int[] pivots;

    /** Per row, the last column that may be non-zero; it stays short of the full width unless rows are swapped. */
    private final int[] rowEnd;

    /** Per column, the last row with a multiplier: a few wide rows must not slow the solve with all the others. */
    private final int[] columnEnd;

    private final double[] work;

    PivotedLu(int size, int halfBandwidth, boolean cyclic) {
        this.size = size;
        this.cyclic = cyclic;
        reach = Math.min(cyclic ? 2 * halfBandwidth : halfBandwidth, size - 1);
        stride = 3 * reach + 1;
        entries = new double[Math.multiplyExact(size, stride)];
        rowScale = new double[size];
        pivots = new int[size];
        rowEnd = new int[size];
        columnEnd = new int[size];
        work = new double[size];
    }

    /** Entry (row, column) is {@code entries[origin(row) + column]}. */
    private int origin(int row) {
        return row * (stride - 1) + reach;
    }

    private int renumbered(int i) {
        return !cyclic ? i : 2 * i < size ? 2 * i : 2 * (size - 1 - i) + 1;
    }

    /** Factors {@code alpha M + beta A}. */
    boolean factor(double alpha, BandMatrix m, double beta, BandMatrix a) {
        Arrays.fill(entries, 0);
        accumulate(alpha, m);
        accumulate(beta, a);
        if (!equilibrate()) {
            return false;
        }
        for (int k = 0; k < size; k++) {
            if (!eliminate(k)) {
                return false;
            }
        }
        return true;
    }

    private void accumulate(double factor, BandMatrix matrix) {
        for (int offset = -matrix.halfBandwidth(); offset <= matrix.halfBandwidth(); offset++) {
            double[] diagonal = matrix.diagonal(offset);
            for (int i = 0; i < size; i++) {
                int j = matrix.column(i, offset);
                if (j >= 0) {
                    entries[origin(renumbered(i)) + renumbered(j)] += factor * diagonal[i];
                }
            }
        }
    }

    private boolean equilibrate() {
        for (int i = 0; i < size; i++) {
            int from = i * stride;
            int to = from + 2 * reach;
            while (to > from + reach && entries[to] == 0) {
                to--;
            }
            double largest = 0;
            for (int p = from; p <= to; p++) {
                largest = Math.max(largest, Math.abs(entries[p]));
            }
            if (largest == 0 || !Double.isFinite(largest)) {
                return false;
            }
            double scale = Math.scalb(1.0, -Math.getExponent(largest)); // a power of two rounds nothing
            for (int p = from; p <= to; p++) {
                entries[p] *= scale;
            }
            rowScale[i] = scale;
            rowEnd[i] = to - origin(i);
        }
        return true;
    }

    /** Leaves the multipliers below the diagonal of column k, and the inverse pivot on it. */
    private boolean eliminate(int k) {
        int lastRow = Math.min(k + reach, size - 1);
        int best = k;
        double largest = Math.abs(entries[origin(k) + k]);
        for (int i = k + 1; i <= lastRow; i++) {
            double candidate = Math.abs(entries[origin(i) + k]);
            if (candidate > largest) {
                best = i;
                largest = candidate;
            }
        }
        if (!(largest > 0)) {
            return false;
        }
        pivots[k] = best;
        if (best != k) {
            swapRows(k, best);
        }
        int pivotRow = origin(k);
        int end = rowEnd[k];
        double inverse = 1 / entries[pivotRow + k];
        entries[pivotRow + k] = inverse;
        columnEnd[k] = k;
        for (int i = k + 1; i <= lastRow; i++) {
            int row = origin(i);
            double multiplier = entries[row + k] * inverse;
            entries[row + k] = multiplier;
            if (multiplier != 0) {
                for (int j = k + 1; j <= end; j++) {
                    entries[row + j] -= multiplier * entries[pivotRow + j];
                }
                rowEnd[i] = Math.max(rowEnd[i], end);
                columnEnd[k] = i;
            }
        }
        return true;
    }

    private void swapRows(int k, int other) {
        int end = rowEnd[other];
        for (int j = k; j <= Math.max(end, rowEnd[k]); j++) {
            double kept = entries[origin(k) + j];
            entries[origin(k) + j] = entries[origin(other) + j];
            entries[origin(other) + j] = kept;
        }
        rowEnd[other] = Math.max(rowEnd[k], other);
        rowEnd[k] = end;
    }

    void solve(double[] r) {
        for (int i = 0; i < size; i++) {
            int row = renumbered(i);
            work[row] = r[i] * rowScale[row];
        }
        for (int k = 0; k < size; k++) {
            double value = work[pivots[k]];
            work[pivots[k]] = work[k];
            work[k] = value;
            int lastRow = columnEnd[k];
            for (int i = k + 1; i <= lastRow; i++) {
                work[i] -= entries[origin(i) + k] * value;
            }
        }
        for (int i = size - 1; i >= 0; i--) {
            int row = origin(i);
            double sum = work[i];
            for (int j = rowEnd[i]; j > i; j--) {
                sum -= entries[row + j] * work[j];
            }
            work[i] = sum * entries[row + i];
        }
        for (int i = 0; i < size; i++) {
            r[i] = work[renumbered(i)];
        }
    }
}
