package org.viscid.plugins.hpadaptive.line;

import org.viscid.plugins.hpadaptive.resolution.Spectrum;

/**
 * How far a solution has moved through a cell between two times: the least squares fit of its change to its slope. The
 * modes below the quadratic are left out, since any mesh and any step can follow those. So are the last two, which hold
 * the noise. All is in tolerances.
 */
final class Drift {
    private final double from;
    private final double to;
    private final CellValues before;
    private final CellValues after;
    private final double[] local;
    private final Spectrum first;
    private final Spectrum second;
    private double strength;
    private double overlap;
    private double change;

    /** Takes the same cells at two times, and the error allowed in each field. */
    Drift(double from, CellValues before, double to, CellValues after, double[] local) {
        this.from = from;
        this.to = to;
        this.before = before;
        this.after = after;
        this.local = local;
        first = new Spectrum(after.degree());
        second = new Spectrum(after.degree());
    }

    double from() {
        return from;
    }

    double length() {
        return to - from;
    }

    CellValues before() {
        return before;
    }

    CellValues after() {
        return after;
    }

    void measure(int cell) {
        strength = 0;
        overlap = 0;
        change = 0;
        for (int k = 0; k < local.length; k++) {
            before.in(cell, k, first);
            after.in(cell, k, second);
            // Mode n of the slope is 2n + 1 times the sum of the coefficients n + 1, n + 3 and so on.
            double[] sums = new double[2];
            for (int n = after.degree() - 2; n >= 2; n--) {
                double a = first.coefficient(n) / local[k];
                double b = second.coefficient(n) / local[k];
                double slope = (2 * n + 1) * sums[(n + 1) % 2];
                strength += slope * slope / (2 * n + 1);
                overlap += slope * (b - a) / (2 * n + 1);
                change += (b - a) * (b - a) / (2 * n + 1);
                sums[n % 2] += (a + b) / 2;
            }
        }
    }

    /** To the right, in half widths. */
    double shift() {
        return strength > 0 ? -overlap / strength : 0;
    }

    /** The squared norm of the slope, by the reference coordinate. */
    double strength() {
        return strength;
    }

    /** The squared norm of the change that the shift does not explain. */
    double unexplained() {
        return Math.max(0, change + shift() * overlap);
    }
}
