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
        boolean stable = eliminate(0, 0, shift * mass[0] - main[0], upper[0], 0)
                && eliminate(last, 0, shift * mass[last] - main[last], lower[last], 0);
        double top = ahead[0];
        double bottom = ahead[last];
        for (int i = 1; i < pairs; i++) {
            int j = last - i;
            stable &= eliminate(i, lower[i], shift * mass[i] - main[i], upper[i], lower[i] * top);
            top = ahead[i];
            stable &= eliminate(j, upper[j], shift * mass[j] - main[j], lower[j], upper[j] * bottom);
            bottom = ahead[j];
        }
        if (pairs < middle) {
            stable &=
                    eliminate(pairs, lower[pairs], shift * mass[pairs] - main[pairs], upper[pairs], lower[pairs] * top);
            top = ahead[pairs];
        }
        int m = middle;
        double fromTop = lower[m] * top;
        double fromBottom = upper[m] * bottom;
        double diagonal = shift * mass[m] - main[m];
        return stable
                && isBounded(fromTop, lower[m], diagonal, upper[m])
                && eliminate(m, lower[m], diagonal, upper[m], fromTop + fromBottom)
                && Double.isFinite(scale[m]);
    }

    /** A zero pivot makes the next row's fill infinite or NaN, which fails the test there. */
    private boolean eliminate(int row, double back, double diagonal, double forth, double fill) {
        double inverse = 1 / (diagonal - fill);
        scale[row] = inverse;
        behind[row] = back * inverse;
        ahead[row] = forth * inverse;
        return isBounded(fill, back, diagonal, forth);
    }

    private static boolean isBounded(double fill, double back, double diagonal, double forth) {
        double bound = GROWTH * (Math.abs(back) + Math.abs(diagonal) + Math.abs(forth));
        return Math.abs(fill) <= bound && bound < Double.POSITIVE_INFINITY;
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
