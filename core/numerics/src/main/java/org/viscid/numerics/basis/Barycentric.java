package org.viscid.numerics.basis;

import java.util.stream.IntStream;

/** Evaluates the polynomial through values at the points of a rule, in linear time and stably. Immutable. */
public final class Barycentric {
    private final double[] points;
    private final double[] weights;

    public Barycentric(Quadrature nodes) {
        points = IntStream.range(0, nodes.size()).mapToDouble(nodes::point).toArray();
        weights = new double[points.length];
        for (int i = 0; i < points.length; i++) {
            double product = 1;
            for (int j = 0; j < points.length; j++) {
                product *= i == j ? 1 : points[i] - points[j];
            }
            weights[i] = 1 / product;
        }
    }

    /** The value at r, where that at point j is {@code values[first + j]}. */
    public double at(double r, double[] values, int first) {
        double numerator = 0;
        double denominator = 0;
        for (int j = 0; j < points.length; j++) {
            double gap = r - points[j];
            if (Math.abs(gap) < 1e-30) {
                return values[first + j];
            }
            double term = weights[j] / gap;
            numerator += term * values[first + j];
            denominator += term;
        }
        return numerator / denominator;
    }
}
