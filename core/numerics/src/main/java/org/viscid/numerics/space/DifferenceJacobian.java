package org.viscid.numerics.space;

import org.viscid.api.space.SemiDiscreteSystem;
import org.viscid.numerics.linear.BandMatrix;

/**
 * A band Jacobian by forward differences. Columns a full bandwidth apart share no row, so they are perturbed together:
 * the cost is one evaluation of F per colour, whatever the size.
 */
final class DifferenceJacobian {
    private static final double STEP = Math.sqrt(Math.ulp(1.0));

    private final SemiDiscreteSystem system;
    private final int width;

    /** The columns before this one are coloured in turn. With wrapping, each of the rest needs its own colour. */
    private final int regular;

    private final double[] base;
    private final double[] moved;
    private final double[] f;

    DifferenceJacobian(SemiDiscreteSystem system, BandMatrix shape) {
        this.system = system;
        int size = shape.size();
        width = 2 * shape.halfBandwidth() + 1;
        regular = shape.isCyclic() ? size - size % width : size;
        base = new double[size];
        moved = new double[size];
        f = new double[size];
    }

    void fill(double t, double[] y, BandMatrix jacobian) {
        system.rhs(t, y, base);
        System.arraycopy(y, 0, moved, 0, y.length);
        double largest = 0;
        for (double value : y) {
            largest = Math.max(largest, Math.abs(value));
        }
        double least = largest > 0 ? largest / 100 : 1;
        for (int colour = 0; colour < Math.min(width, regular); colour++) {
            fillColumns(colour, regular, t, y, least, jacobian);
        }
        for (int column = regular; column < y.length; column++) {
            fillColumns(column, column + 1, t, y, least, jacobian);
        }
    }

    private void fillColumns(int first, int end, double t, double[] y, double least, BandMatrix jacobian) {
        for (int j = first; j < end; j += width) {
            moved[j] += STEP * Math.max(Math.abs(y[j]), least);
        }
        system.rhs(t, moved, f);
        int half = width / 2;
        // On a ring shorter than the band, further offsets would visit the same rows again.
        int lastOffset = jacobian.isCyclic() ? Math.min(half, y.length - 1 - half) : half;
        for (int j = first; j < end; j += width) {
            for (int offset = -half; offset <= lastOffset; offset++) {
                int row = jacobian.column(j, offset);
                if (row >= 0) {
                    jacobian.diagonal(-offset)[row] = (f[row] - base[row]) / (moved[j] - y[j]);
                }
            }
            moved[j] = y[j];
        }
    }
}
