package org.viscid.plugins.weno;

import java.util.Arrays;

/**
 * Central WENO with Z weights, for one cell at a time. With smoothness indicators b_k, shares d_k, a contrast T that
 * sums the squares of the parabolas' b_k - b_0, and {@code r_k = T/(b_k + eps)^2}, the result is the mean of the
 * candidates with weights {@code 1 + r_0} for the quartic and {@code d_k (r_k - r_0)} for the others.
 */
final class Blend {
    private static final int MOST = 4;

    /** eps, as a fraction of the indicator of a field that spreads its range evenly over the cells. */
    private static final double EPSILON = 1e-3;

    /** A constant is always smooth, and must not win on that account where the others are smooth too. */
    private static final double CONSTANT_EPSILON = 3;

    /** More damps the ripples behind a shock in a system; much more costs accuracy on coarse meshes. */
    private static final double GAIN = 3;

    private final double unit;
    private final double[][] polynomial = new double[MOST][Polynomials.SIZE];
    private final double[][] tangent = new double[MOST][Polynomials.SIZE];
    private final double[] indicator = new double[MOST];
    private final double[] indicatorChange = new double[MOST];
    private final double[] inverse = new double[MOST];
    private final double[] mix = new double[MOST];
    private final double[] result = new double[Polynomials.SIZE];
    private double contrast;
    private double total;

    /** Takes the change of the field across a typical cell. */
    Blend(double typicalChange) {
        unit = 1 / (typicalChange * typicalChange);
    }

    /** The coefficients in a cell. The array is reused by the next call. */
    double[] of(Candidate[] candidates, double[] averages, int own) {
        contrast = 0;
        for (int k = 0; k < candidates.length; k++) {
            candidates[k].evaluate(averages, own, polynomial[k]);
            indicator[k] = unit * Polynomials.smoothness(polynomial[k], polynomial[k]);
            inverse[k] = 1 / (indicator[k] + (candidates[k].degree() == 0 ? CONSTANT_EPSILON : EPSILON));
            if (candidates[k].degree() == 2) {
                contrast += (indicator[k] - indicator[0]) * (indicator[k] - indicator[0]) * GAIN;
            }
        }
        total = 0;
        for (int k = 0; k < candidates.length; k++) {
            mix[k] = k == 0 ? 1 + ratio(0) : candidates[k].share() * (ratio(k) - ratio(0));
            total += mix[k];
        }
        double scale = 1 / total;
        result[0] = averages[own];
        for (int p = 1; p <= Polynomials.DEGREE; p++) {
            double sum = 0;
            for (int k = 0; k < candidates.length; k++) {
                sum += mix[k] * polynomial[k][p];
            }
            result[p] = scale * sum;
        }
        return result;
    }

    private double ratio(int k) {
        return contrast * inverse[k] * inverse[k];
    }

    /** Overwrites dc with the derivative of the last result by the average of a cell, counted from its own. */
    void derivative(Candidate[] candidates, int neighbour, double[] dc) {
        double contrastChange = 0;
        for (int k = 0; k < candidates.length; k++) {
            for (int p = 1; p <= Polynomials.DEGREE; p++) {
                tangent[k][p] = candidates[k].weight(p, neighbour);
            }
            indicatorChange[k] = 2 * unit * Polynomials.smoothness(polynomial[k], tangent[k]);
            if (candidates[k].degree() == 2) {
                contrastChange += 2 * (indicator[k] - indicator[0]) * (indicatorChange[k] - indicatorChange[0]) * GAIN;
            }
        }
        Arrays.fill(dc, 0);
        dc[0] = neighbour == 0 ? 1 : 0;
        double first = ratioChange(0, contrastChange);
        for (int k = 0; k < candidates.length; k++) {
            double mixChange = k == 0 ? first : candidates[k].share() * (ratioChange(k, contrastChange) - first);
            for (int p = 1; p <= Polynomials.DEGREE; p++) {
                dc[p] += (mix[k] * tangent[k][p] + mixChange * (polynomial[k][p] - result[p])) / total;
            }
        }
    }

    private double ratioChange(int k, double contrastChange) {
        return (contrastChange - 2 * contrast * inverse[k] * indicatorChange[k]) * inverse[k] * inverse[k];
    }
}
