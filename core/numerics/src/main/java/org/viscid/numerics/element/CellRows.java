package org.viscid.numerics.element;

import java.util.Arrays;
import org.viscid.numerics.linear.Vectors;

/** Work space with a row for each point or coefficient, and a column for each cell of a run. */
final class CellRows {
    private final double[][] rows;
    private final double[] sum;
    private final int stride;
    private int cells;

    /** The stride is the number of unknowns in a cell. */
    CellRows(int height, int mostCells, int stride) {
        this.stride = stride;
        rows = new double[height][mostCells];
        sum = new double[mostCells];
    }

    int cells() {
        return cells;
    }

    void setCells(int count) {
        cells = count;
    }

    /** Fills a row with one unknown of each cell, starting at {@code y[first]} and wrapping round. */
    void gather(int row, double[] y, int first) {
        double[] values = rows[row];
        int place = first;
        for (int c = 0; c < cells; c++) {
            values[c] = y[place < y.length ? place : place - y.length];
            place += stride;
        }
    }

    /** Fills the first rows from an array that holds them {@code spacing} apart. */
    void copy(int height, double[] values, int first, int spacing) {
        for (int row = 0; row < height; row++) {
            System.arraycopy(values, first + row * spacing, rows[row], 0, cells);
        }
    }

    /** The sum of the first rows with these weights. The array is reused by the next call. */
    double[] combine(double[] weights) {
        Arrays.fill(sum, 0, cells, 0);
        Vectors.addCombination(weights, 0, rows, 0, weights.length, sum, cells);
        return sum;
    }

    /** Adds that sum to the places that {@link #gather} would read. */
    void scatter(double[] weights, double[] out, int first) {
        double[] values = weights.length == 1 ? rows[0] : combine(weights);
        double weight = weights.length == 1 ? weights[0] : 1;
        int place = first;
        for (int c = 0; c < cells; c++) {
            out[place < out.length ? place : place - out.length] += weight * values[c];
            place += stride;
        }
    }
}
