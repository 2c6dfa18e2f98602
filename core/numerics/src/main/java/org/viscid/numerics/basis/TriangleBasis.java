package org.viscid.numerics.basis;

/**
 * The Dubiner polynomials on the triangle {@code r, s >= 0, r + s <= 1}. The mean of the product of two of them is 1
 * or 0, so a cell's mass matrix is its area times the identity. They come in order of degree, starting with the
 * constant 1: a basis begins with every basis of lower degree. Immutable.
 */
public final class TriangleBasis {
    private final int degree;

    /** A basis of the polynomials up to this total degree. */
    public TriangleBasis(int degree) {
        if (degree < 0) {
            throw new IllegalArgumentException("the degree " + degree + " is negative");
        }
        this.degree = degree;
    }

    public int size() {
        return (degree + 1) * (degree + 2) / 2;
    }

    /** The value of each polynomial at a point. */
    public double[] values(double r, double s) {
        return evaluate(r, s, 0, 0, false);
    }

    /** The derivative of each polynomial by r (axis 0) or s (axis 1). */
    public double[] slopes(double r, double s, int axis) {
        return evaluate(r, s, 1 - axis, axis, true);
    }

    /**
     * Polynomial (p, q) is Q_p(r, s) P_q(2s - 1), with Q_p = b^p Legendre_p(a/b) and the Jacobi polynomial of weight
     * (2p + 1, 0). The recurrence for Q_p does not divide by b, which vanishes at a corner.
     */
    private double[] evaluate(double r, double s, double dr, double ds, boolean slope) {
        double[] result = new double[size()];
        double a = 2 * r + s - 1;
        double b = 1 - s;
        Recurrence legendre = new Recurrence();
        for (int p = 0; p <= degree; p++) {
            Recurrence jacobi = new Recurrence();
            for (int q = 0; p + q <= degree; q++) {
                double product = slope
                        ? legendre.slope * jacobi.value + legendre.value * jacobi.slope
                        : legendre.value * jacobi.value;
                result[(p + q) * (p + q + 1) / 2 + q] = Math.sqrt((2.0 * p + 1) * (p + q + 1)) * product;
                advanceJacobi(jacobi, q + 1, 2 * p + 1, 2 * s - 1, 2 * ds);
            }
            double rise = (2.0 * p + 1) / (p + 1);
            double fall = p / (p + 1.0);
            legendre.advance(rise * a, rise * (2 * dr + ds), fall * b * b, -2 * fall * b * ds);
        }
        return result;
    }

    private static void advanceJacobi(Recurrence jacobi, int n, double alpha, double x, double dx) {
        double m = 2 * n + alpha;
        double scale = 1 / (2 * n * (n + alpha) * (m - 2));
        double rise = scale * (m - 1) * m * (m - 2);
        double offset = scale * (m - 1) * alpha * alpha;
        jacobi.advance(rise * x + offset, rise * dx, scale * 2 * (n + alpha - 1) * (n - 1) * m, 0);
    }

    /** The sequence next = f current - g previous, from 1, with its derivative. */
    private static final class Recurrence {
        private double value = 1;
        private double slope;
        private double previous;
        private double previousSlope;

        void advance(double f, double df, double g, double dg) {
            double next = f * value - g * previous;
            double nextSlope = df * value + f * slope - dg * previous - g * previousSlope;
            previous = value;
            previousSlope = slope;
            value = next;
            slope = nextSlope;
        }
    }
}
