package org.viscid.plugins.spectralelement;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.viscid.numerics.solver.Vectors;

/**
 * The polynomials of an element, or a derivative of them, at its quadrature points. Where the points are the nodes the
 * values are the identity, which costs nothing. The loops are short, so each does four rows at once.
 */
final class Table {
    private final double[][] rows;
    private final double[][] columns;
    private final boolean identity;

    Table(int points, IntFunction<double[]> row) {
        rows = IntStream.range(0, points).mapToObj(row).toArray(double[][]::new);
        columns = new double[rows[0].length][points];
        boolean ones = points == columns.length;
        for (int q = 0; q < points; q++) {
            for (int j = 0; j < columns.length; j++) {
                columns[j][q] = rows[q][j];
                ones &= rows[q][j] == (j == q ? 1 : 0);
            }
        }
        identity = ones;
    }

    int points() {
        return rows.length;
    }

    /** From values at the nodes to values at the points, which are stored from {@code first} on. */
    void interpolate(double[] nodal, double[] atPoints, int first) {
        multiply(rows, nodal, 0, atPoints, first);
    }

    /** The transpose: the sum over the points against each polynomial. */
    void test(double[] atPoints, int first, double[] nodal) {
        multiply(columns, atPoints, first, nodal, 0);
    }

    private void multiply(double[][] matrix, double[] in, int from, double[] out, int to) {
        if (identity) {
            System.arraycopy(in, from, out, to, matrix.length);
            return;
        }
        int last = matrix.length - 1;
        for (int i = 0; i <= last; i += 4) {
            // Past the end, the last row is done again.
            int second = Math.min(i + 1, last);
            int third = Math.min(i + 2, last);
            int fourth = Math.min(i + 3, last);
            double[] a = matrix[i];
            double[] b = matrix[second];
            double[] c = matrix[third];
            double[] d = matrix[fourth];
            double sumA = 0;
            double sumB = 0;
            double sumC = 0;
            double sumD = 0;
            for (int j = 0; j < a.length; j++) {
                double value = in[from + j];
                sumA += a[j] * value;
                sumB += b[j] * value;
                sumC += c[j] * value;
                sumD += d[j] * value;
            }
            out[to + i] = sumA;
            out[to + second] = sumB;
            out[to + third] = sumC;
            out[to + fourth] = sumD;
        }
    }

    /** Adds {@code this^T diag(atPoints) trial} to a matrix. The work arrays hold one point and one node value each. */
    void test(double[] atPoints, int first, Table trial, double[][] matrix, double[] weighted, double[] nodal) {
        for (int i = 0; i < columns.length; i++) {
            double[] row = matrix[i];
            if (identity) {
                Vectors.add(atPoints[first + i], trial.rows[i], row);
            } else {
                for (int q = 0; q < weighted.length; q++) {
                    weighted[q] = columns[i][q] * atPoints[first + q];
                }
                trial.test(weighted, 0, nodal);
                Vectors.add(1, nodal, row);
            }
        }
    }
}
