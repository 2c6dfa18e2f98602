package org.viscid.numerics.sparse;

/** The parts of L and U that one front makes, each in the order in which a solve reads it. */
final class PackedFactors {
    private static final double[] NONE = {};

    /** The rows of L, each up to the diagonal or the last pivot. */
    private double[] lower = NONE;

    /** The rows of U beyond the diagonal, last first. */
    private double[] upper = NONE;

    private int size;
    private int pivots;

    /** Copies the factors out of a frontal matrix, and returns the largest magnitude in L. */
    double pack(double[][] rows, int newSize, int newPivots) {
        size = newSize;
        pivots = newPivots;
        int length = pivots * (pivots + 1) / 2 + (size - pivots) * pivots;
        if (lower.length < length) {
            lower = new double[length];
            upper = new double[length];
        }
        int next = 0;
        for (int i = 0; i < size; i++) {
            System.arraycopy(rows[i], 0, lower, next, Math.min(i + 1, pivots));
            next += Math.min(i + 1, pivots);
        }
        next = 0;
        for (int i = pivots - 1; i >= 0; i--) {
            System.arraycopy(rows[i], i + 1, upper, next, size - i - 1);
            next += size - i - 1;
        }
        return DenseLu.largest(lower, 0, length);
    }

    /** Solves for the pivots' entries of x, and takes their share off the others. */
    void solveLower(double[] x) {
        int next = 0;
        for (int first = 0; first < pivots; first += 4) {
            int done = first + 4 <= pivots ? first : 0;
            subtractFour(lower, next, first + 1, 1, x, 0, done, first, 1);
            for (int i = first; i < Math.min(first + 4, pivots); i++) {
                x[i] = (x[i] - dot(lower, next + done, x, done, i - done)) / lower[next + i];
                next += i + 1;
            }
        }
        int i = pivots;
        for (; i + 4 <= size; i += 4, next += 4 * pivots) {
            subtractFour(lower, next, pivots, 0, x, 0, pivots, i, 1);
        }
        for (; i < size; i++, next += pivots) {
            x[i] -= dot(lower, next, x, 0, pivots);
        }
    }

    /** Solves for the pivots' entries of x, given the others. */
    void solveUpper(double[] x) {
        int next = 0;
        for (int last = pivots - 1; last >= 0; last -= 4) {
            int known = size - last - 1;
            int done = last >= 3 ? known : 0;
            // Each row starts one column sooner than the one before, so its known part starts one entry later.
            subtractFour(upper, next, known + 1, 1, x, last + 1, done, last, -1);
            for (int i = last; i > Math.max(last - 4, -1); i--) {
                x[i] -= dot(upper, next, x, i + 1, size - i - 1 - done);
                next += size - i - 1;
            }
        }
    }

    /**
     * Subtracts from four entries of x the products of four rows with a part of x. The four sums do not wait for each
     * other, and share their loads of x.
     *
     * @param gap the distance in a from the first row to the second
     * @param growth by how much each further gap is longer
     * @param target the entry of the first row, which the others follow in steps of {@code direction}
     */
    private static void subtractFour(
            double[] a, int start, int gap, int growth, double[] x, int from, int length, int target, int direction) {
        if (length == 0) {
            return;
        }
        int second = start + gap;
        int third = second + gap + growth;
        int fourth = third + gap + 2 * growth;
        double sum0 = 0;
        double sum1 = 0;
        double sum2 = 0;
        double sum3 = 0;
        for (int j = 0; j < length; j++) {
            double value = x[from + j];
            sum0 += a[start + j] * value;
            sum1 += a[second + j] * value;
            sum2 += a[third + j] * value;
            sum3 += a[fourth + j] * value;
        }
        x[target] -= sum0;
        x[target + direction] -= sum1;
        x[target + 2 * direction] -= sum2;
        x[target + 3 * direction] -= sum3;
    }

    private static double dot(double[] a, int start, double[] x, int from, int length) {
        double sum = 0;
        for (int j = 0; j < length; j++) {
            sum += a[start + j] * x[from + j];
        }
        return sum;
    }
}
