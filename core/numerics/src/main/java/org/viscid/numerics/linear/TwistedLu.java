package org.viscid.numerics.linear;

/**
 * Tridiagonal elimination from both ends towards the middle row. Thomas's algorithm waits on one chain of divisions.
 * Here the processor overlaps two chains, and each link of a chain spans two rows. There is no pivoting, so it declines
 * a matrix on which the elements grow.
 */
final class TwistedLu {
    /** Bound on four entries of U together, whose diagonal is 1. It bounds the backward error in units of rounding. */
    private static final double GROWTH = 32;

    /** A product of two pivots must lie between this and its inverse, or it may have lost digits. */
    private static final double RANGE = 1e280;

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
        for (int i = 0; i < paired; i += 2) {
            int j = last - i;
            // p is the pivot of the first row, and pp its product with that of the second.
            double p = shift * mass[i] - main[i] - lower[i] * top;
            double q = shift * mass[j] - main[j] - upper[j] * bottom;
            double pp = (shift * mass[i + 1] - main[i + 1]) * p - lower[i + 1] * upper[i];
            double qq = (shift * mass[j - 1] - main[j - 1]) * q - upper[j - 1] * lower[j];
            top = keep(i + 1, lower[i + 1], upper[i + 1], p / pp);
            bottom = keep(j - 1, upper[j - 1], lower[j - 1], q / qq);
            double growth = Math.abs(keep(i, lower[i], upper[i], 1 / p))
                    + Math.abs(top)
                    + Math.abs(keep(j, upper[j], lower[j], 1 / q))
                    + Math.abs(bottom);
            if (!(growth <= GROWTH && isInRange(pp) && isInRange(qq))) {
                return false;
            }
        }
        for (int i = paired; i < middle; i++) {
            top = keep(i, lower[i], upper[i], 1 / (shift * mass[i] - main[i] - lower[i] * top));
            if (!(Math.abs(top) <= GROWTH && isInRange(scale[i]))) {
                return false;
            }
        }
        int m = middle;
        keep(m, lower[m], upper[m], 1 / (shift * mass[m] - main[m] - lower[m] * top - upper[m] * bottom));
        return isInRange(scale[m]);
    }

    /** Stores a row divided by its pivot, and returns its entry ahead. */
    private double keep(int row, double back, double forth, double inverse) {
        scale[row] = inverse;
        behind[row] = back * inverse;
        ahead[row] = forth * inverse;
        return forth * inverse;
    }

    private static boolean isInRange(double value) {
        return Math.abs(value) < RANGE && Math.abs(value) > 1 / RANGE;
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
