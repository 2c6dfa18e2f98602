package org.viscid.numerics.linear;

import java.util.Arrays;

/**
 * A square matrix whose entries lie within {@code halfBandwidth} of the diagonal, stored diagonal by diagonal. In a
 * cyclic matrix, which periodic ends give, the columns wrap round.
 */
public final class BandMatrix {
    private final int size;
    private final int halfBandwidth;
    private final boolean cyclic;
    private final double[][] diagonals;

    /** A zero matrix. */
    public BandMatrix(int size, int halfBandwidth, boolean cyclic) {
        this.size = size;
        this.halfBandwidth = halfBandwidth;
        this.cyclic = cyclic;
        diagonals = new double[2 * halfBandwidth + 1][size];
    }

    public int size() {
        return size;
    }

    public int halfBandwidth() {
        return halfBandwidth;
    }

    public boolean isCyclic() {
        return cyclic;
    }

    /** The storage of the entries (i, i + offset), indexed by i. Entries outside the matrix are ignored. */
    public double[] diagonal(int offset) {
        return diagonals[halfBandwidth + offset];
    }

    /** The column of entry {@code row} of a diagonal, or -1 if it lies outside the matrix. */
    public int column(int row, int offset) {
        int column = row + offset;
        return column >= 0 && column < size ? column : cyclic ? Math.floorMod(column, size) : -1;
    }

    /** Adds to an entry. In a cyclic matrix the column may be given wrapped or not. */
    public void add(int row, int column, double value) {
        int offset = column - row;
        if (cyclic && Math.abs(offset) > halfBandwidth) {
            offset -= Integer.signum(offset) * size;
        }
        if (Math.abs(offset) > halfBandwidth) {
            throw new IndexOutOfBoundsException(
                    "entry (" + row + ", " + column + ") is outside the half-bandwidth " + halfBandwidth);
        }
        diagonal(offset)[row] += value;
    }

    public void clear() {
        for (double[] diagonal : diagonals) {
            Arrays.fill(diagonal, 0);
        }
    }

    public void clearRow(int row) {
        for (double[] diagonal : diagonals) {
            diagonal[row] = 0;
        }
    }

    /** Adds {@code factor A v} to out. */
    public void addProduct(double factor, double[] v, double[] out) {
        double[] main = diagonal(0);
        for (int i = 0; i < size; i++) {
            out[i] += factor * main[i] * v[i];
        }
        for (int offset = 1; offset <= halfBandwidth; offset++) {
            double[] upper = diagonal(offset);
            double[] lower = diagonal(-offset);
            for (int i = offset; i < size; i++) {
                out[i - offset] += factor * upper[i - offset] * v[i];
                out[i] += factor * lower[i] * v[i - offset];
            }
            for (int i = 0; cyclic && i < Math.min(offset, size); i++) {
                int mirror = size - 1 - i;
                out[i] += factor * lower[i] * v[column(i, -offset)];
                out[mirror] += factor * upper[mirror] * v[column(mirror, offset)];
            }
        }
    }
}
