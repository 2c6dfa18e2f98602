package org.viscid.numerics.linear;

import org.viscid.numerics.sparse.Workers;

/** Loops over arrays. Most use one index for all its arrays, which is the shape that the JIT vectorizes. */
public final class Vectors {
    /** Shorter arrays are not worth the Vector API, or another thread. */
    private static final int LEAST_FOR_VECTORS = 32;

    private static final int LEAST_FOR_THREADS = 100_000;
    private static final int PIECE = 4096;

    /** A power of two. With several, a thread that is early can help one that is late. */
    private static final int PIECES_PER_PART = 8;

    private static final Workers WORKERS = new Workers(Runtime.getRuntime().availableProcessors());

    private Vectors() {}

    /** The number of parts that a pass over so many entries is cut into. */
    private static int parts(int n) {
        return Math.min(WORKERS.threads(), 1 + n / LEAST_FOR_THREADS);
    }

    public static void copy(double[] from, double[] to) {
        System.arraycopy(from, 0, to, 0, from.length);
    }

    /** y += factor x. */
    public static void add(double factor, double[] x, double[] y) {
        add(factor, x, y, y.length);
    }

    /** The same on the first n entries. */
    public static void add(double factor, double[] x, double[] y, int n) {
        for (int i = 0; i < n; i++) {
            y[i] += factor * x[i];
        }
    }

    /** The same on n entries from a place in each.  */
    public static void add(double factor, double[] x, int fromX, double[] y, int fromY, int n) {
        for (int i = n < LEAST_FOR_VECTORS ? 0 : LongVectors.add(factor, x, fromX, y, fromY, n); i < n; i++) {
            y[fromY + i] += factor * x[fromX + i];
        }
    }

    /** y += the sum over {@code count} values of j of {@code factors[firstFactor + j] vectors[firstVector + j]}. */
    public static void addCombination(
            double[] factors, int firstFactor, double[][] vectors, int firstVector, int count, double[] y) {
        addCombination(factors, firstFactor, vectors, firstVector, count, y, y.length);
    }

    /** The same on the first n entries. A pass takes four vectors; with more, the JIT would give up vectorizing. */
    public static void addCombination(
            double[] factors, int firstFactor, double[][] vectors, int firstVector, int count, double[] y, int n) {
        int j = 0;
        for (; j + 4 <= count; j += 4) {
            addFour(factors, firstFactor + j, vectors, firstVector + j, y, n);
        }
        if (j + 2 <= count) {
            addTwo(factors, firstFactor + j, vectors, firstVector + j, y, n);
            j += 2;
        }
        if (j < count) {
            add(factors[firstFactor + j], vectors[firstVector + j], y, n);
        }
    }

    private static void addTwo(double[] factors, int f, double[][] vectors, int v, double[] y, int n) {
        double a0 = factors[f];
        double a1 = factors[f + 1];
        double[] x0 = vectors[v];
        double[] x1 = vectors[v + 1];
        for (int i = 0; i < n; i++) {
            y[i] += a0 * x0[i] + a1 * x1[i];
        }
    }

    private static void addFour(double[] factors, int f, double[][] vectors, int v, double[] y, int n) {
        double a0 = factors[f];
        double a1 = factors[f + 1];
        double a2 = factors[f + 2];
        double a3 = factors[f + 3];
        double[] x0 = vectors[v];
        double[] x1 = vectors[v + 1];
        double[] x2 = vectors[v + 2];
        double[] x3 = vectors[v + 3];
        for (int i = 0; i < n; i++) {
            y[i] += (a0 * x0[i] + a1 * x1[i]) + (a2 * x2[i] + a3 * x3[i]);
        }
    }

    /** out = y + p a + q b, where out may be y. */
    public static void sum(double[] y, double p, double[] a, double q, double[] b, double[] out) {
        int n = out.length;
        int parts = parts(n);
        if (parts == 1) {
            sum(y, p, a, q, b, out, 0, n);
        } else {
            int pieces = parts * PIECES_PER_PART;
            WORKERS.runByParts(pieces, (index, worker) -> {
                // Each part is taken from its end.
                int piece = index ^ (PIECES_PER_PART - 1);
                sum(y, p, a, q, b, out, Workers.start(piece, pieces, n), Workers.start(piece + 1, pieces, n));
            });
        }
    }

    private static void sum(double[] y, double p, double[] a, double q, double[] b, double[] out, int from, int to) {
        // From the end, which the pass before has left in the cache, to the start, where the next will begin
        for (int end = to; end > from; end -= PIECE) {
            sumPiece(y, p, a, q, b, out, Math.max(from, end - PIECE), end);
        }
    }

    private static void sumPiece(
            double[] y, double p, double[] a, double q, double[] b, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] = y[i] + (p * a[i] + q * b[i]);
        }
    }

    /** out = a - b. */
    public static void subtract(double[] a, double[] b, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = a[i] - b[i];
        }
    }

    /** The sum of a[i] b[i] over the length of a. */
    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** The largest magnitude, or NaN if there is one. */
    public static double maxNorm(double[] v) {
        int parts = parts(v.length);
        if (parts == 1) {
            return maxNorm(v, 0, v.length);
        }
        double[] norms = new double[parts * PIECES_PER_PART];
        WORKERS.runByParts(
                norms.length,
                (k, worker) -> norms[k] = maxNorm(
                        v, Workers.start(k, norms.length, v.length), Workers.start(k + 1, norms.length, v.length)));
        return maxNorm(norms);
    }

    /** The same of the entries from one up to, but without, another. */
    public static double maxNorm(double[] v, int from, int to) {
        double norm = to - from < LongVectors.LEAST_FOR_NORM ? -1 : LongVectors.maxNorm(v, from, to);
        if (!(norm < 0)) {
            return norm;
        }
        // Magnitudes are ordered like their bits, with NaN on top, and integers are compared without latency.
        long even = 0;
        long odd = to > from ? magnitudeBits(v[to - 1]) : 0;
        for (int i = from; i < to - 1; i += 2) {
            long a = magnitudeBits(v[i]);
            long b = magnitudeBits(v[i + 1]);
            even = a > even ? a : even;
            odd = b > odd ? b : odd;
        }
        return Double.longBitsToDouble(Math.max(even, odd));
    }

    /** The largest magnitude of a[i] b[i] over the length of b, or NaN if there is one. */
    public static double maxNormOfProduct(double[] a, double[] b) {
        int n = b.length;
        long even = 0;
        long odd = n > 0 ? magnitudeBits(a[n - 1] * b[n - 1]) : 0;
        for (int i = 0; i < n - 1; i += 2) {
            long first = magnitudeBits(a[i] * b[i]);
            long second = magnitudeBits(a[i + 1] * b[i + 1]);
            even = first > even ? first : even;
            odd = second > odd ? second : odd;
        }
        return Double.longBitsToDouble(Math.max(even, odd));
    }

    private static long magnitudeBits(double value) {
        return Double.doubleToRawLongBits(value) & Long.MAX_VALUE;
    }
}
