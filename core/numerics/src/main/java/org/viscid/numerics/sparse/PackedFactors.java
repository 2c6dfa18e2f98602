package org.viscid.numerics.sparse;

import org.viscid.numerics.linear.Vectors;

/**
 * The parts of L and U that one front makes. Rows are interleaved in strips of four, in the order in which a solve
 * reads them, so that it follows one stream through memory and keeps four sums going.
 */
final class PackedFactors {
    /** The rows in a strip. A vector needs room for whole strips. */
    static final int STRIP = 4;

    private Arena.Piece lower = Arena.Piece.EMPTY;
    private Arena.Piece upper = Arena.Piece.EMPTY;
    private int size;
    private int pivots;

    /** Copies the factors out of a frontal matrix, and returns their largest magnitude. */
    double pack(double[][] rows, int newSize, int newPivots, Workspace work) {
        size = newSize;
        pivots = newPivots;
        int lowerLength = 0;
        int upperLength = 0;
        for (int first = 0; first < size; first += STRIP) {
            lowerLength += STRIP * Math.min(first + STRIP, pivots);
            upperLength += first < pivots ? STRIP * (size - first) : 0;
        }
        lower = work.lower.atLeast(lowerLength, lower);
        upper = work.upper.atLeast(upperLength, upper);
        for (int first = 0, next = lower.from(); first < size; first += STRIP) {
            next = packStrip(rows, first, size, 0, Math.min(first + STRIP, pivots), lower.array(), next);
        }
        for (int first = lastStrip(), next = upper.from(); first >= 0; first -= STRIP) {
            next = packStrip(rows, first, pivots, first, size, upper.array(), next);
        }
        return Math.max(
                Vectors.maxNorm(lower.array(), lower.from(), lower.from() + lowerLength),
                Vectors.maxNorm(upper.array(), upper.from(), upper.from() + upperLength));
    }

    private int lastStrip() {
        return Math.floorDiv(pivots - 1, STRIP) * STRIP;
    }

    /** Packs the columns from one to another, with zeros for the rows from endRow on. Returns the next free place. */
    private static int packStrip(
            double[][] rows, int first, int endRow, int from, int to, double[] entries, int start) {
        for (int i = 0; i < STRIP; i++) {
            double[] row = rows[Math.min(first + i, endRow - 1)];
            double keep = first + i < endRow ? 1 : 0;
            for (int j = from; j < to; j++) {
                entries[start + STRIP * (j - from) + i] = keep * row[j];
            }
        }
        return start + STRIP * (to - from);
    }

    /** Solves for the pivots' entries of x, and takes their share off the others. */
    void solveLower(double[] x) {
        double[] entries = lower.array();
        int next = lower.from();
        for (int first = 0; first < size; first += STRIP) {
            next = subtractProducts(entries, next, x, first, 0, Math.min(first, pivots));
            for (int j = first; j < Math.min(first + STRIP, pivots); j++, next += STRIP) {
                x[j] /= entries[next + j - first];
                for (int i = j + 1; i < first + STRIP; i++) {
                    x[i] -= entries[next + i - first] * x[j];
                }
            }
        }
    }

    /** Solves for the pivots' entries of x, given the others. */
    void solveUpper(double[] x) {
        double[] entries = upper.array();
        int next = upper.from();
        for (int first = lastStrip(); first >= 0; first -= STRIP) {
            int end = Math.min(first + STRIP, pivots);
            int block = next;
            next = subtractProducts(entries, block + STRIP * (end - first), x, first, end, size);
            for (int j = end - 1; j > first; j--) {
                for (int i = first; i < j; i++) {
                    x[i] -= entries[block + STRIP * (j - first) + i - first] * x[j];
                }
            }
        }
    }

    /** Takes a strip times x, over the columns from one to another, off that strip of x. Returns the place after it. */
    private static int subtractProducts(double[] entries, int start, double[] x, int first, int from, int to) {
        double sum0 = 0;
        double sum1 = 0;
        double sum2 = 0;
        double sum3 = 0;
        for (int j = 0; j < to - from; j++) {
            double value = x[from + j];
            sum0 += entries[start + STRIP * j] * value;
            sum1 += entries[start + STRIP * j + 1] * value;
            sum2 += entries[start + STRIP * j + 2] * value;
            sum3 += entries[start + STRIP * j + 3] * value;
        }
        x[first] -= sum0;
        x[first + 1] -= sum1;
        x[first + 2] -= sum2;
        x[first + 3] -= sum3;
        return start + STRIP * (to - from);
    }
}
