package org.viscid.numerics.linear;

/**
 * Tridiagonal elimination from both ends towards the middle row. Thomas's algorithm waits on one chain of divisions;
 * here the processor overlaps two. There is no pivoting, so it declines a matrix on which the elements grow.
 */
final class TwistedLu {
    /** Bound on |L||U| / |A| by rows, which bounds the backward error in units of rounding. */
    private static final double GROWTH = 16;

    private final int last;
    private final int middle;

    // Row i, divided by its pivot: x[i] = scale[i] r[i] + behind[i] z[i -+ 1] + ahead[i] x[i +- 1], where z is the
    // eliminated right-hand side and "ahead" is towards the middle. The middle row has the rows above it behind.
    private final double[] scale;
    private final double[] behind;
    private final double[] ahead;
    private boolean stable;

    TwistedLu(int size) {
        last = size - 1;
        middle = size / 2;
        scale = new double[size];
        behind = new double[size];
        ahead = new double[size];
    }

    /** Factors {@code shift diag(mass) - A}; false if that needs pivoting, or is singular. */
    boolean factor(double shift, double[] mass, BandMatrix a) {
        double[] lower = a.diagonal(-1);
        double[] main = a.diagonal(0);
        double[] upper = a.diagonal(1);
        int pairs = last - middle;
        stable = true;
        double top = eliminate(0, 0, shift * mass[0] - main[0], upper[0], 0);
        double bottom = eliminate(last, 0, shift * mass[last] - main[last], lower[last], 0);
        for (int i = 1; i < pairs; i++) {
            int j = last - i;
            top = eliminate(i, lower[i], shift * mass[i] - main[i], upper[i], lower[i] * upper[i - 1] * top);
            bottom = eliminate(j, upper[j], shift * mass[j] - main[j], lower[j], upper[j] * lower[j + 1] * bottom);
        }
        for (int i = pairs; i < middle; i++) {
            top = eliminate(i, lower[i], shift * mass[i] - main[i], upper[i], lower[i] * upper[i - 1] * top);
        }
        int m = middle;
        double fromTop = lower[m] * upper[m - 1] * top;
        double diagonal = shift * mass[m] - main[m];
        check(fromTop, lower[m], diagonal, upper[m]);
        return Double.isFinite(eliminate(m, lower[m], diagonal, upper[m], fromTop + upper[m] * lower[m + 1] * bottom))
                && stable;
    }

    /**
     * Returns the inverse pivot. A zero pivot makes the next row's fill infinite or NaN, which fails the test there.
     */
    private double eliminate(int row, double back, double diagonal, double forth, double fill) {
        double inverse = 1 / (diagonal - fill);
        scale[row] = inverse;
        behind[row] = back * inverse;
        ahead[row] = forth * inverse;
        // Nearly always the fill only shrinks the diagonal, which settles it.
        if (!(Math.abs(fill) <= Math.abs(diagonal)) || inverse == 0) {
            check(fill, back, diagonal, forth);
        }
        return inverse;
    }

    private void check(double fill, double back, double diagonal, double forth) {
        double bound = GROWTH * (Math.abs(back) + Math.abs(diagonal) + Math.abs(forth));
        stable &= Math.abs(fill) <= bound && bound < Double.POSITIVE_INFINITY;
    }

    void solve(double[] r) {
        int pairs = last - middle;
        double top = 0;
        double bottom = 0;
        for (int i = 0; i < pairs; i++) {
            int j = last - i;
            top = scale[i] * r[i] + behind[i] * top;
            r[i] = top;
            bottom = scale[j] * r[j] + behind[j] * bottom;
            r[j] = bottom;
        }
        if (pairs < middle) {
            top = scale[pairs] * r[pairs] + behind[pairs] * top;
            r[pairs] = top;
        }
        bottom = scale[middle] * r[middle] + behind[middle] * top + ahead[middle] * bottom;
        r[middle] = bottom;
        if (pairs < middle) {
            r[pairs] += ahead[pairs] * bottom;
        }
        top = r[pairs];
        for (int i = pairs - 1; i >= 0; i--) {
            int j = last - i;
            top = r[i] + ahead[i] * top;
            r[i] = top;
            bottom = r[j] + ahead[j] * bottom;
            r[j] = bottom;
        }
    }
}
