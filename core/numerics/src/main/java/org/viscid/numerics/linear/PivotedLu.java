package org.viscid.numerics.linear;

import java.util.Arrays;

/**
 * Band LU with partial pivoting, after scaling each row to a size near 1. A cyclic matrix is renumbered
 * 0, n-1, 1, n-2, ..., which makes it an ordinary band of twice the width.
 *
 * <p>Only the rows that the next pivot can touch are held in full. The factors are packed without the zeros at the
 * edge of the band, so a few wide rows do not slow all the others, and memory is passed through once.
 */
final class PivotedLu {
    /** So many rows are loaded together, a diagonal at a time, as loops along a row are too short to be fast. */
    private static final int BATCH = 32;

    private final int size;
    private final boolean cyclic;
    private final int reach;

    /** The rows at work, in a ring. Row i holds columns i - reach to i + 2 reach, as interchanges widen it by reach. */
    private final double[] window;

    private final int stride;
    private final int mask;

    /** Per row in the ring, the last column that may be non-zero. */
    private final int[] rowEnd;

    // For each pivot in turn: the multipliers below it, and the rest of its row divided by it
    private final double[] lower;
    private final double[] upper;
    private final int[] lowerStart;
    private final int[] upperStart;

    private final double[] inversePivots;
    private final int[] pivotRows;
    private final double[] rowScale;

    /** The renumbered right-hand side of a cyclic matrix. */
    private final double[] work;

    PivotedLu(int size, int halfBandwidth, boolean cyclic) {
        this.size = size;
        this.cyclic = cyclic;
        reach = Math.min(cyclic ? 2 * halfBandwidth : halfBandwidth, size - 1);
        stride = 3 * reach + 1;
        rowEnd = new int[2 * Integer.highestOneBit(Math.min(size, reach + BATCH))];
        mask = rowEnd.length - 1;
        window = new double[Math.multiplyExact(rowEnd.length, stride)];
        lower = new double[Math.multiplyExact(size, reach)];
        upper = new double[Math.multiplyExact(size, 2 * reach)];
        lowerStart = new int[size + 1];
        upperStart = new int[size + 1];
        inversePivots = new double[size];
        pivotRows = new int[size];
        rowScale = new double[size];
        work = new double[cyclic ? size : 0];
    }

    /** Entry (row, column) is {@code window[origin(row) + column]}. */
    private int origin(int row) {
        return (row & mask) * stride + reach - row;
    }

    private int renumbered(int i) {
        return !cyclic ? i : 2 * i < size ? 2 * i : 2 * (size - 1 - i) + 1;
    }

    private int original(int row) {
        return !cyclic ? row : row % 2 == 0 ? row / 2 : size - 1 - row / 2;
    }

    /** Factors {@code alpha M + beta A}. */
    boolean factor(double alpha, BandMatrix m, double beta, BandMatrix a) {
        int loaded = 0;
        for (int k = 0; k < size; k++) {
            while (loaded <= k + reach && loaded < size) {
                int end = Math.min(size, loaded + BATCH);
                Arrays.fill(rowScale, loaded, end, 0);
                measure(loaded, end, alpha, m);
                measure(loaded, end, beta, a);
                if (!equilibrate(loaded, end)) {
                    return false;
                }
                load(loaded, end, alpha, m);
                load(loaded, end, beta, a);
                loaded = end;
            }
            if (!eliminate(k)) {
                return false;
            }
        }
        return true;
    }

    /** Adds the magnitudes in some rows to their scales. */
    private void measure(int from, int to, double factor, BandMatrix matrix) {
        for (int offset = -matrix.halfBandwidth(); offset <= matrix.halfBandwidth(); offset++) {
            double[] diagonal = matrix.diagonal(offset);
            if (cyclic) {
                for (int row = from; row < to; row++) {
                    rowScale[row] += Math.abs(factor * diagonal[original(row)]);
                }
            } else {
                for (int i = Math.max(from, -offset); i < Math.min(to, size - offset); i++) {
                    rowScale[i] += Math.abs(factor * diagonal[i]);
                }
            }
        }
    }

