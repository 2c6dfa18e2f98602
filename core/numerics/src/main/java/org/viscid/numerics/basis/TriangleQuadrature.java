package org.viscid.numerics.basis;

/**
 * A rule on the triangle {@code r, s >= 0, r + s <= 1}, with positive weights that sum to 1: the integral over a cell
 * is its area times the weighted sum. It is a product of Gauss rules on the square, collapsed onto the triangle.
 * Immutable.
 */
public final class TriangleQuadrature {
    private final double[] r;
    private final double[] s;
    private final double[] weights;

    private TriangleQuadrature(Quadrature along, Quadrature across) {
        int size = along.size() * across.size();
        r = new double[size];
        s = new double[size];
        weights = new double[size];
        for (int q = 0; q < size; q++) {
            int i = q % along.size();
            int j = q / along.size();
            s[q] = (1 + across.point(j)) / 2;
            r[q] = (1 - s[q]) * (1 + along.point(i)) / 2;
            weights[q] = (1 - s[q]) * along.weight(i) * across.weight(j) / 2;
        }
    }

    /** A rule that is exact for polynomials up to this total degree. */
    public static TriangleQuadrature exactFor(int degree) {
        // The collapse multiplies the integrand by 1 - s.
        return new TriangleQuadrature(Quadrature.gauss(degree / 2 + 1), Quadrature.gauss((degree + 1) / 2 + 1));
    }

    public int size() {
        return weights.length;
    }

    public double r(int index) {
        return r[index];
    }

    public double s(int index) {
        return s[index];
    }

    public double weight(int index) {
        return weights[index];
    }
}
