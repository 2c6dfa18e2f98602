package org.viscid.numerics.linear;

/**
 * Tridiagonal elimination from both ends towards the middle row. Thomas's algorithm waits on one chain of divisions;
 * here no division is waited for, and a solve overlaps two chains. There is no pivoting, so it declines a matrix on
 * which the elements grow.
 */
final class TwistedLu {
    /** Bound on |L||U| / |A| by rows, which bounds the backward error in units of rounding. */
    private static final double GROWTH = 16;

    /** Minors are scaled back to 1 when they pass this size or its inverse. */
    private static final double RANGE = 0x1p200;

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
        stable = true;
        eliminate(0, 1, shift, mass, lower, main, upper);
        eliminate(last, -1, shift, mass, upper, main, lower);
        int m = middle;
        double diagonal = shift * mass[m] - main[m];
        double fromTop = lower[m] * ahead[m - 1];
        double fill = fromTop + upper[m] * ahead[m + 1];
        check(fromTop, lower[m], diagonal, upper[m]);
        check(fill, lower[m], diagonal, upper[m]);
        scale[m] = 1 / (diagonal - fill);
        behind[m] = lower[m] * scale[m];
        ahead[m] = upper[m] * scale[m];
        return stable && Double.isFinite(scale[m]);
    }

    /**
     * Goes from one end to the middle. Pivot i is the ratio of the leading minors i and i - 1, and these obey a
     * three-term recurrence. A zero pivot makes the next row's fill infinite or NaN, which fails the test there.
     */
    private void eliminate(
            int end, int step, double shift, double[] mass, double[] back, double[] main, double[] forth) {
        double minor = 1;
        double lagged = 0; // the minor before, times the last row's entry ahead
        double link = 0;
        for (int i = end; i != middle; i += step) {
            double diagonal = shift * mass[i] - main[i];
            double toBack = i == end ? 0 : back[i];
            double next = diagonal * minor - toBack * lagged;
            double inverse = minor / next;
            // Nearly always the fill only shrinks the diagonal, which settles it.
            if (!(Math.abs(toBack * link) <= Math.abs(diagonal))) {
                check(toBack * link, toBack, diagonal, forth[i]);
            }
            link = forth[i] * inverse;
            lagged = forth[i] * minor;
            minor = next;
            scale[i] = inverse;
            behind[i] = toBack * inverse;
            ahead[i] = link;
            if (!(Math.abs(next) < RANGE && Math.abs(next) > 1 / RANGE)) {
                stable &= Double.isFinite(next) && Math.abs(next) >= Double.MIN_NORMAL * RANGE;
                minor = 1;
                lagged = link;
            }
        }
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
