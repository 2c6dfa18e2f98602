package org.viscid.numerics.linear;

/**
 * Tridiagonal elimination from both ends towards the middle row. Thomas's algorithm waits on one chain of divisions.
 * Here the processor overlaps two chains, and neither holds a division: a pivot is the ratio of two leading minors,
 * which obey a three-term recurrence. There is no pivoting, so it declines a matrix on which the elements grow.
 */
final class TwistedLu {
    /** Bound on two entries of U together, whose diagonal is 1. It bounds the backward error in units of rounding. */
    private static final double GROWTH = 16;

    /** A minor must lie between this and its inverse, or it may have lost digits. */
    private static final double RANGE = 1e280;

    /** The minors are scaled back to 1 when they leave the range from the inverse of this up to it. */
    private static final double RESCALED = 1e100;

    private final int last;
    private final int middle;

    /** From each end, this many rows are taken two at a time; the few between them go one by one. */
    private final int paired;

    // Row i, divided by its pivot: x[i] = scale[i] r[i] + behind[i] z[i -+ 1] + ahead[i] x[i +- 1], where z is the
    // eliminated right-hand side and "ahead" is towards the middle. The middle row has the rows above it behind.
    private final double[] scale;
    private final double[] behind;
    private final double[] ahead;

    TwistedLu(int size) {
        last = size - 1;
        paired = last / 4 * 2;
        middle = last - paired;
        scale = new double[size];
        behind = new double[size];
        ahead = new double[size];
    }

    /** Factors {@code shift diag(mass) - A}; false if that needs pivoting, or is singular. */
    boolean factor(double shift, double[] mass, BandMatrix a) {
        double[] lower = a.diagonal(-1);
        double[] main = a.diagonal(0);
        double[] upper = a.diagonal(1);
        double top = 0;
        double bottom = 0;
        // At each end: the last minor, and the one before it times the last entry ahead
        double p = 1;
        double q = 1;
        double pBefore = 0;
        double qBefore = 0;
        for (int i = 0; i < paired; i++) {
            int j = last - i;
            double pNext = (shift * mass[i] - main[i]) * p - lower[i] * pBefore;
            double qNext = (shift * mass[j] - main[j]) * q - upper[j] * qBefore;
            pBefore = upper[i] * p;
            qBefore = lower[j] * q;
            top = keep(i, lower[i], upper[i], p / pNext);
            bottom = keep(j, upper[j], lower[j], q / qNext);
            p = pNext;
            q = qNext;
            if (!(Math.abs(top) + Math.abs(bottom) <= GROWTH)) {
                return false;
            }
            if (!(isWithin(RESCALED, p) && isWithin(RESCALED, q))) {
                if (!(isWithin(RANGE, p) && isWithin(RANGE, q))) {
                    return false;
                }
                pBefore = top;
                qBefore = bottom;
                p = 1;
                q = 1;
            }
        }
        for (int i = paired; i < middle; i++) {
            top = keep(i, lower[i], upper[i], 1 / (shift * mass[i] - main[i] - lower[i] * top));
            if (!(Math.abs(top) <= GROWTH && isWithin(RANGE, scale[i]))) {
                return false;
            }
        }
        int m = middle;
        keep(m, lower[m], upper[m], 1 / (shift * mass[m] - main[m] - lower[m] * top - upper[m] * bottom));
        return isWithin(RANGE, scale[m]);
    }

    /** Stores a row divided by its pivot, and returns its entry ahead. */
    private double keep(int row, double back, double forth, double inverse) {
        scale[row] = inverse;
        behind[row] = back * inverse;
        ahead[row] = forth * inverse;
        return forth * inverse;
    }

    private static boolean isWithin(double range, double value) {
        return Math.abs(value) < range && Math.abs(value) > 1 / range;
    }

    void solve(double[] r) {
        double top = 0;
        double bottom = 0;
        for (int i = 0; i < paired; i += 2) {
            int j = last - i;
            top = twoRows(r, i, i + 1, scale[i] * r[i], scale[i + 1] * r[i + 1], behind, top);
            bottom = twoRows(r, j, j - 1, scale[j] * r[j], scale[j - 1] * r[j - 1], behind, bottom);
        }
        for (int i = paired; i <= middle; i++) {
            top = scale[i] * r[i] + behind[i] * top + (i == middle ? ahead[i] * bottom : 0);
            r[i] = top;
        }
        bottom = top;
        for (int i = middle - 1; i >= paired; i--) {
            top = r[i] + ahead[i] * top;
            r[i] = top;
        }
        for (int i = paired - 1; i > 0; i -= 2) {
            int j = last - i;
            top = twoRows(r, i, i - 1, r[i], r[i - 1], ahead, top);
            bottom = twoRows(r, j, j + 1, r[j], r[j + 1], ahead, bottom);
        }
    }

    /** Two steps of {@code z = given + weight z}, of which the second does not wait for the first. */
    private static double twoRows(
            double[] r, int first, int second, double givenFirst, double givenSecond, double[] weights, double z) {
        double result = (givenSecond + weights[second] * givenFirst) + (weights[second] * weights[first]) * z;
        r[first] = givenFirst + weights[first] * z;
        r[second] = result;
        return result;
    }
}