    /** Turns those sums into scales, and clears the rows' places in the ring. */
    private boolean equilibrate(int from, int to) {
        for (int row = from; row < to; row++) {
            if (!(rowScale[row] > 0 && rowScale[row] < 0x1p1023)) {
                return false;
            }
            // The inverse of the sum's leading bit: a power of two rounds nothing.
            rowScale[row] = Double.longBitsToDouble((long) (1023 - Math.getExponent(rowScale[row])) << 52);
            rowEnd[row & mask] = row;
        }
        Arrays.fill(window, (from & mask) * stride, ((from & mask) + to - from) * stride, 0);
        return true;
    }

    private void load(int from, int to, double factor, BandMatrix matrix) {
        for (int offset = -matrix.halfBandwidth(); offset <= matrix.halfBandwidth(); offset++) {
            double[] diagonal = matrix.diagonal(offset);
            for (int row = from; row < to; row++) {
                int i = original(row);
                int j = matrix.column(i, offset);
                if (diagonal[i] != 0 && j >= 0) {
                    window[origin(row) + renumbered(j)] += factor * diagonal[i] * rowScale[row];
                    rowEnd[row & mask] = Math.max(rowEnd[row & mask], renumbered(j));
                }
            }
        }
    }

    private boolean eliminate(int k) {
        int lastRow = Math.min(k + reach, size - 1);
        while (lastRow > k && window[origin(lastRow) + k] == 0) {
            lastRow--;
        }
        pivotRows[k] = largestIn(k, lastRow);
        if (pivotRows[k] != k) {
            swapRows(k, pivotRows[k]);
        }
        double inverse = 1 / window[origin(k) + k];
        inversePivots[k] = inverse;
        int end = rowEnd[k & mask];
        int count = end - k;
        int right = origin(k) + k + 1;
        int first = upperStart[k];
        for (int j = 0; j < count; j++) {
            upper[first + j] = window[right + j] * inverse;
        }
        upperStart[k + 1] = first + count;
        int next = lowerStart[k];
        for (int i = k + 1; i <= lastRow; i++) {
            int place = origin(i) + k;
            double entry = window[place];
            lower[next++] = entry * inverse;
            if (entry != 0) {
                for (int j = 0; j < count; j++) {
                    window[place + 1 + j] -= entry * upper[first + j];
                }
                rowEnd[i & mask] = Math.max(rowEnd[i & mask], end);
            }
        }
        lowerStart[k + 1] = next;
        return Double.isFinite(inverse);
    }

    /** The row, from k on, with the largest entry in column k. */
    private int largestIn(int k, int lastRow) {
        int best = k;
        double largest = Math.abs(window[origin(k) + k]);
        for (int i = k + 1; i <= lastRow; i++) {
            double candidate = Math.abs(window[origin(i) + k]);
            if (candidate > largest) {
                best = i;
                largest = candidate;
            }
        }
        return best;
    }

    private void swapRows(int k, int other) {
        int end = rowEnd[other & mask];
        for (int j = k; j <= Math.max(end, rowEnd[k & mask]); j++) {
            double kept = window[origin(k) + j];
            window[origin(k) + j] = window[origin(other) + j];
            window[origin(other) + j] = kept;
        }
        rowEnd[other & mask] = Math.max(rowEnd[k & mask], other);
        rowEnd[k & mask] = end;
    }

    void solve(double[] r) {
        double[] x = cyclic ? work : r;
        for (int row = 0; row < size; row++) {
            x[row] = r[original(row)] * rowScale[row];
        }
        for (int k = 0; k < size; k++) {
            double value = x[pivotRows[k]];
            x[pivotRows[k]] = x[k];
            x[k] = value * inversePivots[k];
            int origin = lowerStart[k] - (k + 1);
            int end = lowerStart[k + 1] - origin;
            for (int i = k + 1; i < end; i++) {
                x[i] -= lower[origin + i] * value;
            }
        }
        for (int k = size - 1; k >= 0; k--) {
            double sum = x[k];
            int origin = upperStart[k] - (k + 1);
            // The nearest unknown is the last to be known, so it comes last.
            for (int j = upperStart[k + 1] - origin - 1; j > k; j--) {
                sum -= upper[origin + j] * x[j];
            }
            x[k] = sum;
        }
        for (int row = 0; cyclic && row < size; row++) {
            r[original(row)] = x[row];
        }
    }
}
