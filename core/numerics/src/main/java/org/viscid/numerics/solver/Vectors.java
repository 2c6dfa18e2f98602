package org.viscid.numerics.solver;

/** Loops over whole arrays, each in a shape that the JIT vectorizes. */
public final class Vectors {
    private Vectors() {}

    public static void copy(double[] from, double[] to) {
        System.arraycopy(from, 0, to, 0, from.length);
    }

    /** y += factor x. */
    public static void add(double factor, double[] x, double[] y) {
        for (int i = 0; i < y.length; i++) {
            y[i] += factor * x[i];
        }
    }

    /**
     * y += the sum over {@code count} values of j of {@code factors[firstFactor + j] vectors[firstVector + j]}, four in
     * each pass.
     */
    public static void addCombination(
            double[] factors, int firstFactor, double[][] vectors, int firstVector, int count, double[] y) {
        int j = 0;
        for (; j + 4 <= count; j += 4) {
            addFour(factors, firstFactor + j, vectors, firstVector + j, y);
        }
        if (j + 2 <= count) {
            addTwo(factors, firstFactor + j, vectors, firstVector + j, y);
            j += 2;
        }
        if (j < count) {
            add(factors[firstFactor + j], vectors[firstVector + j], y);
        }
    }

    private static void addTwo(double[] factors, int f, double[][] vectors, int v, double[] y) {
        double a0 = factors[f];
        double a1 = factors[f + 1];
        double[] x0 = vectors[v];
        double[] x1 = vectors[v + 1];
        for (int i = 0; i < y.length; i++) {
            y[i] += a0 * x0[i] + a1 * x1[i];
        }
    }

    private static void addFour(double[] factors, int f, double[][] vectors, int v, double[] y) {
        double a0 = factors[f];
        double a1 = factors[f + 1];
        double a2 = factors[f + 2];
        double a3 = factors[f + 3];
        double[] x0 = vectors[v];
        double[] x1 = vectors[v + 1];
        double[] x2 = vectors[v + 2];
        double[] x3 = vectors[v + 3];
        for (int i = 0; i < y.length; i++) {
            y[i] += (a0 * x0[i] + a1 * x1[i]) + (a2 * x2[i] + a3 * x3[i]);
        }
    }

    /** out = a - b. */
    public static void subtract(double[] a, double[] b, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = a[i] - b[i];
        }
    }

    /** The largest magnitude, or NaN if there is one. */
    public static double maxNorm(double[] v) {
        // Magnitudes are ordered like their bits, with NaN on top, and integers are compared without latency.
        long even = 0;
        long odd = v.length % 2 == 0 ? 0 : magnitudeBits(v[v.length - 1]);
        for (int i = 0; i < v.length - 1; i += 2) {
            long a = magnitudeBits(v[i]);
            long b = magnitudeBits(v[i + 1]);
            even = a > even ? a : even;
            odd = b > odd ? b : odd;
        }
        return Double.longBitsToDouble(Math.max(even, odd));
    }

    private static long magnitudeBits(double value) {
        return Double.doubleToRawLongBits(value) & Long.MAX_VALUE;
    }
}
