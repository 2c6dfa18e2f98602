package org.viscid.plugins.hpadaptive.resolution;

import java.util.function.DoubleUnaryOperator;
import org.viscid.numerics.linear.Vectors;

/** The Legendre coefficients of a function on one interval, from its values at Lobatto points. For one thread. */
public final class Spectrum {

    /** Coefficients often oscillate, so the last ones may be small by chance. */
    private static final double LEAST_REMAINDER = 0.25;

    private final int degree;
    private final LobattoRule rule;
    private final double[] values;
    private double from;
    private double width;

    public Spectrum(int degree) {
        this.degree = degree;
        rule = LobattoRule.of(degree);
        values = new double[degree + 1];
    }

    public int degree() {
        return degree;
    }

    /** Samples a function on [a, b]. */
    public Spectrum of(DoubleUnaryOperator f, double a, double b) {
        from = a;
        width = b - a;
        for (int j = 0; j <= degree; j++) {
            values[j] = f.applyAsDouble(rule.place(j, a, b));
        }
        return this;
    }

    /** Takes the values at the points of [a, b] from an array. */
    public Spectrum of(double[] all, int first, double a, double b) {
        from = a;
        width = b - a;
        System.arraycopy(all, first, values, 0, values.length);
        return this;
    }

    /**
     * The sum of the magnitudes of the last coefficients, less what rounding of the values and of x can explain. Two
     * are needed to judge the error, as every other one vanishes for a symmetric function.
     */
    public double tail(int count) {
        double sum = 0;
        for (int n = degree - count + 1; n <= degree; n++) {
            sum += Math.abs(coefficient(n));
        }
        double slope = Math.abs(values[degree] - values[0]) / width;
        double noise = Math.ulp(values[0]) + slope * Math.ulp(Math.abs(from) + width);
        return Math.max(0, sum - 8 * count * noise);
    }

    /**
     * About the ratio of the coefficients that are missing to the last two, if they go on falling as the last four do.
     */
    public double remainderRatio() {
        double last = Math.abs(coefficient(degree)) + Math.abs(coefficient(degree - 1));
        double ratio = Math.min(
                0.75,
                last / (Math.abs(coefficient(degree - 2)) + Math.abs(coefficient(degree - 3)) + Double.MIN_NORMAL));
        return Math.max(LEAST_REMAINDER, ratio / (1 - ratio));
    }

    /** The largest magnitude at the points. */
    public double largest() {
        return Vectors.maxNorm(values);
    }

    public double coefficient(int n) {
        return rule.coefficient(n, values, 0);
    }

    /** The interpolating polynomial. */
    double at(double x) {
        return rule.at(2 * (x - from) / width - 1, values, 0);
    }
}
