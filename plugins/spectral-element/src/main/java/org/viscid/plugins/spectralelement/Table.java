package org.viscid.plugins.spectralelement;

import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The polynomials of an element, or a derivative of them, at its quadrature points. Zeros at the ends of a row are
 * skipped, so where the points are the nodes the identity costs nothing.
 */
final class Table {
    private final double[][] rows;
    private final int[] from;
    private final int[] to;

    Table(int points, IntFunction<double[]> row) {
        rows = IntStream.range(0, points).mapToObj(row).toArray(double[][]::new);
        from = new int[points];
        to = new int[points];
        for (int q = 0; q < points; q++) {
            to[q] = rows[q].length;
            while (to[q] > 0 && rows[q][to[q] - 1] == 0) {
                to[q]--;
            }
            while (from[q] < to[q] && rows[q][from[q]] == 0) {
                from[q]++;
            }
        }
    }

    int points() {
        return rows.length;
    }

    /** From values at the nodes to values at the points, which are stored from {@code first} on. */
    void interpolate(double[] nodal, double[] atPoints, int first) {
        for (int q = 0; q < rows.length; q++) {
            double[] row = rows[q];
            double sum = 0;
            for (int j = from[q]; j < to[q]; j++) {
                sum += row[j] * nodal[j];
            }
            atPoints[first + q] = sum;
        }
    }

    /** The transpose: adds the sum over the points, against each polynomial. */
    void test(double[] atPoints, int first, double[] nodal) {
        for (int q = 0; q < rows.length; q++) {
            double[] row = rows[q];
            double value = atPoints[first + q];
            for (int j = from[q]; j < to[q]; j++) {
                nodal[j] += row[j] * value;
            }
        }
    }

    /** Adds {@code this^T diag(atPoints) trial} to a matrix. */
    void test(double[] atPoints, int first, Table trial, double[][] matrix) {
        for (int q = 0; q < rows.length; q++) {
            double[] other = trial.rows[q];
            for (int i = from[q]; i < to[q]; i++) {
                double factor = rows[q][i] * atPoints[first + q];
                double[] row = matrix[i];
                for (int j = trial.from[q]; j < trial.to[q]; j++) {
                    row[j] += factor * other[j];
                }
            }
        }
    }
}
