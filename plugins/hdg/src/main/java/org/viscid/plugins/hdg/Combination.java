package org.viscid.plugins.hdg;

/** Weighted sums. */
final class Combination {
    private Combination() {}

    /**
     * Adds {@code weights[k] rows[first + k]}, for k below count, to the first n entries of out. The loops use one
     * index for all their arrays, so that the JIT vectorizes them.
     */
    static void add(double[] weights, int count, double[][] rows, int first, double[] out, int n) {
        int k = first;
        for (; k + 4 <= first + count; k += 4) {
            addFour(weights, k - first, rows, k, out, n);
        }
        if (k + 2 <= first + count) {
            addTwo(weights[k - first], rows[k], weights[k - first + 1], rows[k + 1], out, n);
            k += 2;
        }
        if (k < first + count) {
            add(weights[k - first], rows[k], out, n);
        }
    }

    static void add(double weight, double[] row, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] += weight * row[i];
        }
    }

    private static void addTwo(double a, double[] rowA, double b, double[] rowB, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] += a * rowA[i] + b * rowB[i];
        }
    }

    private static void addFour(double[] weights, int from, double[][] rows, int k, double[] out, int n) {
        double a = weights[from];
        double b = weights[from + 1];
        double c = weights[from + 2];
        double d = weights[from + 3];
        double[] rowA = rows[k];
        double[] rowB = rows[k + 1];
        double[] rowC = rows[k + 2];
        double[] rowD = rows[k + 3];
        for (int i = 0; i < n; i++) {
            out[i] += (a * rowA[i] + b * rowB[i]) + (c * rowC[i] + d * rowD[i]);
        }
    }

    /** The sum of a[i] b[i] over the length of a. */
    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
