package org.viscid.plugins.weno;

import java.util.List;
import java.util.stream.IntStream;
import org.viscid.api.formula.Formula;
import org.viscid.numerics.basis.Quadrature;
import org.viscid.numerics.linear.Vectors;

/**
 * In a cell, u is its average plus {@code sum_k c_k (s^k - mean of s^k)} for k from 1 to 4, with s from -1 to 1. Arrays
 * of coefficients hold the average in place 0.
 */
final class Polynomials {
    static final int DEGREE = 4;
    static final int SIZE = DEGREE + 1;

    /** The points at which velocity and source terms are integrated: exact for u u_x. */
    static final Quadrature RULE = Quadrature.gauss(4);

    private Polynomials() {}

    /** The basis at s. */
    static double[] values(double s) {
        return new double[] {1, s, s * s - 1.0 / 3, s * s * s, s * s * s * s - 1.0 / 5};
    }

    /** Its derivatives by s. */
    static double[] slopes(double s) {
        return new double[] {0, 1, 2 * s, 3 * s * s, 4 * s * s * s};
    }

    /** A combination of coefficients, such as the value at a point. */
    static Formula dot(double[] basis, Formula[] c) {
        return IntStream.range(0, SIZE)
                .mapToObj(k -> c[k].times(basis[k]))
                .reduce(Formula::plus)
                .orElseThrow();
    }

    /** Jiang and Shu's indicator, {@code sum_d h^(2d - 1) integral (d^d u/dx^d)^2 dx}, times a factor. */
    static Formula smoothness(Formula[] c, double factor) {
        return quadratic(c[1], c[3], 4 * factor, 8 * factor, 12516.0 / 5 * factor)
                .plus(quadratic(c[2], c[4], 208.0 / 3 * factor, 1344.0 / 5 * factor, 5607488.0 / 35 * factor));
    }

    private static Formula quadratic(Formula a, Formula b, double aa, double ab, double bb) {
        return a.times(a.times(aa).plus(b.times(ab))).plus(b.times(b.times(bb)));
    }

    /**
     * Fits a polynomial to averages between these edges: entry (k, j) is the weight of average j in the coefficient of
     * x^k. A cell of no width stands for a point value. The polynomial is the derivative of Newton's interpolant of the
     * running integral, whose first divided differences are the averages.
     */
    static double[][] fit(double[] edges) {
        int size = edges.length - 1;
        double[][] weights = new double[size][size];
        double[][] differences = new double[size][size];
        double[] product = new double[size + 1];
        product[0] = 1;
        for (int j = 0; j < size; j++) {
            differences[j][j] = 1;
        }
        for (int level = 0; level < size; level++) {
            for (int k = level + 1; k >= 0; k--) {
                product[k] = (k > 0 ? product[k - 1] : 0) - edges[level] * product[k];
            }
            for (int k = 0; k <= level; k++) {
                Vectors.add((k + 1) * product[k + 1], differences[0], weights[k]);
            }
            for (int i = 0; i + level + 1 < size; i++) {
                for (int j = 0; j < size; j++) {
                    differences[i][j] = (differences[i + 1][j] - differences[i][j]) / (edges[i + level + 2] - edges[i]);
                }
            }
        }
        return weights;
    }

    static Formula square(Formula a) {
        return a.times(a);
    }

    /** The even (0) or odd (1) part of a polynomial's deviation from its average, at s. */
    static Formula part(Formula[] c, double s, int parity) {
        double[] basis = values(s);
        return c[2 - parity].times(basis[2 - parity]).plus(c[4 - parity].times(basis[4 - parity]));
    }

    /** By halves, so that the processor need not wait for each maximum in turn. */
    static Formula largest(List<Formula> values) {
        int half = values.size() / 2;
        return half == 0
                ? values.get(0)
                : largest(values.subList(0, half)).max(largest(values.subList(half, values.size())));
    }
}
