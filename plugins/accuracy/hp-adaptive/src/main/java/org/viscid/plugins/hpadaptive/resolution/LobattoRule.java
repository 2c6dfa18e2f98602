package org.viscid.plugins.hpadaptive.resolution;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.viscid.numerics.basis.Barycentric;
import org.viscid.numerics.basis.Basis;
import org.viscid.numerics.basis.Quadrature;

/** The polynomial of some degree on [-1, 1] whose value at Lobatto point j is {@code values[first + j]}. Immutable. */
public final class LobattoRule {
    private static final Map<Integer, LobattoRule> KNOWN = new ConcurrentHashMap<>();

    private final int degree;
    private final Quadrature points;
    private final Barycentric interpolant;
    // The weights of the values in each Legendre coefficient, and in the slope at each point
    private final double[][] analysis;
    private final double[][] slopes;

    private LobattoRule(int degree) {
        this.degree = degree;
        points = Quadrature.lobatto(degree + 1);
        interpolant = new Barycentric(points);
        analysis = new double[degree + 1][degree + 1];
        slopes = new double[degree + 1][degree + 1];
        Basis legendre = Basis.legendre(degree);
        Basis lagrange = Basis.lagrange(points);
        for (int n = 0; n <= degree; n++) {
            double squaredNorm = n == degree ? 2.0 / n : 2.0 / (2 * n + 1); // under the Lobatto rule
            for (int j = 0; j <= degree; j++) {
                analysis[n][j] = points.weight(j) * legendre.value(n, points.point(j)) / squaredNorm;
                slopes[n][j] = lagrange.slope(j, points.point(n));
            }
        }
    }

    public static LobattoRule of(int degree) {
        return KNOWN.computeIfAbsent(degree, LobattoRule::new);
    }

    public int degree() {
        return degree;
    }

    /** Point j of the interval [a, b]. */
    public double place(int j, double a, double b) {
        return j == degree ? b : a + (b - a) * (1 + points.point(j)) / 2;
    }

    public double at(double r, double[] values, int first) {
        return interpolant.at(r, values, first);
    }

    /** The polynomial of the next degree that vanishes at the points. Its largest magnitude is about 1. */
    public double nextMode(double r) {
        double product = Math.scalb(1.0, degree - 1);
        for (int j = 0; j <= degree; j++) {
            product *= r - points.point(j);
        }
        return product;
    }

    double coefficient(int n, double[] values, int first) {
        return dot(analysis[n], values, first);
    }

    public double slope(int point, double[] values, int first) {
        return dot(slopes[point], values, first);
    }

    private static double dot(double[] weights, double[] values, int first) {
        double sum = 0;
        for (int j = 0; j < weights.length; j++) {
            sum += weights[j] * values[first + j];
        }
        return sum;
    }
}
