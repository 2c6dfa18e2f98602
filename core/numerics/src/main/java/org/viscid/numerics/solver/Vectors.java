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

    /** out = a - b. */
    public static void subtract(double[] a, double[] b, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = a[i] - b[i];
        }
    }

    /** The largest magnitude, or NaN if there is one. */
    public static double maxNorm(double[] v) {
        // Magnitudes are ordered like their bits, with NaN on top, and integers are compared without latency.
        long largest = 0;
        for (double value : v) {
            long bits = Double.doubleToRawLongBits(value) & Long.MAX_VALUE;
            if (bits > largest) {
                largest = bits;
            }
        }
        return Double.longBitsToDouble(largest);
    }
}
